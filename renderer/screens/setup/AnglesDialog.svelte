<script lang="ts">
  import type { Rotations } from '../../../engine/model/job.ts';
  import { listAngles } from '../../../engine/model/rotations.ts';
  import { t } from '../../language/index.ts';
  import { Button, Checkbox, Dialog, NumberField } from '../../ui/index.ts';

  const { onchoose, onclose }: { onchoose: (rotations: Rotations) => void; onclose: () => void } = $props();

  const range = $state({ from: -3, to: 3, step: 1 });
  let isTwoWay = $state(true);
  const isBackwards = $derived(range.to < range.from);

  function submit(): void {
    if (isBackwards) return;
    const angles = listAngles(range);
    onchoose(isTwoWay ? [...angles, ...angles.map((angle) => angle + 180)] : { ...range });
    onclose();
  }
</script>

<Dialog title={t({ en: 'Other angles', es: 'Otros ángulos' })} {onclose} onsubmit={submit}>
  <p class="muted">
    {t({
      en: 'For a small tilt off the grain, or turns in steps. 0° is the part as drawn.',
      es: 'Para una ligera inclinación respecto al hilo, o giros por pasos. 0° es la pieza tal como se dibujó.',
    })}
  </p>
  <div class="fields">
    <NumberField label={t({ en: 'From', es: 'Desde' })} unit="°" min={-360} max={360} bind:value={range.from} />
    <NumberField
      label={t({ en: 'To', es: 'Hasta' })}
      unit="°"
      min={-360}
      max={360}
      error={isBackwards ? t({ en: 'Must not be less than From', es: 'No puede ser menor que Desde' }) : undefined}
      bind:value={range.to}
    />
    <NumberField label={t({ en: 'Step', es: 'Paso' })} unit="°" min={0.1} max={360} bind:value={range.step} />
  </div>
  <Checkbox
    label={t({ en: 'Also turned end for end', es: 'También en el sentido contrario' })}
    bind:checked={isTwoWay}
  />
  {#snippet actions()}
    <Button variant="quiet" onclick={onclose}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
    <Button variant="primary" type="submit">{t({ en: 'Allow these angles', es: 'Permitir estos ángulos' })}</Button>
  {/snippet}
</Dialog>

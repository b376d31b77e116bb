<!-- @component Adds a rectangle or a circle from typed sizes. -->
<script lang="ts">
  import { newPart } from '../../../engine/import/new-job.ts';
  import { MAX_COPIES } from '../../../engine/model/job-schema.ts';
  import { t } from '../../language/index.ts';
  import { attempt } from '../../state/index.ts';
  import { Button, Dialog, LengthField, NumberField, TextField } from '../../ui/index.ts';
  import { addParts } from './change-setup.ts';
  import { discRegion, rectangleRegion } from './typed-shapes.ts';

  const { kind, onclose }: { kind: 'rectangle' | 'circle'; onclose: () => void } = $props();

  const sizes = $state<{ length?: number; width?: number; diameter?: number; hole?: number }>({});
  let quantity = $state(1);
  let name = $state('');

  const kindName = $derived(
    kind === 'circle' ? t({ en: 'Circle', es: 'Círculo' }) : t({ en: 'Rectangle', es: 'Rectángulo' }),
  );
  const isHoleTooLarge = $derived((sizes.hole ?? 0) >= (sizes.diameter ?? Infinity));

  async function add(): Promise<void> {
    const { length, width, diameter, hole } = sizes;
    const region = diameter ? discRegion(diameter, hole) : length && width && rectangleRegion(length, width);
    if (!region || isHoleTooLarge) return;
    const part = newPart(name.trim() || kindName, region, { quantity });
    onclose();
    await addParts([part]);
  }
</script>

<Dialog title={kindName} {onclose} onsubmit={() => attempt(add)}>
  <div class="fields">
    {#if kind === 'rectangle'}
      <LengthField label={t({ en: 'Length', es: 'Largo' })} positive bind:value={sizes.length} />
      <LengthField label={t({ en: 'Width', es: 'Ancho' })} positive bind:value={sizes.width} />
    {:else}
      <LengthField label={t({ en: 'Diameter', es: 'Diámetro' })} positive bind:value={sizes.diameter} />
      <LengthField
        label={t({ en: 'Hole', es: 'Agujero' })}
        optional
        placeholder={t({ en: 'None', es: 'Ninguno' })}
        error={isHoleTooLarge
          ? t({ en: 'Type less than the diameter', es: 'Escriba menos que el diámetro' })
          : undefined}
        bind:value={sizes.hole}
      />
    {/if}
    <NumberField label={t({ en: 'Quantity', es: 'Cantidad' })} integer min={1} max={MAX_COPIES} bind:value={quantity} />
  </div>
  <TextField label={t({ en: 'Name', es: 'Nombre' })} placeholder={kindName} bind:value={name} />
  {#snippet actions()}
    <Button variant="quiet" onclick={onclose}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
    <Button variant="primary" type="submit">{t({ en: 'Add', es: 'Añadir' })}</Button>
  {/snippet}
</Dialog>

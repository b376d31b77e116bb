<script lang="ts">
  import { t } from '../../language/index.ts';
  import { openJob } from '../../state/index.ts';
  import { Checkbox, LengthField, NumberField } from '../../ui/index.ts';
  import { changeSetup } from './change-setup.ts';

  const job = $derived(openJob.job);
</script>

<div class="stack">
  <div class="fields">
    <LengthField
      label={t({ en: 'Gap between parts', es: 'Separación entre piezas' })}
      hint={job.guillotine ? t({ en: 'The blade’s width', es: 'El grosor de la hoja' }) : undefined}
      value={job.gap}
      onchange={(gap) => changeSetup({ gap })}
    />
    <LengthField
      label={t({ en: 'Margin at the edge', es: 'Margen al borde' })}
      value={job.margin}
      onchange={(margin) => changeSetup({ margin })}
    />
  </div>
  <Checkbox
    label={t({ en: 'Edge-to-edge cuts only', es: 'Solo cortes de lado a lado' })}
    hint={t({ en: 'For a panel saw or a guillotine', es: 'Para seccionadora o guillotina' })}
    checked={job.guillotine}
    onchange={(guillotine) => changeSetup({ guillotine })}
  />
  {#if job.guillotine}
    <NumberField
      label={t({ en: 'Most stages of cuts', es: 'Máximo de fases de corte' })}
      placeholder={t({ en: 'No limit', es: 'Sin límite' })}
      optional
      integer
      min={1}
      max={99}
      bind:value={() => job.maxStages, (maxStages) => changeSetup({ maxStages })}
    />
  {/if}
</div>

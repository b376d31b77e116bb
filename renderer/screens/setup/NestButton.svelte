<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { copiesOf } from '../../../engine/import/new-job.ts';
  import type { Job } from '../../../engine/model/job.ts';
  import type { Message } from '../../../engine/model/message.ts';
  import { DEFAULT_SECONDS } from '../../../engine/nest/options.ts';
  import { formatDuration, t } from '../../language/index.ts';
  import { openJob } from '../../state/index.ts';
  import { Button, Notice, Select } from '../../ui/index.ts';
  import { nestRun } from '../nesting/nest-run.svelte.ts';
  import { isOnExampleStock, rememberMaterial } from './usual-material.ts';

  const DURATIONS = [0, 10, DEFAULT_SECONDS, 120, 600, 3600];

  const { isFromStock }: { isFromStock: boolean } = $props();
  const missing = $derived(whatIsMissing(openJob.job));

  function whatIsMissing({ parts, stock, material }: Job): Message | undefined {
    if (parts.length === 0) return { en: 'Add parts to nest.', es: 'Añada piezas para anidar.' };
    if (copiesOf(parts) === 0) return { en: 'Give a part a quantity.', es: 'Indique la cantidad de alguna pieza.' };
    if (isFromStock && !material) return { en: 'Choose a material.', es: 'Elija un material.' };
    if (stock.length === 0 && !material) return { en: 'Add material to nest on.', es: 'Añada material donde anidar.' };
    return undefined;
  }

  function nest(): void {
    // The job still holds the old value of a field whose text was refused.
    const refused = document.querySelector<HTMLElement>('main [aria-invalid="true"]');
    if (refused) return refused.focus();
    rememberMaterial(openJob.job);
    nestRun.start();
  }
</script>

{#if missing}<p class="small muted" role="status">{t(missing)}</p>
{:else if !isFromStock && !openJob.file && isOnExampleStock(openJob.job)}
  <Notice tone="warning">
    <p class="small">
      {t({
        en: 'The size above is only an example. Check it against your material.',
        es: 'La medida de arriba es solo un ejemplo. Compruébela con su material.',
      })}
    </p>
  </Notice>
{/if}
<div class="next">
  <Select
    label={t({ en: 'Time to nest', es: 'Tiempo de anidado' })}
    options={DURATIONS.map((value) => ({
      value,
      label: value > 0 ? formatDuration(value) : t({ en: 'One pass', es: 'Una pasada' }),
    }))}
    placeholder={formatDuration(openJob.options.time ?? DEFAULT_SECONDS)}
    value={openJob.options.time ?? DEFAULT_SECONDS}
    onchange={(time) => (openJob.options = { ...openJob.options, time })}
  />
  <Button variant="primary" size="large" icon={Play} disabled={missing !== undefined} onclick={nest}>
    {t({ en: 'Nest', es: 'Anidar' })}
  </Button>
</div>

<style>
  .next {
    display: grid;
    grid-template-columns: 132px 1fr;
    align-items: end;
    gap: var(--space-3);
  }
</style>

<!-- @component Books one layout as cut, shows its new remnants, and takes the booking back. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { NestedJob } from '../../../engine/model/job.ts';
  import type { Keeping } from '../../../engine/remnants/leftovers.ts';
  import { host } from '../../host/host.ts';
  import { formatDateTime, t } from '../../language/index.ts';
  import { Reading, Task } from '../../state/index.ts';
  import { Button, Failure, Notice } from '../../ui/index.ts';
  import ConfirmDialog from './ConfirmDialog.svelte';
  import NewRemnants from './NewRemnants.svelte';
  import StockProblem from './StockProblem.svelte';

  interface Props {
    job: NestedJob;
    layout: number;
    /** Confirming is the next thing to do. */
    prominent?: boolean;
    /** What the operator is offered to keep at first. */
    keeping?: Keeping;
  }

  const { job, layout, prominent, keeping = 'shape' }: Props = $props();
  const { stock } = host.api;
  const status = new Reading(() => stock.status({ job }));
  const layouts = $derived(status.value?.layouts ?? []);
  const { cut, problem } = $derived(layouts.at(layout) ?? {});
  let asking = $state(false);
  const task = new Task();

  /** Without a material there is nothing to choose: only the history changes. */
  function confirm(): void {
    if (job.material === undefined) void task.run(() => stock.confirm({ job, layouts: [layout] }));
    else asking = true;
  }
</script>

<section class="stack" aria-label={t({ en: 'Confirm the cut', es: 'Confirmar el corte' })}>
  {#if cut}
    {@const id = status.value?.id ?? ''}
    <Notice tone="success" title={t({ en: 'Confirmed as cut', es: 'Corte confirmado' })}>
      <span class="small">{formatDateTime(cut.at)}</span>
      {#snippet actions()}
        <Button
          variant="quiet"
          aria-label={t({ en: 'Undo the confirmation', es: 'Deshacer la confirmación' })}
          busy={task.busy}
          onclick={() => task.run(() => stock.undo({ id, layouts: [layout] }))}
        >
          {t({ en: 'Undo', es: 'Deshacer' })}
        </Button>
      {/snippet}
    </Notice>
    {#if cut.remnants.length > 0}{#key layout}<NewRemnants codes={cut.remnants} />{/key}{/if}
  {:else if problem}
    <StockProblem {job} {problem} title={t({ en: 'Do not cut this layout', es: 'No corte este trazado' })} />
  {:else if status.value}
    <Button variant={prominent ? 'primary' : 'secondary'} icon={Check} busy={task.busy} onclick={confirm}>
      {t({ en: 'Confirm the cut', es: 'Confirmar el corte' })}
    </Button>
    <p class="small muted">
      {t(
        job.material === undefined
          ? {
              en: 'This job is not on a material from Stock, so no remnant is kept.',
              es: 'Este trabajo no usa material de Existencias, así que no se guardan retazos.',
            }
          : { en: 'The stock changes only when you confirm.', es: 'Las existencias solo cambian al confirmar.' },
      )}
    </p>
  {/if}
  <Failure of={task.failure ?? status.failure} />
</section>

{#if asking}
  <ConfirmDialog
    {job}
    {layout}
    suggested={keeping}
    uncut={layouts.filter((other) => !other.cut).length}
    onclose={() => (asking = false)}
  />
{/if}

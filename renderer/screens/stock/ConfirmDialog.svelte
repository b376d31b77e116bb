<!-- @component Shows what a cut leaves, lets the operator choose what to keep, and books it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { lookUp, type NestedJob } from '../../../engine/model/job.ts';
  import { layoutSummarizer } from '../../../engine/nest/summary.ts';
  import type { Keeping } from '../../../engine/remnants/leftovers.ts';
  import { host } from '../../host/host.ts';
  import { formatLongLength, t } from '../../language/index.ts';
  import { Reading, Task } from '../../state/index.ts';
  import { Button, Checkbox, Dialog, Failure, Progress, Segmented, TextField } from '../../ui/index.ts';
  import PieceChoices from './PieceChoices.svelte';

  interface Props {
    job: NestedJob;
    layout: number;
    /** How many layouts are not yet confirmed, this one among them. */
    uncut: number;
    suggested: Keeping;
    onclose: () => void;
  }

  const { job, layout, uncut, suggested, onclose }: Props = $props();
  let keeping = $state(untrack(() => (job.guillotine ? 'shape' : suggested)));
  let location = $state('');
  let all = $state(false);
  const leftOut = new SvelteSet<number>();
  const task = new Task();
  const stock = $derived(lookUp(job.stock)(job.result.layouts[layout].stock));
  const leftovers = new Reading(() => host.api.stock.leftovers({ job, layout, keeping }));
  const lines = $derived(leftovers.value?.map((piece) => ({ piece, quantity: 1 })) ?? []);
  const options = $derived<{ value: Keeping; label: string }[]>([
    {
      value: 'shape',
      label: t(
        job.guillotine ? { en: 'The offcuts', es: 'Los recortes' } : { en: 'The true shape', es: 'La forma real' },
      ),
    },
    ...(job.guillotine
      ? []
      : [{ value: 'straight' as const, label: t({ en: 'Straight cut-offs', es: 'Recortes rectos' }) }]),
    { value: 'none', label: t({ en: 'Nothing', es: 'Nada' }) },
  ]);

  async function confirm(): Promise<void> {
    const scope = all ? {} : { layouts: [layout], discard: [...leftOut] };
    await host.api.stock.confirm({ job, keeping, location: location.trim() || undefined, ...scope });
    onclose();
  }
</script>

<Dialog
  title={t({ en: `Has layout ${layout + 1} been cut?`, es: `¿Se ha cortado el trazado ${layout + 1}?` })}
  size={stock.kind === 'roll' ? 'small' : 'medium'}
  {onclose}
  onsubmit={() => task.run(confirm)}
>
  {@const code = stock.code ?? stock.id}
  {#if stock.kind === 'roll'}
    {@const used = formatLongLength(layoutSummarizer(job)(job.result.layouts[layout]).usedLength)}
    <p>{t({ en: `Roll ${code} will be ${used} shorter.`, es: `El rollo ${code} tendrá ${used} menos.` })}</p>
  {:else}
    <p>
      {t({
        en: `One piece of ${code} leaves the stock, and what you keep of it comes back as remnants.`,
        es: `Una unidad de ${code} sale de las existencias, y lo que guarde de ella vuelve como retazos.`,
      })}
    </p>
    <div class="choices">
      <Segmented
        label={t({ en: 'What to keep', es: 'Qué se guarda' })}
        {options}
        bind:value={keeping}
        onchange={() => leftOut.clear()}
      />
      <TextField
        label={t({ en: 'Shelf', es: 'Estante' })}
        placeholder={t({ en: 'The same as before', es: 'El mismo de antes' })}
        bind:value={location}
      />
    </div>
    <div class="preview">
      {#if leftovers.loading}
        <Progress label={t({ en: 'Working out what is left', es: 'Calculando lo que sobra' })} />
      {:else if lines.length > 0}
        <PieceChoices {lines} {leftOut} disabled={all} />
      {:else if leftovers.value}
        <p class="muted">
          {t(
            keeping === 'none'
              ? { en: 'All that is left counts as scrap.', es: 'Todo lo que sobra cuenta como desperdicio.' }
              : { en: 'Nothing large enough to keep is left.', es: 'No sobra nada lo bastante grande para guardarlo.' },
          )}
        </p>
      {/if}
    </div>
  {/if}
  {#if uncut > 1}
    <Checkbox
      label={t({ en: `Confirm all ${uncut} remaining layouts`, es: `Confirmar los ${uncut} trazados pendientes` })}
      bind:checked={all}
      onchange={() => leftOut.clear()}
    />
  {/if}
  <Failure of={task.failure ?? leftovers.failure} />
  {#snippet actions()}
    <Button onclick={onclose}>{t({ en: 'Not yet', es: 'Todavía no' })}</Button>
    <Button variant="primary" type="submit" busy={task.busy}>
      {t({ en: 'Yes, it is cut', es: 'Sí, está cortado' })}
    </Button>
  {/snippet}
</Dialog>

<style>
  .choices {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 220px;
    gap: var(--space-3);
  }
  .preview {
    display: grid;
    flex: none;
    align-items: center;
    min-height: 150px;
  }
  .preview p {
    text-align: center;
  }
</style>

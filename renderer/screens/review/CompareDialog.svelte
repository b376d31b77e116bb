<!-- @component The job's runs side by side, and a way to try other methods on it. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { onMount } from 'svelte';
  import { knowsFlawsOf } from '../../../engine/editing/flaws.ts';
  import type { NestedJob } from '../../../engine/model/job.ts';
  import { METHOD_NAMES, type MethodName } from '../../../engine/nest/options.ts';
  import { compareRanks, ranker } from '../../../engine/nest/rank.ts';
  import { formatDuration, sentence, t } from '../../language/index.ts';
  import { Button, Dialog, Notice, Progress, Select } from '../../ui/index.ts';
  import { adopt } from '../nesting/adopt.ts';
  import { runLog, type Run } from '../nesting/run-log.svelte.ts';
  import { METHOD_LABELS } from '../setup/option-names.ts';
  import RunCard from './RunCard.svelte';
  import { Trials } from './trials.svelte.ts';

  const { job, onclose }: { job: NestedJob; onclose: () => void } = $props();

  const trials = new Trials();
  const { current } = $derived(trials);
  let method = $state<MethodName | 'each'>('each');
  let seconds = $state(5);
  const methods = $derived([
    { value: 'each' as const, label: t({ en: 'Each method in turn', es: 'Todos, uno tras otro' }) },
    ...METHOD_NAMES.map((value) => ({ value, label: t(METHOD_LABELS[value]) })),
  ]);
  const times = $derived([2, 5, 10, 30, 60].map((value) => ({ value, label: formatDuration(value) })));

  const usable = $derived(runLog.runs.filter((run) => knowsFlawsOf(run.job, job)));
  const best = $derived.by(() => {
    const ranked = usable.map((run) => ({ run, rank: ranker(run.job)(run.job.result.layouts).rank }));
    ranked.sort((a, b) => compareRanks(a.rank, b.rank));
    return ranked.length > 1
      ? ranked.filter(({ rank }) => compareRanks(rank, ranked[0].rank) === 0).map(({ run }) => run)
      : [];
  });

  onMount(() => {
    runLog.keep(job);
    return () => trials.stop();
  });

  function use(run: Run): void {
    void adopt(run.job, run.origin);
    onclose();
  }
</script>

<Dialog title={t({ en: 'Compare runs', es: 'Comparar intentos' })} size="large" {onclose}>
  <div class="try">
    <Select label={t({ en: 'Method', es: 'Método' })} options={methods} disabled={!!current} bind:value={method} />
    <Select
      label={t({ en: 'Time for each', es: 'Tiempo de cada uno' })}
      options={times}
      disabled={!!current}
      bind:value={seconds}
    />
    <Button
      variant="primary"
      icon={current ? Square : Play}
      onclick={() => (current ? trials.stop() : trials.run(job, method === 'each' ? METHOD_NAMES : [method], seconds))}
    >
      {t(current ? { en: 'Stop', es: 'Parar' } : { en: 'Try', es: 'Probar' })}
    </Button>
    <div class="state small muted" role="status">
      {#if current}
        {t(METHOD_LABELS[current])}…
        <Progress label={t(METHOD_LABELS[current])} />
      {:else}
        {t({ en: 'Your layout stays until you choose another.', es: 'Su trazado no cambia hasta que elija otro.' })}
      {/if}
    </div>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <ol class="plain-list" aria-label={t({ en: 'Runs', es: 'Intentos' })} tabindex="0">
    {#each runLog.runs as run (run.number)}
      <RunCard
        {run}
        isBest={best.includes(run)}
        isInUse={run.job.result === job.result}
        isUsable={usable.includes(run)}
        onuse={() => use(run)}
      />
    {/each}
  </ol>
  {#if trials.refusals.length > 0}
    <Notice>
      {#each trials.refusals as { method: refused, reason } (refused)}
        <p class="small"><b>{t(METHOD_LABELS[refused])}:</b> {sentence(reason)}</p>
      {/each}
    </Notice>
  {/if}
</Dialog>

<style>
  .try {
    display: grid;
    grid-template-columns: 260px 160px auto 1fr;
    align-items: end;
    gap: var(--space-3);
  }
  .state {
    display: grid;
    align-content: center;
    gap: var(--space-1);
    min-height: var(--target);
  }
  ol {
    display: grid;
    flex: 1;
    grid-auto-columns: minmax(200px, 540px);
    grid-auto-flow: column;
    gap: var(--space-3);
    overflow: auto;
  }
</style>

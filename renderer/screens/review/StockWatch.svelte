<!-- @component Says that a layout's stock has gone, before the operator spends time on editing it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { NestedJob } from '../../../engine/model/job.ts';
  import { host } from '../../host/host.ts';
  import { t } from '../../language/index.ts';
  import { Reading } from '../../state/index.ts';
  import StockProblem from '../stock/StockProblem.svelte';

  const { job }: { job: NestedJob } = $props();

  const stock = $derived(job.stock);
  // Asked again when the stock changes, and not after each edit: a large job is slow to send.
  const status = new Reading(() => host.api.stock.status({ job: { ...untrack(() => job), stock } }));
  const problems = $derived(status.value?.layouts.map(({ problem }) => problem) ?? []);
  const index = $derived(problems.findIndex((problem) => problem !== undefined));
  const problem = $derived(problems[index]);
</script>

{#if problem}
  <StockProblem
    {job}
    {problem}
    title={t({ en: `Do not cut layout ${index + 1}`, es: `No corte el trazado ${index + 1}` })}
  />
{/if}

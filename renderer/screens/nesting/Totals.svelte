<script lang="ts">
  import type { NestedJob } from '../../../engine/model/job.ts';
  import type { Summary } from '../../../engine/nest/summary.ts';
  import { Stat } from '../../ui/index.ts';
  import { figuresOf } from './figures.ts';

  const { job, summary }: { job: NestedJob; summary: Summary } = $props();
</script>

<div class="totals">
  {#each figuresOf(job, summary) as figure, index (index)}
    <Stat {...figure} prominent={index === 0} />
  {/each}
</div>

<style>
  .totals {
    display: grid;
    grid-template-columns: minmax(0, 1.1fr) minmax(0, 1fr);
    gap: var(--space-2);
  }
</style>

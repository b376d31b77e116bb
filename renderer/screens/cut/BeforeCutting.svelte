<!-- @component The piece to fetch for a layout, and whether the job leaves parts out. -->
<script lang="ts">
  import { lookUp, type Layout, type NestedJob } from '../../../engine/model/job.ts';
  import { sumOf } from '../../../engine/model/numbers.ts';
  import { t } from '../../language/index.ts';
  import { Notice } from '../../ui/index.ts';
  import { unplacedTitle } from '../nesting/figures.ts';
  import { stockName } from '../review/names.ts';

  const { job, layout }: { job: NestedJob; layout: Layout } = $props();
  const unplaced = $derived(sumOf(job.result.unplaced, ({ quantity }) => quantity));
</script>

<div>
  <p class="small muted">{t({ en: 'Lay on the table', es: 'Coloque en la mesa' })}</p>
  <h2>{stockName(lookUp(job.stock)(layout.stock))}</h2>
  {#if job.material}<p class="small">{job.material}</p>{/if}
</div>
{#if unplaced > 0}
  <Notice tone="warning" title={unplacedTitle(unplaced)}>
    <p class="small">
      {t({
        en: 'Review says why.',
        es: 'Vea por qué en Revisión.',
      })}
    </p>
  </Notice>
{/if}

<script lang="ts">
  import { STATUS_NAMES, type JobStatus } from '../../../engine/model/booking.ts';
  import { t } from '../../language/index.ts';
  import type { Tone } from '../../state/index.ts';
  import { Badge } from '../../ui/index.ts';
  import type { HistoryEntry } from '../stock/book.svelte.ts';

  const TONES: Partial<Record<JobStatus, Tone>> = { planned: 'warning', 'partly-cut': 'info', cut: 'success' };
  const { entry }: { entry: HistoryEntry } = $props();
  const { status, layouts, layoutsCut } = $derived(entry);
</script>

<Badge tone={TONES[status]}>
  {t(
    status === 'partly-cut'
      ? { en: `${layoutsCut} of ${layouts} cut`, es: `Cortado ${layoutsCut} de ${layouts}` }
      : STATUS_NAMES[status],
  )}
</Badge>

<script lang="ts">
  import { STATUS_NAMES, type JobStatus } from '../../../engine/model/booking.ts';
  import { t } from '../../language/index.ts';
  import type { Tone } from '../../state/index.ts';
  import { Badge } from '../../ui/index.ts';
  import type { HistoryEntry } from '../stock/book.ts';

  const TONES: Partial<Record<JobStatus, Tone>> = { planned: 'warning', 'partly-cut': 'info', cut: 'success' };
  const { entry }: { entry: HistoryEntry } = $props();
  const { status, layouts, layoutsCut, sends } = $derived(entry);
  const text = $derived.by(() => {
    if (status === 'partly-cut')
      return { en: `${layoutsCut} of ${layouts} cut`, es: `Cortado ${layoutsCut} de ${layouts}` };
    const awaitsConfirming = status === 'planned' && sends.some((send) => send.status === 'sent');
    return awaitsConfirming ? { en: 'Sent, not confirmed', es: 'Enviado, sin confirmar' } : STATUS_NAMES[status];
  });
</script>

<Badge tone={TONES[status]}>{t(text)}</Badge>

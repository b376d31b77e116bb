<script lang="ts">
  import { sentence, t } from '../../language/index.ts';
  import { Notice } from '../../ui/index.ts';
  import type { Outcome } from './sends.svelte.ts';

  const { outcome, isConfirmed }: { outcome: Outcome; isConfirmed: boolean } = $props();

  const TONES = { sent: 'success', failed: 'danger', cancelled: 'warning' } as const;

  const { status, machine, note, reached } = $derived(outcome);
  const title = $derived(
    {
      sent: { en: `Sent to ${machine}`, es: `Enviado a ${machine}` },
      failed: { en: 'Sending failed', es: 'El envío falló' },
      cancelled: { en: 'Sending was cancelled', es: 'Se canceló el envío' },
    }[status],
  );
</script>

<Notice tone={TONES[status]} title={t(title)}>
  {#if note}<p>{sentence(note)}</p>{/if}
  {#if status === 'sent' && !isConfirmed}
    <p>
      {t({
        en: 'When the machine has finished, check the parts and confirm.',
        es: 'Cuando la máquina termine, revise las piezas y confirme.',
      })}
    </p>
  {:else if status !== 'sent' && reached}
    <p>
      {t({
        en: 'Some parts may be cut. Stop the machine and clear its memory, leave the material in place, and go on with “From…”.',
        es: 'Puede haber piezas cortadas. Detenga la máquina y borre su memoria, no mueva el material y continúe con «Desde…».',
      })}
    </p>
  {/if}
</Notice>

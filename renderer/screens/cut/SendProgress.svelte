<script lang="ts">
  import { host } from '../../host/host.ts';
  import { t } from '../../language/index.ts';
  import { attempt } from '../../state/index.ts';
  import { Button, Progress } from '../../ui/index.ts';
  import type { RunningSend } from './sends.svelte.ts';

  const { send }: { send: RunningSend } = $props();

  const { id, stage, bytesSent, bytes } = $derived(send.progress);
  const status = $derived(
    t(
      {
        waiting: {
          en: `Layout ${send.number} waits for ${send.machine}`,
          es: `El trazado ${send.number} espera a ${send.machine}`,
        },
        connecting: { en: `Connecting to ${send.machine}`, es: `Conectando con ${send.machine}` },
        sending: {
          en: `Sending layout ${send.number} to ${send.machine}`,
          es: `Enviando el trazado ${send.number} a ${send.machine}`,
        },
        ending: {
          en: `Waiting for ${send.machine} to take the end`,
          es: `Esperando a que ${send.machine} reciba el final`,
        },
      }[bytesSent === bytes ? 'ending' : stage],
    ),
  );
</script>

<div class="row">
  <strong role="status">{status}</strong>
  {#if stage === 'sending'}<span class="numeric muted">
      {Math.floor((100 * bytesSent) / bytes)}{t({ en: '%', es: '\u00a0%' })}
    </span>{/if}
</div>
<Progress label={status} value={stage === 'sending' ? bytesSent / bytes : undefined} />
<Button variant="danger" wide onclick={() => attempt(() => host.api.cutters.cancel({ id }))}>
  {t({ en: 'Cancel sending', es: 'Cancelar el envío' })}
</Button>

<style>
  strong {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>

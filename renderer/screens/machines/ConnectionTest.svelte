<!-- @component Tests a profile, saved or not. The result is dropped as soon as the connection is changed. -->
<script lang="ts">
  import PlugZap from '@lucide/svelte/icons/plug-zap';
  import { messageOf, type Message } from '../../../engine/model/message.ts';
  import { testReport } from '../../../engine/toolpath/identity.ts';
  import { addressOf, type Machine } from '../../../engine/toolpath/machine.ts';
  import { host } from '../../host/host.ts';
  import { sentence, t } from '../../language/index.ts';
  import type { Tone } from '../../state/index.ts';
  import { Button, Notice } from '../../ui/index.ts';

  const { machine }: { machine: Machine } = $props();

  const connection = $derived(JSON.stringify(machine.connection));
  let testing = $state(false);
  let result = $state.raw<{ connection: string; tone: Tone; lines: Message[] }>();

  async function test(): Promise<void> {
    const [tested, profile] = [connection, $state.snapshot(machine)];
    testing = true;
    try {
      const lines = testReport(profile, await host.api.cutters.test({ machine: profile }));
      result = { connection: tested, tone: lines.length > 1 ? 'warning' : 'success', lines };
    } catch (error) {
      result = { connection: tested, tone: 'danger', lines: [messageOf(error)] };
    }
    testing = false;
  }
</script>

<div class="row">
  <Button icon={PlugZap} busy={testing} disabled={addressOf(machine.connection) === ''} onclick={test}>
    {t({ en: 'Test connection', es: 'Probar conexión' })}
  </Button>
</div>
{#if result?.connection === connection && !testing}
  <Notice tone={result.tone}>{result.lines.map(sentence).join(' ')}</Notice>
{/if}

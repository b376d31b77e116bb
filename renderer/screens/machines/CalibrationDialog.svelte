<script lang="ts">
  import Scissors from '@lucide/svelte/icons/scissors';
  import { messageOf, type Message } from '../../../engine/model/message.ts';
  import { calibrated } from '../../../engine/toolpath/calibration.ts';
  import { USUAL_SQUARE, type Machine } from '../../../engine/toolpath/machine.ts';
  import { host } from '../../host/host.ts';
  import { sentence, t } from '../../language/index.ts';
  import { notices, settings, type Tone } from '../../state/index.ts';
  import { Button, Dialog, LengthField, Notice } from '../../ui/index.ts';
  import { machines } from './machines.svelte.ts';

  const { machine, onclose }: { machine: Machine; onclose: () => void } = $props();

  const EIGHT_INCHES = 203.2;
  const SENT = { en: 'The square was sent.', es: 'Se envió el cuadrado.' };

  let side = $state(settings.units === 'mm' ? USUAL_SQUARE : EIGHT_INCHES);
  let length = $state<number>();
  let width = $state<number>();
  let sendId = $state<string>();
  let news = $state.raw<{ tone: Tone; text: Message }>();

  async function reporting(action: () => Promise<void>): Promise<void> {
    news = undefined;
    await action().catch((error: unknown) => (news = { tone: 'danger', text: messageOf(error) }));
  }

  async function cutSquare(): Promise<void> {
    sendId = crypto.randomUUID();
    const { status, note } = await host.api.cutters
      .sendSquare({ id: sendId, machine, side })
      .finally(() => (sendId = undefined));
    news = { tone: status === 'sent' ? 'success' : 'danger', text: note ?? SENT };
  }

  async function correct(): Promise<void> {
    if (length === undefined || width === undefined) return;
    await machines.save(calibrated(machine, side, { length, width }), machine.name);
    notices.show('success', {
      en: 'Calibration saved. Cut another square to check it.',
      es: 'Calibración guardada. Corte otro cuadrado para comprobarla.',
    });
    onclose();
  }

  $effect(() => () => void (sendId && host.api.cutters.cancel({ id: sendId })));
</script>

<Dialog
  title={t({ en: `Calibrate ${machine.name}`, es: `Calibrar ${machine.name}` })}
  size="medium"
  {onclose}
  onsubmit={() => reporting(correct)}
>
  <div class="stack">
    <h3>{t({ en: '1. Cut a square out of scrap', es: '1. Corte un cuadrado en un recorte' })}</h3>
    <p class="muted">
      {t({
        en: "Lay the scrap at the machine's zero. A larger square gives a finer correction.",
        es: 'Coloque el recorte en el cero de la máquina. Cuanto mayor sea el cuadrado, más fina la corrección.',
      })}
    </p>
    <div class="fields cut">
      <LengthField label={t({ en: 'Side', es: 'Lado' })} min={10} bind:value={side} />
      <Button icon={Scissors} busy={sendId !== undefined} onclick={() => reporting(cutSquare)}>
        {t({ en: 'Cut the square', es: 'Cortar el cuadrado' })}
      </Button>
    </div>
    <h3>{t({ en: '2. Measure it', es: '2. Mídalo' })}</h3>
    <div class="row measure">
      <svg viewBox="0 0 72 72" aria-hidden="true">
        <rect x="2" y="2" width="68" height="68" /><path d="M19 36h34" />
      </svg>
      <LengthField label={t({ en: 'Along the slit', es: 'A lo largo de la ranura' })} positive bind:value={length} />
      <LengthField label={t({ en: 'Across the slit', es: 'A través de la ranura' })} positive bind:value={width} />
    </div>
    {#if news}<Notice tone={news.tone}>{sentence(news.text)}</Notice>{/if}
  </div>
  {#snippet actions()}
    <Button onclick={onclose}>{t({ en: 'Cancel', es: 'Cancelar' })}</Button>
    <Button type="submit" variant="primary">{t({ en: 'Correct the profile', es: 'Corregir el perfil' })}</Button>
  {/snippet}
</Dialog>

<style>
  .cut {
    align-items: end;
    margin-bottom: var(--space-3);
  }
  .measure {
    display: grid;
    grid-template-columns: 68px 1fr 1fr;
    align-items: start;
    gap: var(--space-4);
  }
  svg {
    fill: var(--part-1);
    stroke: var(--part-edge);
    stroke-width: 2;
  }
</style>

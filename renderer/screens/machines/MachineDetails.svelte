<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Ruler from '@lucide/svelte/icons/ruler';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Machine } from '../../../engine/toolpath/machine.ts';
  import { formatNumber, t } from '../../language/index.ts';
  import { ask, attempt } from '../../state/index.ts';
  import { Button, Card } from '../../ui/index.ts';
  import CalibrationDialog from './CalibrationDialog.svelte';
  import ConnectionTest from './ConnectionTest.svelte';
  import EditDialog from './EditDialog.svelte';
  import { machines } from './machines.svelte.ts';
  import { SECTION_TITLES, SECTIONS, summaryOf, type Section } from './sections.ts';

  const { machine }: { machine: Machine } = $props();

  const REMOVE = { en: 'Remove', es: 'Quitar' };

  let editing = $state<Section>();
  let calibrating = $state(false);

  const calibration = $derived.by(() => {
    const { length, width } = machine.calibration;
    const [along, across] = [length, width].map((factor) => formatNumber(factor, 5));
    return length === 1 && width === 1
      ? {
          en: 'Not corrected. Cut a square on scrap before the first job.',
          es: 'Sin corregir. Corte un cuadrado en un recorte antes del primer trabajo.',
        }
      : { en: `Length × ${along} · Width × ${across}`, es: `Largo × ${along} · Ancho × ${across}` };
  });

  async function remove(): Promise<void> {
    const answer = await ask({
      title: { en: `Remove ${machine.name}?`, es: `¿Quitar ${machine.name}?` },
      text: {
        en: 'Its settings and calibration are lost. The history keeps what was sent to it.',
        es: 'Se pierden sus ajustes y su calibración. El historial conserva lo que se le envió.',
      },
      answers: [{ value: 'remove', label: REMOVE, variant: 'danger' }],
    });
    if (answer) await attempt(() => machines.remove(machine));
  }
</script>

<Card title={machine.name}>
  {#snippet actions()}
    <Button variant="quiet" icon={Trash} onclick={remove}>{t(REMOVE)}</Button>
  {/snippet}
  <div class="stack"><ConnectionTest {machine} /></div>
  <ul class="plain-list">
    {#each SECTIONS as section (section)}
      <li>
        <div>
          <h3>{t(SECTION_TITLES[section])}</h3>
          <p class="muted">{summaryOf(machine, section)}</p>
        </div>
        <Button icon={Pencil} onclick={() => (editing = section)}>
          {t({ en: 'Change', es: 'Cambiar' })}<span class="visually-hidden">{t(SECTION_TITLES[section])}</span>
        </Button>
      </li>
    {/each}
    <li>
      <div>
        <h3>{t({ en: 'Calibration', es: 'Calibración' })}</h3>
        <p class="muted">{t(calibration)}</p>
      </div>
      <Button icon={Ruler} onclick={() => (calibrating = true)}>{t({ en: 'Calibrate', es: 'Calibrar' })}</Button>
    </li>
  </ul>
</Card>
{#if editing}<EditDialog {machine} section={editing} onclose={() => (editing = undefined)} />{/if}
{#if calibrating}<CalibrationDialog {machine} onclose={() => (calibrating = false)} />{/if}

<style>
  ul {
    margin-top: var(--space-4);
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 132px;
    align-items: center;
    gap: var(--space-4);
    padding: var(--space-3) 0;
    border-top: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  li:last-child {
    padding-bottom: 0;
  }
</style>

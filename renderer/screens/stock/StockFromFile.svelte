<!-- @component Reads stock from drawings or cut lists, and shows it at its real size before it is added. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { SvelteSet } from 'svelte/reactivity';
  import { IMPORT_EXTENSIONS } from '../../../engine/import/extensions.ts';
  import type { ImportOutcome } from '../../../engine/import/report.ts';
  import { UNIT_NAMES, UNITS, type Unit } from '../../../engine/import/units.ts';
  import { about } from '../../../engine/model/message.ts';
  import { piecesInJob, type StockLine } from '../../../engine/remnants/pieces.ts';
  import { host, type ChosenFile } from '../../host/host.ts';
  import { t } from '../../language/index.ts';
  import { Task } from '../../state/index.ts';
  import { Button, Failure, Notice, Select } from '../../ui/index.ts';
  import PieceChoices from './PieceChoices.svelte';

  const { onchange }: { onchange: (lines: StockLine[]) => void } = $props();
  let files: ChosenFile[] = [];
  let forceUnits = $state<Unit>();
  let only = $state<string>();
  let outcome = $state.raw<ImportOutcome>();
  const leftOut = new SvelteSet<number>();
  const task = new Task();
  const lines = $derived(outcome?.job ? piecesInJob(outcome.job) : []);
  const named = $derived([...new Set(outcome?.files.flatMap(({ materials }) => materials))]);

  $effect(() => onchange(task.busy ? [] : lines.filter((_, index) => !leftOut.has(index))));

  async function choose(): Promise<void> {
    const chosen = await host.chooseFiles(IMPORT_EXTENSIONS, { multiple: true });
    if (chosen.length === 0) return;
    [files, forceUnits, only] = [chosen, undefined, undefined];
    await read();
  }

  function read(): Promise<void> {
    return task.run(async () => {
      // Turned copies stay apart, because each keeps its own direction of grain.
      const options = { forceUnits, materials: only === undefined ? undefined : [only], rotations: [0] };
      outcome = await host.api.imports.read({ files, options });
      leftOut.clear();
    });
  }
</script>

<div class="row controls">
  <Button icon={FolderOpen} busy={task.busy} onclick={choose}>
    {t({ en: 'Choose files…', es: 'Elegir archivos…' })}
  </Button>
  {#if outcome}
    <Select
      label={t({ en: 'Units', es: 'Unidades de medida' })}
      disabled={task.busy}
      options={[
        { value: undefined, label: t({ en: 'As the file says', es: 'Las del archivo' }) },
        ...UNITS.map((unit) => ({ value: unit, label: t(UNIT_NAMES[unit]) })),
      ]}
      bind:value={forceUnits}
      onchange={read}
    />
    {#if named.length > 1}
      <Select
        label={t({ en: 'Rows to take', es: 'Filas que se toman' })}
        disabled={task.busy}
        options={[
          { value: undefined, label: t({ en: 'All', es: 'Todas' }) },
          ...named.map((name) => ({ value: name, label: name })),
        ]}
        bind:value={only}
        onchange={read}
      />
    {/if}
  {:else}
    <p class="small muted">
      {t({
        en: 'Each outline in a drawing (DXF, SVG, HPGL) becomes a hide or a remnant, and each row of a list (CSV, Excel) a stack of sheets.',
        es: 'Cada contorno de un dibujo (DXF, SVG, HPGL) será una piel o un retazo, y cada fila de una lista (CSV, Excel), un lote de planchas.',
      })}
    </p>
  {/if}
</div>
<Failure of={task.failure} />
{#each outcome?.files ?? [] as { name, error, notes }, index (index)}
  <Failure of={error && about(name, error)} />
  {#each notes.filter(({ kind }) => kind === 'warning' || kind === 'assumed') as { text }, note (note)}
    <Notice tone="warning">{t(about(name, text))}</Notice>
  {/each}
{/each}
{#if lines.length > 0}<PieceChoices {lines} {leftOut} />{/if}

<style>
  .controls {
    align-items: end;
    gap: var(--space-3);
  }
  p {
    align-self: center;
  }
</style>

<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Part } from '../../../engine/model/job.ts';
  import { labelOf } from '../../../engine/toolpath/laid-parts.ts';
  import { formatNumber, t } from '../../language/index.ts';
  import { openJob } from '../../state/index.ts';
  import { Button, Checkbox, IconButton, Table } from '../../ui/index.ts';
  import { changeSetup } from './change-setup.ts';
  import { qualityOptions } from './part-choices.ts';
  import { PART_COLUMNS } from './part-columns.ts';
  import PartCells from './PartCells.svelte';
  import PartDialog from './PartDialog.svelte';
  import PartLabel from './PartLabel.svelte';

  const ROWS_AT_A_TIME = 50;

  /** The parts that the search lets through. */
  const { parts }: { parts: readonly Part[] } = $props();

  const ticked = new SvelteSet<string>();
  let rowCount = $state(ROWS_AT_A_TIME);
  let inspected = $state<number>();

  const indexes = $derived(new Map(openJob.job.parts.map((part, index) => [part, index])));
  const qualities = $derived(qualityOptions(openJob.job));
  const selected = $derived(parts.filter(({ id }) => ticked.has(id)));
  const selectionName = $derived.by(() => {
    const count = formatNumber(selected.length);
    if (selected.length > 0) return t({ en: `${count} selected`, es: `Selección: ${count}` });
    if (parts.length < indexes.size) return t({ en: 'All that match', es: 'Todas las halladas' });
    return t({ en: 'All parts', es: 'Todas las piezas' });
  });

  function tick(chosen: readonly Part[], isTicked: boolean): void {
    for (const { id } of chosen) ticked[isTicked ? 'add' : 'delete'](id);
  }

  function removeSelected(): void {
    const removed = new Set(selected);
    ticked.clear();
    changeSetup({ parts: openJob.job.parts.filter((part) => !removed.has(part)) });
  }
</script>

<div class="parts">
  <Table label={t({ en: 'Parts', es: 'Piezas' })}>
    <thead>
      <tr>
        <td class="tick"></td>
        <th>{t({ en: 'Part', es: 'Pieza' })}</th>
        {#each PART_COLUMNS as { title, meaning, width } (title)}<th
            class="setting"
            title={t(meaning)}
            style:width="{width}px"
          >
            {t(title)}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#if indexes.size > 1 || selected.length > 0}
        <tr class="many">
          <td>
            <Checkbox
              label={t({ en: 'Select all', es: 'Seleccionar todas' })}
              hideLabel
              checked={selected.length === parts.length}
              indeterminate={selected.length > 0 && selected.length < parts.length}
              onchange={(isTicked) => tick(parts, isTicked)}
            />
          </td>
          <th scope="row">
            <div class="row">
              <strong>{selectionName}</strong>
              {#if selected.length > 0}
                <IconButton
                  icon={Trash2}
                  variant="danger"
                  label={t({ en: 'Remove the selected parts', es: 'Quitar las piezas seleccionadas' })}
                  onclick={removeSelected}
                />
              {/if}
            </div>
          </th>
          <PartCells parts={selected.length > 0 ? selected : parts} name={selectionName} {qualities} />
        </tr>
      {/if}
      {#each parts.slice(0, rowCount) as part (part.id)}
        {@const [name, index] = [labelOf(part), indexes.get(part) ?? 0] as const}
        <tr class={{ selected: ticked.has(part.id) }}>
          <td>
            <Checkbox
              label={t({ en: `Select ${name}`, es: `Seleccionar ${name}` })}
              hideLabel
              checked={ticked.has(part.id)}
              onchange={(isTicked) => tick([part], isTicked)}
            />
          </td>
          <th scope="row"><button onclick={() => (inspected = index)}><PartLabel {part} {index} /></button></th>
          <PartCells parts={[part]} {name} {qualities} />
        </tr>
      {/each}
      {#if parts.length > rowCount}
        {@const left = formatNumber(parts.length - rowCount)}
        <tr>
          <td colspan={PART_COLUMNS.length + 2}>
            <Button variant="quiet" wide onclick={() => (rowCount += ROWS_AT_A_TIME)}>
              {t({ en: `Show more (${left} left)`, es: `Mostrar más (quedan ${left})` })}
            </Button>
          </td>
        </tr>
      {/if}
    </tbody>
  </Table>
</div>

{#if inspected !== undefined}
  <PartDialog part={openJob.job.parts[inspected]} index={inspected} onclose={() => (inspected = undefined)} />
{/if}

<style>
  .parts {
    display: flex;
    flex-direction: column;
    min-height: 0;
    border-top: 1px solid var(--border);
  }
  .parts > :global(div) {
    scroll-padding-top: 100px;
  }
  .parts :global(table) {
    min-width: 860px;
    table-layout: fixed;
  }
  .parts tr > :global(*) {
    padding: 6px 3px;
  }
  .parts tr > :global(:last-child) {
    padding-right: var(--space-3);
  }
  .parts tr > .setting {
    padding-left: 6px;
  }
  /* A grid of strong boxes would drown the parts; a row's boxes firm up under the hand. */
  tr:not(.many, :hover, :focus-within) {
    --border-strong: var(--border);
  }
  .tick {
    width: 50px;
  }
  .many > :global(*) {
    position: sticky;
    z-index: 1;
    top: 36px;
    background: var(--surface-sunken);
  }
  .row {
    justify-content: space-between;
  }
  strong {
    font-weight: 600;
  }
  button {
    display: block;
    width: 100%;
    padding: 0;
    border: none;
    border-radius: var(--radius);
    background: none;
    text-align: start;
  }
  button:hover {
    color: var(--accent);
  }
</style>

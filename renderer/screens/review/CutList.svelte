<!-- @component The saw cuts of the layout in view, in order, and the offcuts that they leave. -->
<script lang="ts">
  import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
  import MoveVertical from '@lucide/svelte/icons/move-vertical';
  import { sizeOf } from '../../../engine/geometry/bounds.ts';
  import type { Cut } from '../../../engine/model/saw-plan.ts';
  import { formatLength, formatSize, t } from '../../language/index.ts';
  import { Button, Table } from '../../ui/index.ts';
  import type { Editor } from './editor.svelte.ts';

  const { editor }: { editor: Editor } = $props();
  const PAGE = 100;

  const cuts = $derived(editor.layout?.cuts ?? []);
  const offcuts = $derived(editor.layout?.offcuts ?? []);
  const sizes = $derived(offcuts.map(sizeOf).sort((a, b) => b[0] * b[1] - a[0] * a[1]));
  let listed = $state(PAGE);

  function purposeOf({ stage, sizing }: Cut): string {
    if (sizing) return t({ en: 'To size', es: 'A medida' });
    return t(stage === 0 ? { en: 'Trim', es: 'Refilado' } : { en: `Stage ${stage}`, es: `Fase ${stage}` });
  }
</script>

{#if cuts.length === 0}
  <p class="muted">
    {t({
      en: 'There are no cuts to list. They appear when edge-to-edge cuts are needed and can free every part.',
      es: 'No hay cortes que listar. Aparecen cuando hacen falta cortes de lado a lado y liberan todas las piezas.',
    })}
  </p>
{:else}
  <Table label={t({ en: 'Cut list', es: 'Lista de cortes' })}>
    <thead>
      <tr>
        <th scope="col">{t({ en: 'No.', es: 'N.º' })}</th>
        <th scope="col">{t({ en: 'Cut', es: 'Corte' })}</th>
        <th scope="col" class="end">{t({ en: 'Measure', es: 'Medida' })}</th>
      </tr>
    </thead>
    <tbody>
      {#each cuts.slice(0, listed) as cut, index (index)}
        {@const runsAlong = cut.from[1] === cut.to[1]}
        {@const Direction = runsAlong ? MoveHorizontal : MoveVertical}
        <tr class={{ selected: editor.chosenCut === index }}>
          <th scope="row">
            <button
              type="button"
              class="numeric"
              aria-label={t({ en: `Show cut ${index + 1}`, es: `Ver el corte ${index + 1}` })}
              aria-pressed={editor.chosenCut === index}
              onclick={() => editor.showCut(index)}
            >
              {index + 1}
            </button>
          </th>
          <td>
            <span class="row">
              <Direction
                size={16}
                role="img"
                aria-label={t(runsAlong ? { en: 'Along', es: 'A lo largo' } : { en: 'Across', es: 'A lo ancho' })}
              />
              {purposeOf(cut)}
            </span>
          </td>
          <td class="end"><b>{formatLength(cut.measure)}</b></td>
        </tr>
      {/each}
    </tbody>
  </Table>
  {#if cuts.length > listed}
    <Button wide onclick={() => (listed += PAGE)}>{t({ en: 'Show more cuts', es: 'Ver más cortes' })}</Button>
  {/if}
{/if}
{#if sizes.length > 0}
  <h3>{t({ en: 'Offcuts', es: 'Sobrantes' })}</h3>
  <ul class="plain-list numeric">
    {#each sizes.slice(0, listed) as size, index (index)}<li>{formatSize(...size)}</li>{/each}
  </ul>
{/if}

<style>
  tbody tr {
    position: relative;
  }
  button {
    padding: 0;
    border: none;
    background: none;
    outline: none;
  }
  /* The whole row is the target. */
  button::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  button:focus-visible::after {
    outline: 3px solid var(--focus);
    outline-offset: -3px;
  }
</style>

<!-- @component A line at the foot of the canvas: the selected part, and what is wrong where it lies. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { surroundingsOf } from '../../../engine/editing/edits.ts';
  import { placedBounds } from '../../../engine/editing/placed-parts.ts';
  import { sizeOf } from '../../../engine/geometry/bounds.ts';
  import { labelOf } from '../../../engine/toolpath/laid-parts.ts';
  import { formatSize, t } from '../../language/index.ts';
  import type { Editor } from './editor.svelte.ts';
  import { describeHit } from './highlights.ts';
  import { layoutName } from './names.ts';
  import type { Held } from './part-tool.svelte.ts';

  const { editor, held }: { editor: Editor; held?: Held } = $props();
  const HOW_TO_MARK = {
    en: 'Draw around the flaw, or tap it. Tap a mark to remove it.',
    es: 'Rodee el defecto o tóquelo. Toque una marca para quitarla.',
  };

  const { selection, dropTarget } = $derived(editor);
  const hitsAtRest = $derived(selection ? [...surroundingsOf(editor.job, selection.at).hits(selection.placement)] : []);
  const hit = $derived(dropTarget === undefined ? (held?.hits ?? hitsAtRest).at(0) : undefined);
  const detail = $derived.by(() => {
    if (!selection) return '';
    if (dropTarget !== undefined) return `→ ${layoutName(dropTarget)}`;
    return hit ? t(describeHit(editor, hit)) : formatSize(...sizeOf(placedBounds(selection.part, selection.placement)));
  });
</script>

<div class="place" role="status">
  {#if editor.markingFlaws}
    <p class="row">{t(HOW_TO_MARK)}</p>
  {:else if selection}
    <p class={['row', { hit }]}>
      {#if hit}<TriangleAlert size={18} aria-hidden="true" />{/if}
      <b class="truncate">{labelOf(selection.part)}</b>
      <span class="truncate">{detail}</span>
    </p>
  {/if}
</div>

<style>
  .place {
    position: absolute;
    inset: auto 156px var(--space-2) var(--space-2);
    display: flex;
    pointer-events: none;
  }
  p {
    min-width: 0;
    min-height: var(--target);
    padding: 0 var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .hit {
    border-color: var(--danger);
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>

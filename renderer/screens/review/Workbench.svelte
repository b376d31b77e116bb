<!-- @component The layout in view, with the tools that edit it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { placedBounds } from '../../../engine/editing/placed-parts.ts';
  import { boundsOf } from '../../../engine/geometry/ring.ts';
  import type { Layout, Stock } from '../../../engine/model/job.ts';
  import LayoutCanvas from '../../canvas/LayoutCanvas.svelte';
  import type { OverlayItem } from '../../canvas/overlay.ts';
  import { formatNumber, t } from '../../language/index.ts';
  import CanvasNote from './CanvasNote.svelte';
  import type { Editor } from './editor.svelte.ts';
  import { FlawTool } from './flaw-tool.svelte.ts';
  import FlawBar from './FlawBar.svelte';
  import { highlightsAtRest, highlightsInHand } from './highlights.ts';
  import { editByKey } from './keys.ts';
  import LayoutHeader from './LayoutHeader.svelte';
  import { layoutName } from './names.ts';
  import { PartTool } from './part-tool.svelte.ts';
  import PartBar from './PartBar.svelte';

  const { editor, layout, stock }: { editor: Editor; layout: Layout; stock: Stock } = $props();

  let canvas = $state<LayoutCanvas>();
  const partTool = $derived(new PartTool(editor, () => canvas?.viewport.camera.scale ?? 1));
  const flawTool = $derived(new FlawTool(editor));
  const { selection, markingFlaws } = $derived(editor);
  const { held, handle } = $derived(partTool);

  const overlay = $derived.by((): OverlayItem[] => {
    const items = held ? highlightsInHand(editor, held) : highlightsAtRest(editor);
    const angle = (held ?? selection)?.placement.rotation ?? 0;
    if (handle) items.push({ kind: 'badge', at: handle, text: `↻ ${formatNumber(angle, 1)}°`, tone: 'accent' });
    if (flawTool.draft) items.push({ kind: 'region', region: { outline: flawTool.draft, holes: [] }, tone: 'danger' });
    return items;
  });

  $effect(() => {
    const cut = editor.chosenCut === undefined ? undefined : layout.cuts?.at(editor.chosenCut);
    const bounds = selection ? placedBounds(selection.part, selection.placement) : cut && boundsOf([cut.from, cut.to]);
    if (bounds) untrack(() => canvas?.viewport.reveal(bounds));
  });

  // The button that placed or took off a part may have gone with it; the keyboard then goes on from the canvas.
  let wasBusy = false;
  $effect(() => {
    const isBusy = selection !== undefined || markingFlaws;
    if ((isBusy || wasBusy) && document.activeElement === document.body) canvas?.focus();
    wasBusy = isBusy;
  });
</script>

<div class="bench">
  <LayoutHeader {editor} {layout} {stock} />
  <div class="table" style:--canvas-cursor={markingFlaws ? 'crosshair' : held && 'grabbing'}>
    <LayoutCanvas
      bind:this={canvas}
      job={editor.job}
      {layout}
      {overlay}
      subject={editor.index}
      lifted={held && selection?.at.placement}
      tool={markingFlaws ? flawTool : partTool}
      label={`${layoutName(editor.index)}. ${t({ en: 'N selects the next part.', es: 'N selecciona la pieza siguiente.' })}`}
      onkeydown={(event) => editByKey(editor, event)}
    />
    <CanvasNote {editor} {held} />
  </div>
  <div class="row bar">
    {#if markingFlaws}
      <FlawBar tool={flawTool} {stock} ondone={() => editor.putDown()} />
    {:else if selection}
      <PartBar {editor} {selection} />
    {:else}
      <p class="muted">
        {t({
          en: 'Drag a part to move it. Tap it to turn, flip or pin it.',
          es: 'Arrastre una pieza para moverla. Tóquela para girarla, voltearla o fijarla.',
        })}
      </p>
    {/if}
  </div>
</div>

<style>
  :global(body):has(.bench) {
    --notice-lift: 116px;
  }
  .bench {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-3);
    min-height: 0;
  }
  .table {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 160px;
  }
  .bar {
    container-type: inline-size;
    flex-wrap: wrap;
    justify-content: center;
    min-height: var(--target);
  }
</style>

<!-- @component Edits a draft with the pointer. The panel beside it does the same from the keyboard. -->
<script lang="ts">
  import { distanceBetween } from '../../../../engine/geometry/ring.ts';
  import type { Point, Region, Ring } from '../../../../engine/model/shape.ts';
  import { midpointAfter, type Draft } from './draft.svelte.ts';
  import type { View } from './view.svelte.ts';

  /** On a curve, only corners this many pixels apart get a handle; zooming in shows more. */
  const HANDLE_SPACING = 22;
  const { draft, view }: { draft: Draft; view: View } = $props();
  /** Is given how far the pointer has gone since it was pressed, in millimetres. */
  let drag: { from: Point; follow: (dx: number, dy: number) => void } | undefined;

  const ring = $derived(draft.isEditable ? draft.line.outline : []);
  const corners = $derived(spacedCorners(ring));
  const longEdges = $derived(
    corners.filter((i) => distanceBetween(ring[i], midpointAfter(ring, i)) * view.scale > 1.5 * HANDLE_SPACING),
  );

  function spacedCorners(points: Ring): number[] {
    let last: Point = [Infinity, Infinity];
    return [...points.keys()].filter((i) => {
      const isShown = i === draft.corner || distanceBetween(last, points[i]) * view.scale >= HANDLE_SPACING;
      if (isShown) last = points[i];
      return isShown;
    });
  }

  function pathOf({ outline, holes }: Region): string {
    return [outline, ...holes]
      .map((line) => `M${line.map((point) => view.toScreen(point).join(' ')).join('L')}Z`)
      .join('');
  }

  function begin(event: PointerEvent, follow: (dx: number, dy: number) => void): void {
    event.stopPropagation();
    if (event.target instanceof SVGElement)
      (event.target.ownerSVGElement ?? event.target).setPointerCapture(event.pointerId);
    drag = { from: [event.clientX, event.clientY], follow };
  }

  function pan(event: PointerEvent): void {
    const [x, y] = view.centre;
    begin(event, (dx, dy) => (view.centre = [x - dx, y - dy]));
  }

  function grab(event: PointerEvent, line: number, corner?: number): void {
    draft.choose(line, corner);
    if (line === 0 && corner === undefined) return;
    const [[x, y], before] = [draft.position, draft.lines];
    begin(event, (dx, dy) => {
      if (draft.lines === before) draft.remember();
      draft.moveTo([Math.round(x + dx), Math.round(y + dy)]);
    });
  }

  function split(event: PointerEvent, corner: number): void {
    draft.addCornerAfter(corner);
    grab(event, draft.chosen, corner + 1);
  }

  function move({ clientX, clientY }: PointerEvent): void {
    drag?.follow((clientX - drag.from[0]) / view.scale, (drag.from[1] - clientY) / view.scale);
  }
</script>

{#snippet handle(kind: string, point: Point, onpointerdown: (event: PointerEvent) => void)}
  {@const [cx, cy] = view.toScreen(point)}
  <g class={kind} role="presentation" {onpointerdown}>
    <circle class="reach" {cx} {cy} r="16" />
    <circle {cx} {cy} r={kind === 'middle' ? 4.5 : 7} />
  </g>
{/snippet}

<div bind:clientWidth={view.width} bind:clientHeight={view.height}>
  <svg
    role="presentation"
    onpointerdown={pan}
    onpointermove={move}
    onlostpointercapture={() => (drag = undefined)}
    onwheel={({ deltaY }) => view.zoomBy(deltaY < 0 ? 1.2 : 1 / 1.2)}
  >
    {#each draft.lines as line, index (index)}
      <path
        role="presentation"
        class={[line.role, { graded: line.quality > 0, chosen: index === draft.chosen && draft.isEditable }]}
        d={pathOf(line)}
        onpointerdown={(event) => grab(event, index)}
      />
    {/each}
    {#each longEdges as corner (corner)}
      {@render handle('middle', midpointAfter(ring, corner), (event) => split(event, corner))}
    {/each}
    {#each corners as corner (corner)}
      {@render handle(corner === draft.corner ? 'corner held' : 'corner', ring[corner], (event) =>
        grab(event, draft.chosen, corner),
      )}
    {/each}
  </svg>
</div>

<style>
  div,
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  path {
    fill: var(--part-8);
    fill-rule: evenodd;
    stroke: var(--part-edge);
    stroke-linejoin: round;
  }
  .hole {
    fill: var(--canvas);
    cursor: move;
  }
  .zone {
    fill: color-mix(in srgb, var(--danger) 70%, transparent);
    cursor: move;
  }
  .graded {
    fill: color-mix(in srgb, var(--brand) 70%, transparent);
  }
  .chosen,
  circle {
    stroke: var(--accent);
    stroke-width: 2;
  }
  circle {
    fill: var(--surface);
    cursor: move;
  }
  .held circle {
    fill: var(--accent);
  }
  .middle circle {
    stroke-width: 1;
    cursor: copy;
  }
  g circle.reach {
    fill: transparent;
    stroke: none;
  }
</style>

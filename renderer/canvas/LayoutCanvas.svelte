<!-- @component One layout, to pan and zoom by mouse, finger or keyboard. It fills its parent. -->
<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Attachment } from 'svelte/attachments';
  import { lookUp, type Job, type Layout } from '../../engine/model/job.ts';
  import { placeRegion } from '../../engine/model/pose.ts';
  import type { Region } from '../../engine/model/shape.ts';
  import { t } from '../language/index.ts';
  import { IconButton } from '../ui/index.ts';
  import { ARROWS } from './arrows.ts';
  import { Gestures, type Tool } from './gestures.ts';
  import type { OverlayItem, OverlayShape } from './overlay.ts';
  import { currentPalette } from './palette.ts';
  import { Picture } from './picture.ts';
  import { Stage } from './stage.ts';
  import { Viewport } from './viewport.svelte.ts';

  interface Props {
    job: Job;
    layout: Layout;
    /** Read aloud. */
    label: string;
    overlay?: OverlayItem[];
    /** Pales the parts, for a path to be drawn over them. */
    faded?: boolean;
    /** The placement that is being dragged. */
    lifted?: number;
    /** The view starts afresh when this changes; by default, with each new layout. */
    subject?: unknown;
    tool?: Tool;
    /** Gets each key first, and keeps it from the view with `preventDefault`. */
    onkeydown?: (event: KeyboardEvent) => void;
  }

  const { job, layout, label, overlay = [], faded, lifted, subject, tool, onkeydown }: Props = $props();

  const ZOOM_STEP = 1.5;
  const PAN_STEP = 80;

  let view = $state<HTMLElement>();
  const picture = $derived(new Picture(job, layout, { faded, lifted }));
  const palette = $derived(currentPalette());
  const partOf = $derived(lookUp(job.parts));
  const shownSubject = $derived(subject ?? layout);
  export const viewport = new Viewport(() => picture.bounds);
  const gestures = new Gestures(viewport, () => tool);

  $effect.pre(() => {
    void shownSubject;
    viewport.follow();
  });

  export function focus(): void {
    view?.focus();
  }

  function regionOf(shape: OverlayShape): Region {
    return shape.kind === 'part' ? placeRegion(partOf(shape.placement.part), shape.placement) : shape.region;
  }

  const paint: Attachment<HTMLCanvasElement> = (canvas) => {
    const stage = new Stage(canvas);
    $effect(() => {
      const { camera, moving } = viewport;
      if (camera.width === 0 || camera.height === 0) return;
      stage.show({ picture, palette, camera, moving });
      $effect(() => stage.showOverlay(overlay, regionOf));
    });
    return () => stage.remove();
  };

  function press(event: KeyboardEvent): void {
    if (event.key === 'Escape' && gestures.cancel()) return;
    onkeydown?.(event);
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS.get(event.key);
    if (arrow) viewport.pan([-arrow[0] * PAN_STEP, arrow[1] * PAN_STEP]);
    else if (event.key === '+' || event.key === '=') viewport.zoom(ZOOM_STEP);
    else if (event.key === '-') viewport.zoom(1 / ZOOM_STEP);
    else if (event.key === '0') viewport.showAll();
    else return;
    event.preventDefault();
  }
</script>

<div class="frame">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    bind:this={view}
    class="view"
    role="application"
    aria-label={label}
    tabindex="0"
    bind:clientWidth={viewport.width}
    bind:clientHeight={viewport.height}
    onkeydown={press}
    {@attach (element) => gestures.listen(element)}
  >
    <canvas {@attach paint}></canvas>
  </div>
  <div class="zoom">
    <IconButton icon={Minus} label={t({ en: 'Zoom out', es: 'Alejar' })} onclick={() => viewport.zoom(1 / ZOOM_STEP)} />
    <IconButton icon={Plus} label={t({ en: 'Zoom in', es: 'Acercar' })} onclick={() => viewport.zoom(ZOOM_STEP)} />
    <IconButton icon={Maximize} label={t({ en: 'Show all', es: 'Ver todo' })} onclick={() => viewport.showAll()} />
  </div>
</div>

<style>
  .frame {
    position: relative;
    flex: 1;
    width: 100%;
    height: 100%;
    min-height: 160px;
    overflow: hidden;
    border-radius: var(--radius-large);
    background: var(--canvas);
  }
  .view {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    outline-offset: -3px;
    cursor: var(--canvas-cursor, grab);
    touch-action: none;
    user-select: none;
  }
  canvas {
    display: block;
    pointer-events: none;
  }
  .zoom {
    position: absolute;
    right: var(--space-2);
    bottom: var(--space-2);
    display: flex;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
</style>

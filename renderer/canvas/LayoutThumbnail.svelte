<!-- @component A small picture of a layout that fills its parent. It is decoration: name the layout beside it. -->
<script lang="ts">
  import type { Attachment } from 'svelte/attachments';
  import type { Job, Layout } from '../../engine/model/job.ts';
  import { fitting, openingOf } from './camera.ts';
  import { currentPalette } from './palette.ts';
  import { Picture } from './picture.ts';
  import { paintOn } from './snapshot.ts';

  let { job, layout }: { job: Job; layout: Layout } = $props();

  let width = $state(0);
  let height = $state(0);
  let seen = $state(false);
  // An edit makes a new job but leaves most layouts as they were; those are not painted again.
  const parts = $derived(job.parts);
  const stock = $derived(job.stock);
  const margin = $derived(job.margin);
  const shown = $derived(layout);

  const watch: Attachment = (element) => {
    const observer = new IntersectionObserver((entries) => (seen = entries.some((entry) => entry.isIntersecting)));
    observer.observe(element);
    return () => observer.disconnect();
  };

  const paint: Attachment<HTMLCanvasElement> = (canvas) => {
    if (!seen || width === 0 || height === 0) return;
    const picture = new Picture({ parts, stock, margin }, shown, { plain: true });
    const camera = fitting(openingOf(picture.bounds), width, height, 1);
    paintOn(canvas, picture, currentPalette(), camera, Math.max(2, devicePixelRatio));
  };
</script>

<span bind:clientWidth={width} bind:clientHeight={height} aria-hidden="true" {@attach watch}>
  <canvas {@attach paint}></canvas>
</span>

<style>
  span {
    position: relative;
    display: block;
    width: 100%;
    height: 100%;
    min-height: 48px;
  }

  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
</style>

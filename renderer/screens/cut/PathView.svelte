<!-- @component The layout with the tool's path over it, and the path's figures. -->
<script lang="ts">
  import { PlacedParts } from '../../../engine/editing/placed-parts.ts';
  import type { Tool } from '../../canvas/gestures.ts';
  import LayoutCanvas from '../../canvas/LayoutCanvas.svelte';
  import { formatDuration, formatLongLength, formatNumber, t } from '../../language/index.ts';
  import { Stat } from '../../ui/index.ts';
  import type { CutPlan } from './cut-plan.svelte.ts';
  import { numberBadges, numberSpots, pathOverlay } from './path-overlay.ts';

  const { plan }: { plan: CutPlan } = $props();

  const layout = $derived(plan.job.result.layouts[plan.index]);
  const parts = $derived(new PlacedParts(plan.job, layout));
  const shown = $derived(plan.isEmpty || plan.refusal ? undefined : plan.preview);
  const path = $derived(shown ? pathOverlay(shown) : []);
  const spots = $derived(plan.preview ? numberSpots(plan.job, layout, plan.preview, plan.isSawn) : []);
  let canvas = $state<LayoutCanvas>();
  const overlay = $derived([...path, ...(canvas ? numberBadges(spots, canvas.viewport.camera, plan.includes) : [])]);

  const tool: Tool = {
    tap({ at, reach }) {
      const placement = parts.at(at, reach);
      if (placement !== undefined) plan.pick(placement);
    },
    grab: () => undefined,
  };
</script>

<div class="canvas">
  <LayoutCanvas
    bind:this={canvas}
    job={plan.job}
    {layout}
    {overlay}
    {tool}
    faded={plan.preview !== undefined}
    label={t({ en: 'Path of the tool', es: 'Recorrido de la herramienta' })}
  />
</div>
<div class="figures">
  {#if shown}
    {@const { cutLength, penLength, travel, seconds } = shown.figures}
    <Stat label={t({ en: 'Estimated time', es: 'Tiempo estimado' })} value={formatDuration(seconds)} />
    <div class="key cut"><Stat label={t({ en: 'Cut', es: 'Corte' })} value={formatLongLength(cutLength)} /></div>
    {#if penLength > 0}
      <div class="key pen"><Stat label={t({ en: 'Pen', es: 'Pluma' })} value={formatLongLength(penLength)} /></div>
    {/if}
    <div class="key travel"><Stat label={t({ en: 'Travel', es: 'En vacío' })} value={formatLongLength(travel)} /></div>
    {#if shown.frames.length > 1}
      <Stat label={t({ en: 'Frames', es: 'Tramos' })} value={formatNumber(shown.frames.length)} />
    {/if}
  {/if}
</div>

<style>
  .canvas {
    flex: 1;
    min-height: 160px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
  }
  .figures {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: var(--space-2) 40px;
    min-height: 48px;
  }
  .key {
    display: flex;
    gap: var(--space-2);
  }
  .key::before {
    content: '';
    width: 20px;
    margin-top: 8px;
    border-top: 3px solid var(--focus);
  }
  .pen::before {
    border-top: 2px solid var(--success);
  }
  .travel::before {
    border-top: 2px dashed var(--text-muted);
  }
</style>

<!-- @component The table from above, with its zero and the way its axes run. -->
<script lang="ts">
  import type { Machine } from '../../../engine/toolpath/machine.ts';

  const { machine }: { machine: Machine } = $props();

  const right = $derived(machine.origin.endsWith('right') ? -1 : 1);
  const down = $derived(machine.origin.startsWith('upper') ? 1 : -1);
  const [x, y] = $derived(machine.origin === 'centre' ? [130, 70] : [130 - 106 * right, 70 - 46 * down]);
  const [along, across] = $derived(machine.swapAxes ? ['Y', 'X'] : ['X', 'Y']);
</script>

<svg viewBox="0 0 260 140" aria-hidden="true">
  <rect x="8" y="8" width="244" height="124" rx="8" />
  <path d="M{x} {y}h{70 * right}m{-7 * right} -5l{7 * right} 5l{-7 * right} 5" />
  <path d="M{x} {y}v{38 * down}m-5 {-7 * down}l5 {7 * down}l5 {-7 * down}" />
  <circle cx={x} cy={y} r="5" />
  <text x={x + 82 * right} {y}>{along}</text>
  <text {x} y={y + 50 * down}>{across}</text>
</svg>

<style>
  svg {
    width: 100%;
    height: 150px;
  }
  rect {
    fill: var(--surface-sunken);
    stroke: var(--border-strong);
  }
  path {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  circle,
  text {
    fill: var(--accent);
    font-weight: 650;
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>

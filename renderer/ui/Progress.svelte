<script lang="ts">
  import { clamp } from '../../engine/model/numbers.ts';

  interface Props {
    label: string;
    /** From 0 to 1; absent while the end is unknown. */
    value?: number;
  }

  const { label, value }: Props = $props();
  const percent = $derived(value === undefined ? undefined : Math.round(100 * clamp(value, 0, 1)));
</script>

<div class="track" role="progressbar" aria-label={label} aria-valuenow={percent}>
  <div class={['bar', { endless: percent === undefined }]} style:width="{percent ?? 30}%"></div>
</div>

<style>
  .track {
    flex: none;
    width: 100%;
    height: 8px;
    overflow: hidden;
    border-radius: 4px;
    background: var(--border);
  }
  .bar {
    height: 100%;
    border-radius: inherit;
    background: var(--accent);
  }
  .endless {
    animation: sweep 1.4s ease-in-out infinite;
  }
  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>

<!-- @component Folds away what most operators never need. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  let { title, open = $bindable(false), children }: { title: string; open?: boolean; children: Snippet } = $props();

  /** What unfolds at the foot of a panel would otherwise open out of sight. */
  function reveal({ currentTarget }: { currentTarget: HTMLDetailsElement }): void {
    if (currentTarget.open && currentTarget.matches(':focus-within'))
      currentTarget.scrollIntoView({ block: 'nearest' });
  }
</script>

<details bind:open ontoggle={reveal}>
  <summary class="row"><ChevronRight size={18} aria-hidden="true" />{title}</summary>
  <div class="stack">{@render children()}</div>
</details>

<style>
  summary {
    min-height: var(--target);
    border-radius: var(--radius);
    font-weight: 560;
    cursor: pointer;
  }
  [open] > summary :global(svg) {
    rotate: 90deg;
  }
</style>

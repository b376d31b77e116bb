<!-- @component Styles the `<thead>` and `<tbody>` inside it, and scrolls under its header. Figures take `class="end"`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, children }: { label: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="group" aria-label={label} tabindex="0">
  <table aria-label={label}>{@render children()}</table>
</div>

<style>
  div {
    position: relative;
    min-height: 0;
    overflow: auto;
    outline-offset: -3px;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  table :global(:where(th, td)) {
    height: var(--target);
    padding: var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--border);
    font-weight: inherit;
    text-align: start;
  }
  table :global(:where(thead th, thead td)) {
    position: sticky;
    z-index: 2;
    top: 0;
    height: 36px;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 560;
    white-space: nowrap;
  }
  table :global(tbody tr:last-child > *) {
    border-bottom: none;
  }
  table :global(tr.selected) {
    background: var(--accent-soft);
  }
  table :global(.end) {
    font-variant-numeric: tabular-nums;
    text-align: end;
    white-space: nowrap;
  }
</style>

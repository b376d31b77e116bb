<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from '../state/notices.svelte.ts';

  const { tone, children }: { tone?: Tone; children: Snippet } = $props();
  const token = $derived(tone === 'info' ? 'accent' : tone);
</script>

<span style:color={token && `var(--${token})`} style:background={token && `var(--${token}-soft)`}>
  {@render children()}
</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
    padding: 2px var(--space-2);
    border-radius: 12px;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 560;
    white-space: nowrap;
  }
</style>

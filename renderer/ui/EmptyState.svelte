<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    icon: LucideIcon;
    title: string;
    /** What to do next. */
    text: string;
    /** The buttons that do it. */
    children?: Snippet;
  }

  const { icon: Icon, title, text, children }: Props = $props();
</script>

<div class="empty">
  <span class="icon"><Icon size={28} aria-hidden="true" /></span>
  <h2>{title}</h2>
  <p class="muted">{text}</p>
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    padding: var(--space-5);
    text-align: center;
  }
  .icon {
    display: grid;
    flex: none;
    place-items: center;
    width: 60px;
    height: 60px;
    margin-bottom: var(--space-1);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  p {
    max-width: 52ch;
    text-wrap: balance;
  }
  .row {
    flex-wrap: wrap;
    justify-content: center;
    margin-top: var(--space-3);
  }
</style>

<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title?: string;
    /** The content reaches the edges, as a table or a canvas should. */
    flush?: boolean;
    /** Takes the height that is left, and scrolls inside. */
    fill?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, flush, fill, actions, children }: Props = $props();
</script>

<section class={{ flush, fill }}>
  {#if title || actions}
    <div class="head">
      {#if title}<h2>{title}</h2>{/if}
      {#if actions}<div class="row actions">{@render actions()}</div>{/if}
    </div>
  {/if}
  <div class="body">{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .head {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4) 0;
  }
  .actions {
    margin-left: auto;
  }
  .body {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: var(--space-3);
    min-height: 0;
    padding: var(--space-4);
  }
  .head + .body {
    padding-top: var(--space-3);
  }
  .flush > .head {
    padding-bottom: var(--space-3);
  }
  section.flush > .body {
    gap: 0;
    padding: 0;
  }
  .fill {
    flex: 1 1 0;
    min-height: 0;
  }
  .fill > .body {
    overflow: auto;
  }
</style>

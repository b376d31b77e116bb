<!-- @component The frame of a screen: a heading with actions, the content, and an optional side panel. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    subtitle?: string;
    /** For the steps of a job, which the bar above names already. The title is still read aloud. */
    hideTitle?: boolean;
    /** The content is as high as the window, in place of scrolling. */
    fill?: boolean;
    actions?: Snippet;
    /** Scrolls on its own, to the right of the content. */
    aside?: Snippet;
    /** Stays in view under the side panel: the place of the button that leads to the next step. */
    next?: Snippet;
    children: Snippet;
  }

  const { title, subtitle, hideTitle, fill, actions, aside, next, children }: Props = $props();
</script>

<div class="page">
  <div class={['content', { fill, titled: !hideTitle }]}>
    <div class={['head', { 'visually-hidden': hideTitle && !actions }]}>
      <div class={{ 'visually-hidden': hideTitle }}>
        <h1 tabindex="-1">{title}</h1>
        {#if subtitle}<p class="muted">{subtitle}</p>{/if}
      </div>
      {#if actions}<div class="row actions">{@render actions()}</div>{/if}
    </div>
    {@render children()}
  </div>
  {#if aside || next}
    <div class="aside">
      <div class="panel">{@render aside?.()}</div>
      {#if next}<div class="next">{@render next()}</div>{/if}
    </div>
  {/if}
</div>

<style>
  .page {
    display: flex;
    height: 100%;
  }
  .content,
  .panel {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-4);
    min-width: 0;
    min-height: 0;
    padding: var(--space-4) 20px;
    overflow: auto;
  }
  .titled {
    padding: 20px var(--space-5);
  }
  :is(.content:not(.fill), .panel) > :global(*) {
    flex-shrink: 0;
  }
  .head {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-4);
  }
  .titled > .head {
    min-height: var(--target);
  }
  .actions {
    flex-wrap: wrap;
    justify-content: flex-end;
    margin-left: auto;
  }
  .aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 356px;
    border-left: 1px solid var(--border);
    background: var(--surface);
  }
  .next {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    padding: var(--space-3) 20px var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>

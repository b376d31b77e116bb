<!-- @component A button that opens a list of actions. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';

  interface Item {
    label: string;
    hint?: string;
    icon?: LucideIcon;
    disabled?: boolean;
    onselect: () => void;
  }

  interface Props extends Omit<ComponentProps<typeof Button>, 'children'> {
    label: string;
    items: readonly Item[];
  }

  const { label, items, ...button }: Props = $props();
  const id = $props.id();
</script>

<Button {...button} popovertarget={id} style="anchor-name: --{id}">
  {label}<ChevronDown size={18} aria-hidden="true" />
</Button>
<div {id} popover="auto" role="group" aria-label={label} style:position-anchor="--{id}">
  {#each items as item (item.label)}
    <button
      type="button"
      popovertarget={id}
      popovertargetaction="hide"
      disabled={item.disabled}
      onclick={item.onselect}
    >
      {#if item.icon}<item.icon size={20} aria-hidden="true" />{/if}
      <span>
        {item.label}
        {#if item.hint}<span class="hint small muted">{item.hint}</span>{/if}
      </span>
    </button>
  {/each}
</div>

<style>
  [popover] {
    min-width: 230px;
    max-height: 90vh;
    padding: 6px;
    border: none;
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow-raised);
    color: inherit;
  }
  /* A browser without anchors shows the list in the middle of the window. */
  @supports (position-area: bottom) {
    [popover] {
      inset: auto;
      width: max-content;
      margin: 6px 0;
      position-area: bottom span-left;
      position-try-fallbacks:
        flip-block,
        flip-inline,
        flip-block flip-inline;
    }
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    width: 100%;
    min-height: var(--target);
    padding: var(--space-1) var(--space-3);
    border: none;
    border-radius: var(--radius);
    outline-offset: -3px;
    background: none;
    text-align: start;
  }
  button:enabled:hover {
    background: var(--accent-soft);
  }
  button:disabled {
    opacity: 0.42;
    cursor: default;
  }
  .hint {
    display: block;
  }
</style>

<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    /** A screen has one primary button: the next thing to do. */
    variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
    size?: 'normal' | 'large';
    icon?: LucideIcon;
    /** Shows a spinner, and takes no press. */
    busy?: boolean;
    /** Fills the width of its parent. */
    wide?: boolean;
  }

  const { variant = 'secondary', size = 'normal', icon, busy, wide, disabled, children, ...rest }: Props = $props();
  const Icon = $derived(busy ? LoaderCircle : icon);
</script>

<button type="button" {...rest} class={[variant, size, { wide, busy, square: !children }]} disabled={disabled || busy}>
  {#if Icon}<Icon size={20} aria-hidden="true" />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    min-height: var(--target);
    padding: 0 var(--space-4);
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: none;
    font-weight: 560;
    white-space: nowrap;
    transition: background-color 0.12s;
  }
  .large {
    min-height: 54px;
    padding: 0 var(--space-5);
    font-size: var(--text-large);
  }
  .wide {
    width: 100%;
  }
  .square {
    width: var(--target);
    padding: 0;
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:enabled:hover {
    background: var(--accent-hover);
  }
  .secondary,
  .danger {
    border-color: var(--border-strong);
    background: var(--surface);
  }
  :is(.secondary, .quiet):enabled:hover {
    background: color-mix(in srgb, var(--text) 8%, transparent);
  }
  .danger {
    border-color: var(--danger);
    color: var(--danger);
  }
  .danger:enabled:hover {
    background: var(--danger-soft);
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  button:disabled {
    cursor: default;
  }
  button:disabled:not(.busy),
  button[aria-disabled='true'] {
    opacity: 0.42;
  }
  .busy :global(svg) {
    animation: spin 1s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
</style>

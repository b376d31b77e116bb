<!-- @component Modal for as long as it is mounted: put it in an `{#if}` block. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { t } from '../language/index.ts';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    /** `large` has a fixed height, for a drawing to fill. */
    size?: 'small' | 'medium' | 'large';
    /** Escape, or the cross. */
    onclose: () => void;
    /** Enter, or an action with `type="submit"`, once every field is valid. */
    onsubmit?: () => void;
    children: Snippet;
    actions?: Snippet;
  }

  const { title, size = 'small', onclose, onsubmit, children, actions }: Props = $props();
  const id = $props.id();

  function showModal(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }

  const instead = (action?: () => void) => (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
    action?.();
  };
</script>

<dialog class={size} aria-labelledby={id} oncancel={instead(onclose)} {@attach showModal}>
  <form onsubmit={instead(onsubmit)}>
    <h2 {id}>{title}</h2>
    <div class="body">{@render children()}</div>
    {#if actions}<div class="actions">{@render actions()}</div>{/if}
    <div class="close"><IconButton icon={X} label={t({ en: 'Close', es: 'Cerrar' })} onclick={onclose} /></div>
  </form>
</dialog>

<style>
  dialog {
    width: 500px;
    max-width: calc(100vw - 32px);
    max-height: calc(100vh - 32px);
    padding: 0;
    border: none;
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow-raised);
    color: inherit;
    font-size: var(--text-body);
  }
  dialog::backdrop {
    background: var(--backdrop);
  }
  .medium {
    width: 740px;
  }
  .large {
    width: 1180px;
    height: 800px;
  }
  form {
    display: flex;
    flex-direction: column;
    height: 100%;
    max-height: inherit;
  }
  h2 {
    padding: 20px 64px var(--space-3) var(--space-5);
    font-size: 20px;
    overflow-wrap: anywhere;
  }
  .body {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: var(--space-4);
    min-height: 0;
    padding: var(--space-1) var(--space-5) var(--space-5);
    overflow: auto;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--border);
  }
  .close {
    position: absolute;
    top: 10px;
    right: 10px;
  }
</style>

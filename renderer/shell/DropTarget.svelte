<!-- @component Takes files dropped anywhere in the window, and a cut list pasted outside a field. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { host } from '../host/host.ts';
  import { t } from '../language/index.ts';
  import { importing } from '../screens/setup/import/importing.svelte.ts';
  import { attempt, navigation } from '../state/index.ts';
  import { openFiles } from './commands.ts';

  /** The drag enters each element before it leaves the last one. */
  let depth = $state(0);

  const forFiles = (handle: (files: File[]) => void) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    handle([...event.dataTransfer.files]);
  };

  function drop(files: File[]): void {
    depth = 0;
    void attempt(async () => openFiles(await host.readFiles(files)));
  }

  function paste({ clipboardData, target }: ClipboardEvent): void {
    const isTyping = target instanceof Element && target.closest('input, textarea, dialog');
    if (isTyping || (navigation.screen !== 'start' && navigation.screen !== 'setup')) return;
    const text = clipboardData?.getData('text/plain');
    if (text?.trim()) importing.beginPasted(text);
  }
</script>

<svelte:window
  ondragenter={forFiles(() => depth++)}
  ondragleave={forFiles(() => (depth = Math.max(0, depth - 1)))}
  ondragover={forFiles(() => (depth ||= 1))}
  ondrop={forFiles(drop)}
  onpaste={paste}
/>

{#if depth > 0}
  <div>
    <FileDown size={56} strokeWidth={1.5} aria-hidden="true" />
    {t({ en: 'Drop to open', es: 'Suelte para abrir' })}
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 10;
    inset: var(--space-3);
    display: grid;
    place-content: center;
    justify-items: center;
    gap: var(--space-3);
    border: 3px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
    color: var(--accent);
    font-size: var(--text-figure);
    font-weight: 650;
    pointer-events: none;
  }
</style>

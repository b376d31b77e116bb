<!-- @component Why the result cannot be cut: one fault at a time, which leads to its parts. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Fault } from '../../../engine/nest/verify/fault.ts';
  import { sentence, t } from '../../language/index.ts';
  import { Notice } from '../../ui/index.ts';
  import type { Editor } from './editor.svelte.ts';
  import { layoutName } from './names.ts';

  const { editor, fault }: { editor: Editor; fault: Fault } = $props();

  const { layout, placements, text } = $derived(fault);
  const more = $derived(editor.faults.length - 1);
</script>

<Notice tone="danger" title={t({ en: 'This cannot be cut yet', es: 'Aún no se puede cortar' })}>
  {#if layout === undefined}
    <p class="small">{sentence(text)}.</p>
  {:else}
    <button type="button" class="row small" onclick={() => editor.show(layout, placements.at(0))}>
      {layoutName(layout)}: {t(text)}
      <ChevronRight size={16} aria-hidden="true" />
    </button>
  {/if}
  <p class="small">
    {#if more > 0}{t({ en: `And ${more} more.`, es: `Y ${more} más.` })}{/if}
    {#if editor.hasClashingPins}
      {t({ en: 'Move or unpin the pinned parts in red.', es: 'Mueva o suelte las piezas fijadas en rojo.' })}
    {:else}
      {t({ en: 'Move the parts, undo, or nest again.', es: 'Mueva las piezas, deshaga o anide de nuevo.' })}
    {/if}
  </p>
</Notice>

<style>
  button {
    justify-content: space-between;
    width: 100%;
    min-height: var(--target);
    padding: 0;
    border: none;
    background: none;
    color: var(--danger);
    text-align: start;
  }
  button:hover {
    text-decoration: underline;
  }
</style>

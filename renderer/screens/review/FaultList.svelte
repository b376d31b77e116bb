<!-- @component Why the result cannot be cut. A fault leads to its parts. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { t } from '../../language/index.ts';
  import { Notice } from '../../ui/index.ts';
  import type { Editor } from './editor.svelte.ts';
  import { layoutName } from './names.ts';

  const { editor }: { editor: Editor } = $props();
  const MOST_LISTED = 2;

  const { faults } = $derived(editor);
  const more = $derived(faults.length - MOST_LISTED);
  const hasSeveralLayouts = $derived(editor.job.result.layouts.length > 1);
</script>

<Notice tone="danger" title={t({ en: 'This cannot be cut yet', es: 'Aún no se puede cortar' })}>
  <ul class="plain-list small">
    {#each faults.slice(0, MOST_LISTED) as { layout, placements, text }, index (index)}
      <li>
        {#if layout === undefined}
          <p>{t(text)}</p>
        {:else}
          <button type="button" class="row" onclick={() => editor.show(layout, placements.at(0))}>
            <p>{hasSeveralLayouts ? `${layoutName(layout)}: ` : ''}{t(text)}</p>
            <ChevronRight size={16} aria-hidden="true" />
          </button>
        {/if}
      </li>
    {/each}
  </ul>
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
  p::first-letter {
    text-transform: uppercase;
  }
</style>

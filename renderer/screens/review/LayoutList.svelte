<!-- @component The layouts as thumbnails, to choose one or to drop a part on. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import LayoutThumbnail from '../../canvas/LayoutThumbnail.svelte';
  import { formatPercent, t } from '../../language/index.ts';
  import type { Editor } from './editor.svelte.ts';
  import { layoutName } from './names.ts';

  const { editor }: { editor: Editor } = $props();

  const { job, summary } = $derived(editor);
  const atFault = $derived(new Set(editor.faults.map((fault) => fault.layout)));
</script>

<ol class="plain-list" aria-label={t({ en: 'Layouts', es: 'Trazados' })}>
  {#each job.result.layouts as layout, index (index)}
    <li>
      <button
        type="button"
        class={['tile', { target: editor.dropTarget === index }]}
        data-layout={index}
        aria-current={index === editor.index}
        onclick={() => editor.show(index)}
        {@attach index > 0 && index === editor.index && ((tile) => tile.scrollIntoView({ block: 'nearest' }))}
      >
        <LayoutThumbnail {job} {layout} />
        <span class="row small numeric">
          <b class="truncate">{layoutName(index)}</b>
          {#if atFault.has(index)}
            <TriangleAlert
              size={16}
              color="var(--danger)"
              role="img"
              aria-label={t({ en: 'Not valid', es: 'No válido' })}
            />
          {:else}
            <span class="muted">{formatPercent(summary.layouts[index].density)}</span>
          {/if}
        </span>
      </button>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
    gap: var(--space-2);
  }
  .tile {
    display: grid;
    grid-template: 76px auto / minmax(0, 1fr);
    gap: var(--space-1);
    width: 100%;
    padding: var(--space-2);
  }
  li:only-child .tile {
    grid-template-rows: 120px auto;
  }
  .row {
    justify-content: space-between;
    gap: var(--space-1);
    white-space: nowrap;
  }
  .target {
    outline: 3px dashed var(--focus);
  }
</style>

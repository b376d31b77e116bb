<script lang="ts">
  import { lookUp } from '../../../engine/model/job.ts';
  import { labelOf } from '../../../engine/toolpath/laid-parts.ts';
  import { formatNumber, sentence, t, withOwnUnits } from '../../language/index.ts';
  import { Button, ShapeThumbnail } from '../../ui/index.ts';
  import { unplacedTitle } from '../nesting/figures.ts';
  import type { Editor } from './editor.svelte.ts';
  import { destinationsIn } from './names.ts';

  const { editor }: { editor: Editor } = $props();
  const id = $props.id();

  const { job } = $derived(editor);
  const partOf = $derived(lookUp(job.parts));
  /** The layout in view or, where there is none, a fresh piece. */
  const destination = $derived(destinationsIn(job).at(editor.index)?.destination);
</script>

<section aria-labelledby={id}>
  <h2 {id}>{unplacedTitle(editor.summary.unplaced)}</h2>
  <ul class="plain-list">
    {#each job.result.unplaced as entry, index (index)}
      {@const part = partOf(entry.part)}
      {@const name = labelOf(part)}
      <li>
        <ShapeThumbnail shape={part} index={job.parts.indexOf(part)} width="36px" />
        <b class="row">
          <span class="truncate" title={name}>{name}</span><span class="count">× {formatNumber(entry.quantity)}</span>
        </b>
        <Button
          aria-label={t({ en: `Place ${name}`, es: `Colocar ${name}` })}
          disabled={!destination || entry.quantity === 0}
          onclick={() => destination && editor.place(entry, destination)}
        >
          {t({ en: 'Place', es: 'Colocar' })}
        </Button>
        <p class="small">{withOwnUnits(sentence({ en: entry.reason, es: entry.translations?.es ?? entry.reason }))}</p>
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    border: 1px solid color-mix(in srgb, var(--warning) 40%, var(--surface));
    border-radius: var(--radius);
    background: var(--warning-soft);
  }
  h2 {
    padding: var(--space-3) var(--space-3) var(--space-1);
    color: var(--warning);
  }
  ul {
    max-height: 216px;
    overflow: auto;
  }
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 2px var(--space-2);
    padding: var(--space-1) var(--space-3) var(--space-2);
  }
  li + li {
    border-top: 1px solid color-mix(in srgb, var(--warning) 20%, transparent);
  }
  .count {
    flex: none;
  }
  p {
    grid-column: 1 / -1;
    overflow-wrap: anywhere;
  }
</style>

<script lang="ts">
  import LayoutThumbnail from '../../canvas/LayoutThumbnail.svelte';
  import { formatDuration, formatLength, t } from '../../language/index.ts';
  import { Badge, Button } from '../../ui/index.ts';
  import { figuresOf } from '../nesting/figures.ts';
  import type { Run } from '../nesting/run-log.svelte.ts';
  import { METHOD_LABELS } from '../setup/option-names.ts';

  interface Props {
    run: Run;
    isBest: boolean;
    isInUse: boolean;
    /** False where a flaw was marked after it. */
    isUsable: boolean;
    onuse: () => void;
  }

  const { run, isBest, isInUse, isUsable, onuse }: Props = $props();
  const MOST_PICTURES = 4;

  const { job, summary, origin } = $derived(run);
  const pictured = $derived(job.result.layouts.slice(-MOST_PICTURES));
  const gap = $derived(`${t({ en: 'Gap', es: 'Separación' })} ${formatLength(job.gap)}`);
</script>

<li class="tile" aria-current={isInUse} {@attach (card) => card.scrollIntoView({ block: 'nearest' })}>
  <div>
    <div class="row">
      <h3>{t({ en: `Run ${run.number}`, es: `Intento ${run.number}` })}</h3>
      {#if isBest}<Badge tone="success">{t({ en: 'Best', es: 'Mejor' })}</Badge>{/if}
    </div>
    <p class="truncate">
      {t(origin ? METHOD_LABELS[origin.options.method ?? 'auto'] : { en: 'Saved or edited', es: 'Guardado o editado' })}
    </p>
    <p class="small muted">{origin ? `${formatDuration(origin.seconds)} · ${gap}` : gap}</p>
  </div>
  <div class="pictures" style:--columns={pictured.length > 3 ? 2 : 1}>
    {#each pictured as layout (layout)}<LayoutThumbnail {job} {layout} />{/each}
  </div>
  <dl class="numeric">
    {#each figuresOf(job, summary) as { label, value, hint } (label)}
      <dt class="small muted truncate">{label}</dt>
      <dd><b>{value}</b></dd>
      {#if hint}<dd class="hint small muted">{hint}</dd>{/if}
    {/each}
  </dl>
  <Button wide disabled={isInUse || !isUsable} onclick={onuse}>
    {#if isInUse}{t({ en: 'In use', es: 'En uso' })}
    {:else if isUsable}{t({ en: 'Use this one', es: 'Usar este' })}
    {:else}{t({ en: 'Predates a flaw', es: 'Anterior a un defecto' })}{/if}
  </Button>
</li>

<style>
  li {
    display: grid;
    grid-template: auto minmax(100px, 1fr) auto auto / minmax(0, 1fr);
    gap: var(--space-2);
  }
  .row {
    justify-content: space-between;
    min-height: 26px;
  }
  .pictures {
    display: grid;
    grid-template-columns: repeat(var(--columns), 1fr);
    gap: var(--space-1);
    padding: var(--space-1);
    border-radius: var(--radius);
    background: var(--canvas);
  }
  dl {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    column-gap: var(--space-1);
  }
  dd {
    text-align: end;
  }
  .hint {
    grid-column: 1 / -1;
  }
</style>

<!-- @component One job of the history: its figures, its layouts, and all that happened to it. -->
<script lang="ts">
  import LayoutThumbnail from '../../canvas/LayoutThumbnail.svelte';
  import { host } from '../../host/host.ts';
  import { formatArea, formatCost, formatDateTime, formatNumber, formatPercent, t } from '../../language/index.ts';
  import { jobTitle, Reading, Task } from '../../state/index.ts';
  import { Button, Dialog, Failure, Stat } from '../../ui/index.ts';
  import type { HistoryEntry } from '../stock/book.ts';
  import { askAndCancel, reopen, repeat } from './job-actions.ts';
  import StatusBadge from './StatusBadge.svelte';
  import { timelineOf } from './timeline.ts';

  const MOST_LAYOUTS_SHOWN = 4;
  const { entry, onclose }: { entry: HistoryEntry; onclose: () => void } = $props();
  const stored = new Reading(() => host.api.history.reopen({ id: entry.id }));
  const task = new Task();
</script>

<Dialog title={jobTitle(entry.name)} size="medium" {onclose}>
  <p class="row muted"><StatusBadge {entry} />{[entry.material, entry.id].filter(Boolean).join(' · ')}</p>
  <div class="fields">
    <Stat label={t({ en: 'Yield', es: 'Aprovechamiento' })} value={formatPercent(entry.yield)} />
    <Stat
      label={t({ en: 'Parts', es: 'Piezas' })}
      value={formatNumber(entry.placed)}
      hint={entry.unplaced > 0
        ? t({ en: `${entry.unplaced} unplaced`, es: `${entry.unplaced} sin colocar` })
        : undefined}
    />
    <Stat label={t({ en: 'Layouts', es: 'Trazados' })} value={formatNumber(entry.layouts)} />
    <Stat label={t({ en: 'Material', es: 'Material' })} value={formatArea(entry.stockArea)} />
    {#if entry.cost !== null}<Stat label={t({ en: 'Cost', es: 'Coste' })} value={formatCost(entry.cost)} />{/if}
  </div>
  <div class="fields layouts">
    {#if stored.value}
      {#each stored.value.result.layouts.slice(0, MOST_LAYOUTS_SHOWN) as layout, index (index)}
        <div><LayoutThumbnail job={stored.value} {layout} /></div>
      {/each}
    {/if}
  </div>
  <ol class="plain-list stack">
    {#each timelineOf(entry) as { at, title, details }, index (index)}
      <li>
        <time class="small muted numeric" datetime={at}>{formatDateTime(at)}</time>
        <div>
          <strong>{title}</strong>
          <p class="small muted">{details}</p>
        </div>
      </li>
    {/each}
  </ol>
  <Failure of={task.failure ?? stored.failure} />
  {#snippet actions()}
    {#if entry.status === 'planned' || entry.status === 'partly-cut'}
      <span class="apart">
        <Button variant="danger" onclick={() => task.run(() => askAndCancel(entry))}>
          {t({ en: 'Call off the job', es: 'Anular el trabajo' })}
        </Button>
      </span>
    {/if}
    <Button onclick={() => task.run(() => repeat(entry))}>
      {t({ en: 'Repeat as a new job', es: 'Repetir como trabajo nuevo' })}
    </Button>
    <Button variant="primary" onclick={() => task.run(() => reopen(entry))}>
      {t({ en: 'Reopen', es: 'Reabrir' })}
    </Button>
  {/snippet}
</Dialog>

<style>
  .layouts {
    flex: none;
    align-items: stretch;
    height: 130px;
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--canvas);
  }
  .layouts div {
    position: relative;
  }
  li {
    display: grid;
    grid-template-columns: 160px minmax(0, 1fr);
    align-items: baseline;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
  .apart {
    margin-right: auto;
  }
</style>

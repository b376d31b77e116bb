<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import type { Message } from '../../../engine/model/message.ts';
  import { host } from '../../host/host.ts';
  import { formatCost, formatPercent, t } from '../../language/index.ts';
  import { Reading } from '../../state/index.ts';
  import { Card, EmptyState, Failure, Select, Stat, Table } from '../../ui/index.ts';
  import MonthChart from './MonthChart.svelte';
  import { formatFigure, lastMonths, monthName, totalOf, type Figure } from './sums.ts';

  const NAMES: Record<Figure, Message> = {
    usedArea: { en: 'Used', es: 'Usado' },
    partArea: { en: 'In parts', es: 'En piezas' },
    keptArea: { en: 'Kept as remnants', es: 'En retazos' },
    scrapArea: { en: 'Scrap', es: 'Desperdicio' },
    writtenOffArea: { en: 'Scrapped from stock', es: 'Desechado' },
    cost: { en: 'Net cost', es: 'Coste neto' },
    saved: { en: 'Saved by remnants', es: 'Ahorro con retazos' },
  };
  const SHARES = [
    { figure: 'partArea', colour: '--accent' },
    { figure: 'keptArea', colour: '--brand' },
    { figure: 'scrapArea', colour: '--border-strong' },
  ] as const;
  const COLUMNS = ['usedArea', 'partArea', 'keptArea', 'scrapArea', 'writtenOffArea', 'cost', 'saved'] as const;

  const months = lastMonths(12);
  const totals = new Reading(() => host.api.history.totals());
  let material = $state<string>();
  const materials = $derived([...new Set(totals.value?.map((row) => row.material))].sort());
  const rows = $derived(totals.value?.filter((row) => material === undefined || row.material === material) ?? []);
  const recent = $derived(rows.filter(({ month }) => months.includes(month)));
  const used = $derived(totalOf(recent, 'usedArea'));
</script>

<Failure of={totals.failure} />
{#if materials.length > 0}
  <Card>
    <div class="figures">
      <Select
        label={t({ en: 'Last 12 months', es: 'Últimos 12 meses' })}
        options={[
          { value: undefined, label: t({ en: 'All materials', es: 'Todos los materiales' }) },
          ...materials.map((name) => ({ value: name, label: name })),
        ]}
        bind:value={material}
      />
      <Stat label={t(NAMES.usedArea)} value={formatFigure('usedArea', used)} />
      {#each SHARES as { figure } (figure)}
        {@const area = totalOf(recent, figure)}
        <Stat
          label={t(NAMES[figure])}
          value={formatFigure(figure, area)}
          hint={used > 0 ? formatPercent((100 * area) / used) : undefined}
        />
      {/each}
      <Stat label={t(NAMES.saved)} value={formatCost(totalOf(recent, 'saved'))} prominent />
    </div>
  </Card>
  <div class="charts">
    <Card>
      {@const series = SHARES.map((share) => ({ ...share, name: t(NAMES[share.figure]) }))}
      <MonthChart label={t({ en: 'Material used', es: 'Material usado' })} {months} {rows} {series} />
    </Card>
    <Card>
      {@const series = [{ figure: 'saved', name: t(NAMES.saved), colour: '--success' }] as const}
      <MonthChart label={t(NAMES.saved)} {months} {rows} {series} />
    </Card>
  </div>
  <div class="table">
    <Card flush fill>
      <Table label={t({ en: 'Totals by month and material', es: 'Totales por mes y material' })}>
        <thead>
          <tr>
            <th>{t({ en: 'Month', es: 'Mes' })}</th>
            <th>{t({ en: 'Material', es: 'Material' })}</th>
            {#each COLUMNS as figure (figure)}<th class="end">{t(NAMES[figure])}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows.toSorted((a, b) => b.month.localeCompare(a.month)) as row (row.month + row.material)}
            <tr>
              <th scope="row">{monthName(row.month, { month: 'short', year: 'numeric' })}</th>
              <td>{row.material}</td>
              {#each COLUMNS as figure (figure)}<td class="end">
                  {row[figure] > 0 ? formatFigure(figure, row[figure]) : '–'}
                </td>{/each}
            </tr>
          {/each}
        </tbody>
      </Table>
    </Card>
  </div>
{:else if totals.value}
  <EmptyState
    icon={ChartColumn}
    title={t({ en: 'No totals yet', es: 'Aún no hay totales' })}
    text={t({
      en: 'Nest a job on a material from Stock and confirm its cut. What was used, kept and saved then adds up here.',
      es: 'Anide un trabajo con un material de Existencias y confirme el corte. Aquí se sumará lo usado, lo guardado y lo ahorrado.',
    })}
  />
{/if}

<style>
  .figures {
    display: grid;
    grid-template-columns: 240px repeat(5, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-5);
  }
  .charts {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 4fr) minmax(0, 3fr);
    gap: var(--space-4);
  }
  .table {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 170px;
  }
</style>

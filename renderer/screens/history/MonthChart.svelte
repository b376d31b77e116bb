<!-- @component Figures by month, as stacked columns. The table under the charts gives the same figures in words. -->
<script lang="ts">
  import { formatFigure, monthName, roundUp, totalOf, type Figure, type MonthTotals } from './sums.ts';

  interface Props {
    label: string;
    months: readonly string[];
    rows: readonly MonthTotals[];
    /** From the bottom up. `colour` is a token. */
    series: readonly { figure: Figure; name: string; colour: string }[];
  }

  const { label, months, rows, series }: Props = $props();
  const columns = $derived(
    months.map((month) => {
      const own = rows.filter((row) => row.month === month);
      const values = series.map(({ figure }) => totalOf(own, figure));
      return { month, values, total: values.reduce((a, b) => a + b) };
    }),
  );
  const most = $derived(roundUp(series[0].figure, Math.max(...columns.map(({ total }) => total))));
  const format = (value: number): string => formatFigure(series[0].figure, value);
</script>

<figure>
  <figcaption class="row">
    <h2>{label}</h2>
    {#if series.length > 1}
      {#each series as { name, colour } (name)}
        <span class="key small muted"><i style:background="var({colour})"></i>{name}</span>
      {/each}
    {/if}
  </figcaption>
  <div class="chart small muted numeric" role="img" aria-label={label}>
    <div class="axis">
      <span>{format(most)}</span><span>{format(most / 2)}</span>
      <span>0</span>
    </div>
    {#each columns as { month, values, total } (month)}
      <div class="column" title="{monthName(month, { month: 'long', year: 'numeric' })}: {format(total)}">
        {#each series as { name, colour }, index (name)}
          <i style:height="{(100 * values[index]) / most}%" style:background="var({colour})"></i>
        {/each}
        <span>{monthName(month, { month: 'short' })}</span>
      </div>
    {/each}
  </div>
</figure>

<style>
  figcaption {
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-3);
  }
  h2 {
    margin-right: auto;
    font-size: var(--text-body);
  }
  .key i {
    display: inline-block;
    width: 10px;
    height: 10px;
    margin-right: 6px;
    border-radius: 3px;
  }
  .chart {
    display: flex;
    height: 150px;
    margin-block: var(--space-5);
  }
  .axis {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    margin: -9px var(--space-2) -9px 0;
    text-align: end;
    white-space: nowrap;
  }
  .column {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column-reverse;
    align-items: center;
    min-width: 0;
    border-top: 1px solid var(--border);
    border-bottom: 1px solid var(--border-strong);
    background: linear-gradient(var(--border), var(--border)) center / 100% 1px no-repeat;
  }
  .column i {
    width: 64%;
  }
  .column span {
    position: absolute;
    top: calc(100% + var(--space-1));
    font-size: 12px;
  }
</style>

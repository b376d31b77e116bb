<!-- @component How a run has improved over time. -->
<script lang="ts">
  import type { NestedJob } from '../../../engine/model/job.ts';
  import { formatDuration, formatPercent, t } from '../../language/index.ts';
  import { measureFor, type Step } from './measure.ts';

  interface Props {
    job: NestedJob;
    /** One at least. */
    steps: Step[];
    seconds: number;
    /** The end of the time axis. */
    span: number;
  }

  const { job, steps, seconds, span }: Props = $props();
  const [WIDTH, HEIGHT, INSET] = [316, 128, 8];

  const measure = $derived(measureFor(job, steps));
  const values = $derived(steps.map(measure.of));
  const [first, latest] = $derived([values[0], values[values.length - 1]]);
  const [low, high] = $derived([Math.min(...values), Math.max(...values)]);
  const across = (time: number): number => INSET + (WIDTH - 2 * INSET) * Math.min(1, time / Math.max(span, 1e-3));
  const down = (value: number): number =>
    high > low ? INSET + ((HEIGHT - 4 * INSET) * (high - value)) / (high - low) : HEIGHT / 2;
  const now = $derived(across(Math.max(seconds, steps[steps.length - 1].seconds)));
  const stairs = $derived(steps.map((step, i) => `H${across(step.seconds)}V${down(values[i])}`).join(''));
  const line = $derived(`M${across(steps[0].seconds)} ${down(first)}${stairs}H${now}`);
  const [from, to] = $derived([first, latest].map((value) => measure.format(value)));
  const saving = $derived(measure.saves ? (100 * (first - latest)) / first : 0);
</script>

<figure>
  <figcaption class="row small">
    <span class="muted">{t(measure.name)}</span>
    <span class="numeric change">{from === to ? to : `${from} → ${to}`}</span>
  </figcaption>
  <svg viewBox="0 0 {WIDTH} {HEIGHT}" aria-hidden="true">
    <path class="area" d="{line}V{HEIGHT}H{across(steps[0].seconds)}Z" />
    <path class="line" d={line} />
    <circle cx={now} cy={down(latest)} r="4" />
  </svg>
  <div class="row small muted numeric">
    <span>{formatDuration(0)}</span>
    <span>{formatDuration(span)}</span>
  </div>
  {#if saving >= 0.05}
    {@const share = formatPercent(saving)}
    <p class="small saving">
      {t({ en: `${share} less material than the first layout`, es: `${share} menos material que el primer trazado` })}
    </p>
  {/if}
</figure>

<style>
  figure {
    display: grid;
    gap: var(--space-1);
  }
  .row {
    justify-content: space-between;
  }
  .change,
  .saving {
    font-weight: 600;
  }
  .saving {
    color: var(--success);
  }
  svg {
    width: 100%;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    fill: var(--accent);
  }
  .area {
    fill-opacity: 0.14;
  }
  .line {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
    stroke-linejoin: round;
  }
</style>

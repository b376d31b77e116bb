import type { Job, Result } from '../../../engine/model/job.ts';
import { rounded } from '../../../engine/model/numbers.ts';
import { summarize } from '../../../engine/nest/summary.ts';
import type { Application } from '../../services/application.ts';

const BAR_WIDTH = 12;
const REDRAW_MILLISECONDS = 200;
const CLEAR_LINE = '\r\x1b[K';

export function describeResult(job: Job, result: Result): string {
  const { placed, unplaced, layouts, lastLength, density } = summarize(job, result);
  const count = `${placed} of ${placed + unplaced} parts`;
  if (layouts.length === 0) return `${count} placed`;
  const length = `${withCommas(rounded(lastLength, 1))} mm long`;
  const where = layouts.length === 1 ? `1 layout, ${length}` : `${layouts.length} layouts, the last ${length}`;
  return `density ${density.toFixed(2)}%, ${count} on ${where}`;
}

/** As `toLocaleString('en')` does, whose first call takes 20 ms. */
function withCommas(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+\b)/g, ',');
}

/** Shows a bar on a terminal, and one line for the first layout anywhere else. Returns a function that ends it. */
export function showProgress(application: Application, job: Job, totalSeconds?: number): () => void {
  const { stderr } = process;
  let status: string | undefined;
  const stopListening = application.on('nesting.improved', ({ result }) => {
    if (status !== undefined && !stderr.isTTY) return;
    status = describeResult(job, result);
    if (!stderr.isTTY) stderr.write(`first layout after ${process.uptime().toFixed(2)} s: ${status}\n`);
  });
  if (!stderr.isTTY) return stopListening;

  const timer = setInterval(() => {
    const seconds = process.uptime();
    // Without a time limit, the bar only shows that work goes on.
    const filled = Math.round(BAR_WIDTH * (totalSeconds ? Math.min(1, seconds / totalSeconds) : (seconds / 4) % 1));
    const line = `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] ${seconds.toFixed(0)} s  ${status ?? 'finding a first layout'}`;
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  }, REDRAW_MILLISECONDS);
  return () => {
    stopListening();
    clearInterval(timer);
    stderr.write(CLEAR_LINE);
  };
}

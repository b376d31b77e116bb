import type { Job, Layout, Part, Result } from '../../model/job.ts';
import type { Message } from '../../model/message.ts';
import { compareRanks, ranker, type Rank, type Ranked } from '../rank.ts';
import { withSawPlan } from '../rectangles/saw-plan.ts';
import type { Fault } from '../verify/fault.ts';
import { verify } from '../verify/verify.ts';
import { explainer, STOPPED } from './reasons.ts';
import { withUnplaced } from './results.ts';

export interface KeeperHost {
  /** In milliseconds. */
  now(): number;
  isStopped(): boolean;
  /** Takes a verified result that is better than any before it. */
  publish(result: Result, rank: Rank): void;
  /** Hears of a layout that the verifier refused, which is a fault in a method. */
  refuse(fault: Fault): void;
}

const LEAST_PAUSE = 100;
/** Verifying takes at most one part in this many of a worker's time. */
const PAUSE_FOR_EACH_CHECK = 40;

/** Holds a worker's best report, and lets nothing out that the verifier has not passed. */
export class Keeper {
  private readonly job: Job;
  private readonly host: KeeperHost;
  private readonly rank: (layouts: readonly Layout[]) => Ranked;
  private readonly explain: (part: Part, layouts: Layout[]) => Message;
  private published?: Rank;
  private waiting?: Ranked & { isCutShort: boolean };
  private nextCheck = -Infinity;

  constructor(job: Job, host: KeeperHost) {
    this.job = job;
    this.host = host;
    this.rank = ranker(job);
    this.explain = explainer(job);
  }

  offer(layouts: Layout[]): void {
    const ranked = this.rank(layouts);
    const best = this.waiting?.rank ?? this.published;
    if (best && compareRanks(ranked.rank, best) >= 0) return;
    this.waiting = { ...ranked, isCutShort: !best && this.host.isStopped() };
    this.flushIfDue();
  }

  flushIfDue(): void {
    if (this.waiting && this.host.now() >= this.nextCheck) this.flush();
  }

  flush(): void {
    const { job, host, waiting } = this;
    if (!waiting) return;
    this.waiting = undefined;
    const start = host.now();
    const result = withUnplaced(job, waiting.layouts, waiting.isCutShort ? () => STOPPED : this.explain);
    const [fault] = verify(job, result, 1);
    if (fault) return host.refuse(fault);
    this.published = waiting.rank;
    if (job.guillotine) result.layouts = result.layouts.map((layout) => withSawPlan(job, layout));
    host.publish(result, waiting.rank);
    this.nextCheck = host.now() + Math.max(LEAST_PAUSE, PAUSE_FOR_EACH_CHECK * (host.now() - start));
  }
}

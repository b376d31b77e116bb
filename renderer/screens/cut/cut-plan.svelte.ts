import type { NestedJob } from '../../../engine/model/job.ts';
import { messageOf, type Message } from '../../../engine/model/message.ts';
import type { Machine } from '../../../engine/toolpath/machine.ts';
import type { Preview } from '../../../engine/toolpath/plot.ts';
import type { Selection } from '../../../engine/toolpath/toolpath.ts';
import { host } from '../../host/host.ts';

export type Scope = 'all' | 'from' | 'only';

/** What is to be cut of one layout on one machine, and its path. */
export class CutPlan {
  readonly job: NestedJob;
  readonly index: number;
  /** Without one, the path is that of plain HPGL. */
  readonly machine?: Machine;

  scope = $state<Scope>('all');
  from = $state(1);
  only = $state.raw<number[]>([]);
  /** The last path that was planned; it stays in view while the next is. */
  preview = $state.raw<Preview>();
  refusal = $state.raw<Message>();
  #planned = $state.raw<Selection>();

  readonly selection: Selection = $derived(
    this.scope === 'from'
      ? { from: this.from }
      : this.scope === 'only' && this.only.length > 0
        ? { only: this.only }
        : {},
  );
  readonly isEmpty = $derived(this.scope === 'only' && this.only.length === 0);
  /** What is shown is what would be sent. */
  readonly isReady = $derived(this.#planned === this.selection && this.refusal === undefined && !this.isEmpty);
  readonly isSawn = $derived((this.preview?.sawCuts.length ?? 0) > 0 && this.scope !== 'only');

  constructor(job: NestedJob, index: number, machine?: Machine) {
    [this.job, this.index, this.machine] = [job, index, machine];
  }

  includes = (number: number): boolean =>
    this.scope === 'only' ? this.only.includes(number) : this.scope === 'all' || number >= this.from;

  /** A press on a part starts from it, or adds it to the chosen ones or takes it out. */
  pick(placement: number): void {
    const number = (this.preview?.order.indexOf(placement) ?? -1) + 1;
    if (number === 0 || this.isSawn) return;
    if (this.scope === 'from') this.from = number;
    if (this.scope !== 'only') return;
    this.only = this.includes(number)
      ? this.only.filter((other) => other !== number)
      : [...this.only, number].sort((a, b) => a - b);
  }

  async refresh(): Promise<void> {
    const { job, index, machine, selection } = this;
    const answer = await host.api.cutters.preview({ job, layout: index, machine, selection }).then(
      (preview) => ({ preview, refusal: undefined }),
      (error: unknown) => ({ preview: this.preview, refusal: messageOf(error) }),
    );
    if (selection === this.selection)
      [this.preview, this.refusal, this.#planned] = [answer.preview, answer.refusal, selection];
  }
}

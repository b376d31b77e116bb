import type { Answer, Api, Events } from '../../../electron/services/api.ts';
import type { Layout, NestedJob } from '../../../engine/model/job.ts';
import type { Machine } from '../../../engine/toolpath/machine.ts';
import type { Selection } from '../../../engine/toolpath/toolpath.ts';
import { host } from '../../host/host.ts';
import { navigation, notices, openJob } from '../../state/index.ts';

export type Outcome = Answer<Api['cutters']['send']> & { machine: string };

export interface RunningSend {
  layout: Layout;
  /** From 1. */
  number: number;
  machine: string;
  progress: Events['cutters.progress'];
}

/** Sends outlive the Cut screen: the operator may prepare the next job meanwhile. */
class Sends {
  running = $state.raw<RunningSend[]>([]);
  #outcomes = $state.raw<[Layout, Outcome][]>([]);

  /** How the last send of this very layout ended. */
  outcomeOf(layout: Layout): Outcome | undefined {
    return this.#outcomes.findLast(([sent]) => sent === layout)?.[1];
  }

  hasReachedMachine(layout: Layout): boolean {
    return this.#outcomes.some(([sent, { reached }]) => sent === layout && reached);
  }

  async start(job: NestedJob, index: number, machine: Machine, selection: Selection): Promise<Outcome['status']> {
    const [id, layout] = [crypto.randomUUID(), job.result.layouts[index]];
    const progress = { id, stage: 'waiting', bytesSent: 0, bytes: 1 } as const;
    this.#show([...this.running, { layout, number: index + 1, machine: machine.name, progress }]);
    const stopListening = host.on('cutters.progress', (news) =>
      this.#show(this.running.map((send) => (send.progress.id === news.id ? { ...send, progress: news } : send))),
    );
    try {
      const outcome = await host.api.cutters.send({ id, job, layout: index, machine, selection });
      this.#finish(layout, { ...outcome, machine: machine.name });
      return outcome.status;
    } catch (error) {
      notices.fail(error);
      return 'failed';
    } finally {
      stopListening();
      this.#show(this.running.filter((send) => send.progress.id !== id));
    }
  }

  #show(running: RunningSend[]): void {
    this.running = running;
    const progress = running.at(0)?.progress;
    host.setProgress(progress && progress.bytesSent / progress.bytes);
  }

  #finish(layout: Layout, outcome: Outcome): void {
    const open = openJob.job.result?.layouts ?? [];
    this.#outcomes = [...this.#outcomes.filter(([sent]) => open.includes(sent)), [layout, outcome]];
    if (navigation.screen === 'cut' && open[cutChoice.layout] === layout) return;
    if (outcome.status === 'sent')
      notices.show('success', { en: `Sent to ${outcome.machine}.`, es: `Enviado a ${outcome.machine}.` });
    else if (outcome.note) notices.show('danger', outcome.note);
  }
}

/** The layout on the Cut screen, kept while the operator looks elsewhere. */
class CutChoice {
  #chosen = $state.raw({ serial: 0, layout: 0 });

  get layout(): number {
    const count = openJob.job.result?.layouts.length ?? 0;
    return this.#chosen.serial === openJob.serial && this.#chosen.layout < count ? this.#chosen.layout : 0;
  }

  set layout(layout: number) {
    this.#chosen = { serial: openJob.serial, layout };
  }
}

export const cutChoice = new CutChoice();
export const sends = new Sends();

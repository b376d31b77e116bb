import type { Answer, Api } from '../../../electron/services/api.ts';
import { messageOf, type Message } from '../../../engine/model/message.ts';
import { host } from '../../host/host.ts';

export type Material = Answer<Api['stock']['materials']>[number];
export type StockItem = Answer<Api['stock']['list']>[number];
export type StockDetails = Answer<Api['stock']['details']>[number];
export type HistoryEntry = Answer<Api['history']['list']>[number];
export type CutReport = HistoryEntry['cuts'][number];

/** An answer from the stock book that stays up to date. Make it while a component is being set up. */
export class Reading<Value> {
  /** The last answer stays in view while the next one is on its way. */
  value = $state.raw<Value>();
  failure = $state.raw<Message>();
  loading = $state(true);
  #round = $state(0);

  /** Loads again when the state that `load` reads changes, when the book does, and when the window gets the focus. */
  constructor(load: () => Promise<Value>) {
    $effect(() => {
      // The command line may have changed the book in the meantime.
      window.addEventListener('focus', this.refresh);
      const stopListening = host.on('book.changed', this.refresh);
      return () => {
        window.removeEventListener('focus', this.refresh);
        stopListening();
      };
    });
    $effect(() => {
      void this.#round;
      let isCurrent = true;
      const settle = (value: Value | undefined, failure?: Message): void => {
        if (isCurrent) [this.value, this.failure, this.loading] = [value, failure, false];
      };
      this.loading = true;
      load().then(settle, (error: unknown) => settle(undefined, messageOf(error)));
      return () => (isCurrent = false);
    });
  }

  readonly refresh = (): void => void this.#round++;
}

/** What a dialog's button does. Its failure is shown in the dialog, so that nothing typed is lost. */
export class Task {
  busy = $state(false);
  failure = $state.raw<Message>();

  async run(work: () => Promise<unknown>): Promise<void> {
    if (this.busy) return;
    [this.busy, this.failure] = [true, undefined];
    try {
      await work();
    } catch (error) {
      this.failure = messageOf(error);
    } finally {
      this.busy = false;
    }
  }
}

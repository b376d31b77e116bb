import { messageOf, type Message } from '../../engine/model/message.ts';
import { host } from '../host/host.ts';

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

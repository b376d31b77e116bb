import { messageOf, type Message } from '../../engine/model/message.ts';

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

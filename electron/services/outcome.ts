import { messageOf, type Message } from '../../engine/model/message.ts';

/** An error loses its translation on the way out of a thread, so it travels as a value. */
export type Outcome<Output> = { output: Output } | { failure: Message };

export async function outcomeOf<Output>(work: () => Output | Promise<Output>): Promise<Outcome<Output>> {
  try {
    return { output: await work() };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

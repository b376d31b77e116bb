/** Runs tasks of the same key one after another, in the order in which they came. */
export class Queues {
  private readonly last = new Map<string, Promise<unknown>>();

  /** A task that is aborted while it waits fails at once, and never runs. */
  run<Result>(key: string, task: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    const turn = this.last.get(key) ?? Promise.resolve();
    const result = turnOrAbort(turn, signal).then(task);
    this.last.set(
      key,
      Promise.allSettled([turn, result]).then(() => undefined),
    );
    return result;
  }
}

function turnOrAbort(turn: Promise<unknown>, signal?: AbortSignal): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
    void turn.then(resolve);
  });
}

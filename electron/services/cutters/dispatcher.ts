import { messageOf, type Message } from '../../../engine/model/message.ts';
import type { Identity } from '../../../engine/toolpath/identity.ts';
import { addressOf, type Machine } from '../../../engine/toolpath/machine.ts';
import { Queues } from '../queues.ts';
import { deliver, probe, type Parcel } from './deliver.ts';
import { noAddress } from './failures.ts';
import type { Connector, LinkOptions } from './link.ts';
import { withMachineLock } from './machine-lock.ts';

export interface SendProgress {
  id: string;
  /** `waiting` is behind another plot for the same machine. */
  stage: 'waiting' | 'connecting' | 'sending';
  bytesSent: number;
  bytes: number;
}

export interface SendOutcome {
  /** Never "cut": a machine does not tell. */
  status: 'sent' | 'failed' | 'cancelled';
  bytesSent: number;
  bytes: number;
  /** The machine was reached, so some of a plot that did not finish may be cut. */
  reached: boolean;
  /** Why it failed, or what to check although it was sent. */
  note?: Message;
}

const LEFT_OPEN = {
  en: 'The machine kept the connection open, as some do. Check that it finishes the plot.',
  es: 'La máquina dejó la conexión abierta, como hacen algunas. Compruebe que termina el trazado.',
};

export interface DispatchContext {
  dataDirectory: string;
  connect: Connector;
  report(progress: SendProgress): void;
}

/** Talks to each machine about one thing at a time, and never repeats a plot by itself. */
export class Dispatcher {
  private readonly queues = new Queues();
  private readonly context: DispatchContext;

  constructor(context: DispatchContext) {
    this.context = context;
  }

  async send(id: string, machine: Machine, parcel: Parcel, signal: AbortSignal): Promise<SendOutcome> {
    const state = { bytesSent: 0, bytes: parcel.bytes.length, reached: false };
    const announce = (stage: SendProgress['stage']): void =>
      this.context.report({ id, stage, bytesSent: state.bytesSent, bytes: state.bytes });
    const onProgress = (taken: number): void => {
      Object.assign(state, { bytesSent: Math.min(taken, state.bytes), reached: true });
      announce('sending');
    };
    try {
      announce('waiting');
      const acknowledged = await this.inTurn(machine, signal, (options) => {
        announce('connecting');
        return deliver(machine.connection, parcel, { ...options, onProgress });
      });
      return {
        ...state,
        status: 'sent',
        bytesSent: state.bytes,
        reached: true,
        note: acknowledged ? undefined : LEFT_OPEN,
      };
    } catch (error) {
      return signal.aborted
        ? { ...state, status: 'cancelled' }
        : { ...state, status: 'failed', note: messageOf(error) };
    }
  }

  test(machine: Machine, signal: AbortSignal): Promise<Identity> {
    return this.inTurn(machine, signal, (options) => probe(machine.connection, options));
  }

  private async inTurn<Result>(
    machine: Machine,
    signal: AbortSignal,
    talk: (options: LinkOptions) => Promise<Result>,
  ): Promise<Result> {
    const { connection, connectSeconds, stallSeconds } = machine;
    const { connect, dataDirectory } = this.context;
    // Keyed by address, since two profiles may describe one machine.
    const address = addressOf(connection).toLowerCase();
    if (address === '') throw noAddress(machine.name);
    const work = (): Promise<Result> => talk({ connect, connectSeconds, stallSeconds, signal });
    return this.queues.run(address, () => withMachineLock(dataDirectory, address, signal, work), signal);
  }
}

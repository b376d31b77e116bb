import { once } from 'node:events';
import type { Socket } from 'node:net';
import { addressOf, type Connection, type Machine } from '../../../engine/toolpath/machine.ts';
import { backlogOf } from './backlog.ts';
import { connectFailure, dropped, stalled } from './failures.ts';

const CHUNK = 4096;
const MOST_REPLY_KEPT = 4096;
const TICK_MS = 100;
/** A machine that hangs up within this time of the last byte has not taken the plot. */
const SETTLE_MS = 150;

export type NetworkConnection = Exclude<Connection, { kind: 'folder' }>;
export type Connector = (target: { host: string; port: number; allowHalfOpen: boolean }) => Socket;

export interface LinkOptions extends Pick<Machine, 'connectSeconds' | 'stallSeconds'> {
  connect: Connector;
  /** Aborting throws its reason out of whatever is waiting. */
  signal: AbortSignal;
  /** Once connected: the bytes that the machine has taken so far, as well as the system can tell. */
  onProgress?(bytes: number): void;
}

/** One connection to a machine. It always reads, because closing on an unread reply resets it and loses data. */
export class Link {
  replies = '';
  readonly address: string;
  private readonly socket: Socket;
  private readonly options: LinkOptions;
  private written = 0;
  private taken = 0;
  private knowsBacklog = false;
  private state: 'open' | 'closed by machine' | 'broken' = 'open';
  private lastProgress = performance.now();
  private lastReply = 0;
  private lastMeasured = 0;
  private wake?: () => void;

  /** Runs `talk` on a new connection. If it fails, what the system still holds is thrown away and never arrives. */
  static async use<Result>(
    to: NetworkConnection,
    options: LinkOptions,
    talk: (link: Link) => Promise<Result>,
  ): Promise<Result> {
    const link = new Link(await connected(to, options), addressOf(to), options);
    options.onProgress?.(0);
    try {
      return await talk(link);
    } catch (error) {
      if (!link.socket.destroyed && !link.socket.writableEnded) link.socket.resetAndDestroy();
      throw error;
    } finally {
      link.socket.destroy();
    }
  }

  private constructor(socket: Socket, address: string, options: LinkOptions) {
    [this.socket, this.address, this.options] = [socket, address, options];
    socket.setNoDelay().setKeepAlive(true, 30_000);
    socket.on('data', (reply: Buffer) => {
      this.replies = (this.replies + reply.toString('latin1')).slice(0, MOST_REPLY_KEPT);
      this.lastReply = performance.now();
    });
    socket.on('end', () => (this.state = this.state === 'open' ? 'closed by machine' : this.state));
    socket.on('error', () => (this.state = 'broken'));
    for (const event of ['data', 'end', 'error']) socket.on(event, () => this.wake?.());
  }

  /** One chunk at a time, each after the system has taken the last. */
  async write(bytes: Uint8Array): Promise<void> {
    this.lastProgress = performance.now();
    for (let at = 0; at < bytes.length; at += CHUNK) {
      const chunk = bytes.subarray(at, at + CHUNK);
      const goal = this.written + chunk.length;
      this.socket.write(chunk, (error) => {
        if (!error) [this.written, this.lastProgress] = [goal, performance.now()];
        this.wake?.();
      });
      await this.until(() => this.written === goal);
    }
  }

  /** Waits for a condition, as long as the machine stays on the line and keeps taking data. */
  async until(isDone: () => boolean): Promise<void> {
    while (!isDone()) {
      if (this.state !== 'open') throw dropped(this.address);
      const { stallSeconds } = this.options;
      if (performance.now() - this.lastProgress > 1000 * stallSeconds) throw stalled(this.address, stallSeconds);
      await this.tick();
    }
  }

  /** Ends the plot gracefully. Answers false where the machine never closed its side, as some do not. */
  async finish(): Promise<boolean> {
    await this.measure();
    await this.until(() => this.taken === this.written);
    const settled = performance.now() + SETTLE_MS;
    while (performance.now() < settled && this.state === 'open') await this.tick();
    if (this.state !== 'open') throw dropped(this.address);
    return this.close();
  }

  private async close(): Promise<boolean> {
    this.socket.end();
    const start = performance.now();
    // A reply after the socket is gone would reset it, so wait as long as the rest may take to be read.
    const unread = this.knowsBacklog ? Math.min(this.written / 10_000, 15) : this.written / 1000;
    const quietMs = 1000 * Math.min(this.options.stallSeconds, 2 + unread);
    const longestMs = 1000 * (this.options.stallSeconds + unread);
    while (this.state === 'open') {
      const now = performance.now();
      if (now - Math.max(start, this.lastReply) > quietMs || now - start > longestMs) return false;
      await this.tick();
    }
    if (this.state === 'broken') throw dropped(this.address);
    return true;
  }

  private async tick(): Promise<void> {
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, TICK_MS);
      this.wake = () => resolve(clearTimeout(timer));
    });
    this.options.signal.throwIfAborted();
    if (performance.now() - this.lastMeasured >= TICK_MS) await this.measure();
  }

  private async measure(): Promise<void> {
    const { written } = this;
    const backlog = await backlogOf(this.socket);
    this.lastMeasured = performance.now();
    if (backlog !== undefined) this.knowsBacklog = true;
    else if (this.knowsBacklog) return;
    if (written - (backlog ?? 0) <= this.taken) return;
    [this.taken, this.lastProgress] = [written - (backlog ?? 0), performance.now()];
    this.options.onProgress?.(this.taken);
  }
}

async function connected(to: NetworkConnection, { connect, connectSeconds, signal }: LinkOptions): Promise<Socket> {
  signal.throwIfAborted();
  const socket = connect({ host: to.host, port: to.port, allowHalfOpen: true });
  const timer = setTimeout(() => socket.destroy(new Error('No answer')), 1000 * connectSeconds);
  try {
    await once(socket, 'connect', { signal });
    return socket;
  } catch (error) {
    socket.on('error', () => undefined).destroy();
    signal.throwIfAborted();
    throw connectFailure(addressOf(to), error);
  } finally {
    clearTimeout(timer);
  }
}

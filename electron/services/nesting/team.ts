import { BroadcastChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { Team } from '../../../engine/nest/method.ts';

/** What the threads of one run have in common. */
export interface TeamMemory {
  size: number;
  flags: Int32Array;
  /** Two rounds of `gather`, so that a fast member cannot overwrite what a slow one is still reading. */
  numbers: Float64Array;
  /** For two rounds too, and each member: how many items of its hand are taken, and how many of those by others. */
  claims: Int32Array;
  /** Absent in a run that must repeat exactly. */
  channel?: string;
}

const STOPPED = 0;
const ARRIVED = 1;
const ABANDONED = 2;
const MOST_NUMBERS = 15;
const SEAT = MOST_NUMBERS + 1;
/** Members usually arrive within microseconds of each other, sooner than a sleeping thread could be woken. */
const SPINS = 20_000;

export function createTeamMemory(size: number, channel?: string): TeamMemory {
  const numbers = new Float64Array(new SharedArrayBuffer(2 * size * SEAT * Float64Array.BYTES_PER_ELEMENT));
  const claims = new Int32Array(new SharedArrayBuffer(2 * size * 2 * Int32Array.BYTES_PER_ELEMENT));
  return { size, channel, numbers, claims, flags: new Int32Array(new SharedArrayBuffer(12)) };
}

export function stopTeam({ flags }: TeamMemory): void {
  Atomics.store(flags, STOPPED, 1);
  Atomics.notify(flags, ARRIVED);
}

/** Tells the team that a member has died. Those who wait for it give up; the rest go on. */
export function abandonTeam({ flags }: TeamMemory): void {
  Atomics.store(flags, ABANDONED, 1);
}

export function isTeamStopped({ flags }: TeamMemory): boolean {
  return Atomics.load(flags, STOPPED) === 1;
}

/** A worker thread's place in a team. */
export class ThreadTeam implements Team {
  readonly member: number;
  readonly size: number;
  private readonly memory: TeamMemory;
  private readonly channel?: BroadcastChannel;
  private round = 0;

  constructor(memory: TeamMemory, member: number) {
    this.memory = memory;
    this.member = member;
    this.size = memory.size;
    if (memory.channel !== undefined && memory.size > 1) this.channel = new BroadcastChannel(memory.channel);
  }

  /** Once the run is stopped, nobody waits, and each member hears only itself. */
  gather(own: readonly number[]): number[][] {
    const { flags, numbers, claims } = this.memory;
    const seatOf = (member: number): number => ((this.round % 2) * this.size + member) * SEAT;
    const everyone = ++this.round * this.size;
    numbers.set([own.length, ...own.slice(0, MOST_NUMBERS)], seatOf(this.member));
    claims.fill(0, this.claimsOf(this.member), this.claimsOf(this.member) + 2);
    if (Atomics.add(flags, ARRIVED, 1) + 1 === everyone) Atomics.notify(flags, ARRIVED);
    for (let spins = 0, arrived; (arrived = Atomics.load(flags, ARRIVED)) < everyone; spins++) {
      if (isTeamStopped(this.memory)) return [[...own]];
      if (Atomics.load(flags, ABANDONED) === 1) throw new Error('another thread of its team died');
      if (spins > SPINS) Atomics.wait(flags, ARRIVED, arrived, 50);
    }
    return Array.from({ length: this.size }, (_, member) => {
      const seat = seatOf(member);
      return [...numbers.subarray(seat + 1, seat + 1 + numbers[seat])];
    });
  }

  /** Items are dealt out in turn. A member plays its own hand from the front, then helps with others' from the back. */
  *shareOut<Item>(items: readonly Item[]): Iterable<Item> {
    const { size, memory } = this;
    for (let turn = 0; turn < size; turn++) {
      const owner = (this.member + turn) % size;
      const [at, hand] = [this.claimsOf(owner), Math.ceil((items.length - owner) / size)];
      for (let played = 0; Atomics.add(memory.claims, at, 1) < hand; played++) {
        const place = turn === 0 ? played : hand - 1 - Atomics.add(memory.claims, at + 1, 1);
        // Only after a stop, when members no longer keep in step.
        if (place < 0) break;
        yield items[owner + place * size];
      }
    }
  }

  share(value: unknown): void {
    this.channel?.postMessage(value);
  }

  collect(): unknown[] {
    const values: unknown[] = [];
    // Node takes a BroadcastChannel here, though its typings do not say so.
    const port = this.channel as MessagePort | undefined;
    for (let next; port && (next = receiveMessageOnPort(port));) values.push(next.message);
    return values;
  }

  leave(): void {
    this.channel?.close();
  }

  private claimsOf(member: number): number {
    return 2 * ((this.round % 2) * this.size + member);
  }
}

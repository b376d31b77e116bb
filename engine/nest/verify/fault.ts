import type { Message } from '../../model/message.ts';

/** One broken rule. */
export interface Fault {
  kind: 'overlap' | 'outside' | 'zone' | 'rotation' | 'mirror' | 'guillotine' | 'count' | 'stock';
  text: Message;
  /** Index into the result's layouts; absent for a fault of the whole result. */
  layout?: number;
  /** Indices into that layout's placements. */
  placements: number[];
}

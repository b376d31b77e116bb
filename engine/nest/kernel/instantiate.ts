import { KERNEL_BYTES, KERNEL_PAGES } from './compiled.ts';

/** What `assembly/index.ts` exports. */
export interface Code {
  BY_DEPTH: { value: number };
  FOUND: { value: number };
  scratch: { value: number };
  SCRATCH_BYTES: { value: number };
  sizeFactors: { value: number };
  weights: { value: number };
  layOut(blocks: number, weights: number): number;
  storeLines(numbers: number, axis: number, first: number, count: number, base: number): number;
  forgetTables(): void;
  clearScene(slots: number): void;
  setScene(slots: number, period: number, weightShift: number): void;
  setQuality(slot: number, quality: number): void;
  place(slot: number, figure: number, x: number, y: number, ...box: Box): void;
  focus(slot: number, figure: number, minQuality: number, ...boxAndWindow: [...Box, ...Box]): number;
  slotOf(neighbour: number): number;
  depthIn(neighbour: number, x: number, y: number): number;
  costAt(x: number, y: number): number;
  descend(x: number, y: number, firstAxis: number): void;
  scan(axis: number): void;
}

type Box = [number, number, number, number];

export interface Memory {
  readonly buffer: SharedArrayBuffer;
  grow(pages: number): number;
}

// TypeScript declares this only together with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => Memory;
  Instance: new (module: object, imports: object) => { exports: Code };
};

type TableFinder = (fixed: number, moving: number, into: Int32Array, at: number) => void;

let compiled: object | undefined;

export function instantiate(find: TableFinder): { code: Code; memory: Memory } {
  // Shared, though only this thread uses it, because views of a shared memory outlive its growth.
  const memory = new WebAssembly.Memory({ ...KERNEL_PAGES, shared: true });
  const words = new Int32Array(memory.buffer);
  const findTable = (fixed: number, moving: number, address: number): void => find(fixed, moving, words, address >> 2);
  compiled ??= new WebAssembly.Module(KERNEL_BYTES);
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory }, tables: { findTable } });
  // A plain copy, whose properties are quicker to reach.
  return { code: { ...exports }, memory };
}

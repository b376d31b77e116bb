// AssemblyScript: the inner loops of the search, and of its tables.
// `../kernel.ts` describes these exports, and owns their memory.

export { storeLines } from './build';
export { descend } from './descent';
export { costAt, depthIn, focus, slotOf } from './neighbours';
export { BY_DEPTH, FOUND, layOut, scratch, SCRATCH_BYTES, sizeFactors, weights } from './regions';
export { scan } from './scan';
export { clearScene, place, setQuality, setScene } from './scene';
export { forgetTables } from './tables';

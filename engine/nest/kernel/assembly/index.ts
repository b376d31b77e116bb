// AssemblyScript: the inner loops of the search. `../kernel.ts` describes these exports, and owns their memory.

export { descend } from './descent';
export { costAt, depthIn, focus, slotOf } from './neighbours';
export { BY_DEPTH, FOUND, layOut, sizeFactors, weights } from './regions';
export { scan } from './scan';
export { clearScene, place, setQuality, setScene } from './scene';
export { forgetTables } from './tables';

import { FaultFinder } from '../../../engine/editing/fault-finder.ts';

/** Outlives the screens, so that coming back to a large job does not check all of it again. */
export const faultFinder = new FaultFinder();

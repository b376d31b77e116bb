/** The constants of the search, in one place. `docs/method.md` says how they were chosen. */
export const TUNING = {
  a: 0,
  b: 0.001,
  fewKinds: 24,
  stepsAcrossFew: 256,
  stepsAcrossMany: 96,
  finishRefinement: 8,
};

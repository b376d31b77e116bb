/** How widely a move looks. */
export interface MoveStyle {
  /** Random lines tried for a jump to another place or orientation. */
  lines: number;
  /** The chance of trying a nearby angle, for a part that turns finely. */
  nudging: number;
  /** A nudge takes up to `nudgeSteps` steps of `nudgeStep` degrees. Few distinct angles mean few tables. */
  nudgeStep: number;
  nudgeSteps: number;
}

/** How long a separation goes on. */
export interface Effort {
  /** Rounds without real progress before it goes back to its best state. */
  patience: number;
  /** How often in a row it may do so before it gives up. */
  strikes: number;
}

/** The constants of the search, in one place. `docs/method.md` says how they were chosen. */
export const TUNING = {
  /** Grid steps across a typical part while exploring: for few shapes, and for many. Finishing is finer by a factor. */
  stepsAcross: 144,
  leastStepsAcross: 56,
  finishRefinement: 16,

  /** An overlap costs (depth + entryDepth × the mean part's size) ^ depthPower × each hull's area ^ sizePower. */
  entryDepth: 0.024,
  depthPower: 0.8,
  sizePower: 0.35,
  /** An obstacle's size factor, where the largest part's is 1. */
  obstacleFactor: 1.5,
  /** Each round, a pair's weight grows by a random factor between these while it overlaps, and else decays. */
  leastGrowth: 1.1,
  mostGrowth: 1.6,
  luckPower: 3,
  decay: 0.99,

  /** How far a descent may go, as a share of the part's size. */
  reach: 0.35,
  nudgeReach: 0.15,
  /** A jump is followed up only from a place that costs less than this many times the part's own. */
  jumpBound: 4,
  /** Of a jump's lines: the shares that are rows, that pass the part or a recent vacancy, and that follow an edge. */
  rowShare: 0.7,
  homeShare: 0.2,
  vacancyShare: 0.35,
  edgeShare: 0.1,
  /** In widths of the stock. */
  longestLine: 1.5,
  /** Parts above this share of a site get their clearings surveyed, every so many degrees, and mostly jump to those. */
  surveyedShare: 0.08,
  surveyStep: 10,
  clearingShare: 0.7,

  /**
   * Cuts are shares of the length, counted up to `longestStretch` widths. A quick cut halves at each failure; a full
   * one after `triesAtACut`, and it grows again at each success.
   */
  firstCut: 0.008,
  mostFullCut: 0.004,
  leastFullCut: 0.001,
  triesAtACut: 60,
  cutRegrowth: 1.4,
  cutPlaces: 6,
  firstFinishingCut: 0.001,
  leastFinishingCut: 2e-5,
  longestStretch: 6,
  /** How strongly the best failed layouts are preferred, and how much worse one counts after each use. */
  greed: 8,
  aging: 1.12,
  newCutChance: 0.08,
  secondSwapChance: 0.4,
  /** The share of the parts that count as large for a swap, and of how many draws the nearest is taken. */
  largeShare: 0.7,
  swapDraws: 4,
  partnerDraws: 5,
  quickEffort: { patience: 15, strikes: 1 },
  fullEffort: { patience: 55, strikes: 3 },
  finishingEffort: { patience: 50, strikes: 2 },
  scouting: { lines: 4, nudging: 0, nudgeStep: 0, nudgeSteps: 0 },
  exploring: { lines: 4, nudging: 0.4, nudgeStep: 2, nudgeSteps: 3 },
  finishing: { lines: 0, nudging: 0.3, nudgeStep: 1, nudgeSteps: 1 },
  /** Of the time for shortening, the share for exploring. */
  exploreShare: 0.9,
  /** Shares of what is left of that, in turn: for scouting, for other orders, and for the main angles alone. */
  scoutingShare: 0.2,
  reorderingShare: 0.3,
  mainShare: 0.25,
  /** In a mixed start, each copy's area counts up to e ^ this many times. */
  mixing: 3,
  /** Other orders are tried only where greedy layouts are at most this much longer than the best. */
  greedyLag: 0.015,
  /** The share of the kinds that change their place in a new order. */
  reorderedShare: 0.3,

  /** A part's worth starts at its area ^ worthPower, and grows at each failure. */
  worthPower: 1.2,
  worthGrowth: 1.01,
  /** Offers compared for each trade, and the chance that one pushes out another part that it need not. */
  offers: 12,
  pushOutChance: 0.5,
  /** An offer's doubt is the bin's fill + priceDoubt × the share of the worth paid + failureDoubt × its failures. */
  priceDoubt: 0.3,
  failureDoubt: 0.05,
  /** A crumb has less than these shares of the incoming part's worth and area. */
  crumbWorth: 0.03,
  crumbArea: 0.08,
  insertionLines: 12,
  /** A trade gets its full effort if a glance leaves no overlap deeper than this share of the part's size. */
  nearMiss: 0.08,
  glanceEffort: { patience: 4, strikes: 1 },
  tradeEffort: { patience: 25, strikes: 1 },
  mostPushedOut: 3,
  trading: { lines: 3, nudging: 0.4, nudgeStep: 10, nudgeSteps: 2 },
  /** Trades before the first fresh start, where stock runs out. */
  firstTrades: 100,
  /** How far above the easiest release's density the first try may aim. */
  firstAmbition: 0.1,
  /** Shares of the time left: for releasing stock in all, for one release, and for one trim of the last board. */
  releasingShare: 0.8,
  releaseShare: 0.15,
  trimShare: 0.15,
  firstTrim: 0.15,

  /** The least size of the share that is searched and repeated in a large job. */
  blockCopies: 40,
  blockBoards: 3,
};

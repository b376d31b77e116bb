import { signedArea } from '../../geometry/ring.ts';
import { lookUp, type Job } from '../../model/job.ts';
import { piecesAtHand } from '../../model/stock.ts';
import { chooseSteps, type GridSteps } from './grid-steps.ts';
import { groupCopies, Kind } from './kind.ts';
import { slackOf, turnedSize, type Size } from './orientations.ts';
import { roomsOf, Site } from './site.ts';

/** A site, and how many pieces of it there are. */
export interface Supply {
  site: Site;
  pieces: number;
}

/** A job, prepared once for the true-shape methods. */
export interface Problem {
  job: Job;
  steps: GridSteps;
  /** Without those that are too large for every stock. */
  kinds: Kind[];
  /** The pieces that hold pinned placements, which every result uses. */
  pinnedSites: Site[];
  /** The rest of the stock. */
  supplies: readonly Supply[];
  /** The distinct sizes of the stock, inside the margin. */
  rooms: Size[];
  /** Shapes shrink by this much, far within the tolerance, so that touching is free. */
  hair: number;
}

/** Slants are sought for this many sizes of stock, the largest first. */
const MOST_ROOMS = 8;

export function prepareProblem(job: Job, precision?: number): Problem {
  const pinnedLayouts = (job.result?.layouts ?? [])
    .map(({ stock, placements }) => ({ stock, pins: placements.filter((placement) => placement.pinned) }))
    .filter(({ pins }) => pins.length > 0);
  const groups = groupCopies(
    job,
    pinnedLayouts.flatMap(({ pins }) => pins),
  );
  const steps = chooseSteps(job, precision);
  const rooms = roomsOf(job);
  const leastHole = groups.reduce(
    (least, { copies }) => Math.min(least, Math.abs(signedArea(copies[0].part.outline))),
    Infinity,
  );
  const settings = { gap: job.gap, finestStep: steps.finish, leastHole, rooms: rooms.slice(0, MOST_ROOMS) };
  const fitsSomewhere = (kind: Kind): boolean =>
    kind.main.some((index) => {
      const size = turnedSize(kind.outline, kind.orientations[index]);
      return rooms.some((room) => slackOf(size, room) >= 0);
    });

  const stockOf = lookUp(job.stock);
  const supplies = job.stock.map((stock) => ({
    site: new Site(job, stock, [], steps.finish),
    pieces: piecesAtHand(stock) - pinnedLayouts.filter((layout) => layout.stock === stock.id).length,
  }));
  return {
    job,
    steps,
    rooms,
    kinds: groups.map((group, index) => new Kind(index, group, settings)).filter(fitsSomewhere),
    pinnedSites: pinnedLayouts.map(({ stock, pins }) => new Site(job, stockOf(stock), pins, steps.finish)),
    supplies: supplies.filter(({ site, pieces }) => pieces > 0 && site.capacity > 0),
    hair: 5e-8 * rooms.reduce((least, room) => Math.min(least, ...room), 1e6),
  };
}

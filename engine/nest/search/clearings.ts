import { Arrangement } from '../grid/arrangement.ts';
import type { Item } from '../grid/board.ts';
import type { Grid } from '../grid/grid.ts';
import { Neighbours } from '../grid/neighbours.ts';
import type { Shape } from '../grid/shape.ts';
import type { Kind } from '../problem/kind.ts';
import type { Site } from '../problem/site.ts';
import type { Random } from '../random.ts';
import { TUNING } from './tuning.ts';

interface Survey {
  /** The places found, for each orientation that has any. */
  places: Item[][];
  /** The orientations that have not been looked at. */
  waiting: number[];
}

const ORIENTATIONS_AT_A_TIME = 4;
const PLACES_AN_ORIENTATION = 24;

/**
 * The places where a large part lies clear of a site's obstacles. On a hide full of small flaws they are so few that
 * random lines miss them. They are surveyed a few orientations at a time, as the search asks for them.
 */
export class Clearings {
  private readonly grid: Grid;
  private readonly random: Random;
  private readonly surveys = new Map<Site, { empty: Arrangement; byKind: Map<Kind, Survey> }>();
  private readonly neighbours = new Neighbours();

  constructor(grid: Grid, random: Random) {
    this.grid = grid;
    this.random = random;
  }

  matterFor(kind: Kind, site: Site): boolean {
    return site.obstacles.length > 0 && kind.hullArea > site.capacity * TUNING.surveyedShare;
  }

  /** False only once the whole survey has found nothing. */
  mayFit(kind: Kind, site: Site): boolean {
    const survey = this.surveys.get(site)?.byKind.get(kind);
    return !survey || survey.places.length + survey.waiting.length > 0;
  }

  /** Surveys a little more, and on until there is a place or nothing is left to look at. */
  extend(kind: Kind, site: Site): void {
    const { grid, random } = this;
    const known = this.surveys.get(site) ?? {
      empty: new Arrangement(grid, { site, items: [] }),
      byKind: new Map<Kind, Survey>(),
    };
    this.surveys.set(site, known);
    let survey = known.byKind.get(kind);
    if (!survey) {
      const all = new Set(kind.main);
      const turns = kind.turnsFinely ? 360 / TUNING.surveyStep : 0;
      for (const main of kind.main) for (let k = 0; k < turns; k++) all.add(kind.turnedBy(main, k, TUNING.surveyStep));
      known.byKind.set(kind, (survey = { places: [], waiting: [...all] }));
      random.shuffle(survey.waiting);
    }
    for (let looked = 0; looked < ORIENTATIONS_AT_A_TIME || survey.places.length === 0; looked++) {
      const orientation = survey.waiting.pop();
      if (orientation === undefined) return;
      const places = this.placesOf(grid.shape(kind, orientation), known.empty);
      if (places.length > 0) survey.places.push(places);
    }
  }

  pick(kind: Kind, site: Site): Item | undefined {
    const places = this.surveys.get(site)?.byKind.get(kind)?.places;
    return places && places.length > 0 ? this.random.pick(this.random.pick(places)) : undefined;
  }

  /** A sample of the positions at which the shape is clear. */
  private placesOf(shape: Shape, empty: Arrangement): Item[] {
    if (!empty.admits(shape)) return [];
    const { neighbours } = this;
    const [left, bottom, top] = [empty.leastX(shape), empty.leastY(shape), empty.mostY(shape)];
    const right = Math.min(empty.mostX(shape), left + 8 * Math.ceil(empty.width));
    neighbours.gather(empty, shape, -1, left, bottom, right, top);
    const { data } = this.grid.tables.store;
    const places: Item[] = [];
    for (let y = bottom; y <= top; y++) {
      for (let x = left; x <= right;) {
        const start = x;
        for (let k = 0; k < neighbours.count; k++) x = neighbours.exitAlongRow(data, k, x, y);
        if (x !== start) continue;
        places.push({ shape, x, y });
        x += 1 + ((shape.box.maxX - shape.box.minX) >> 3);
      }
    }
    this.random.shuffle(places);
    return places.slice(0, PLACES_AN_ORIENTATION);
  }
}

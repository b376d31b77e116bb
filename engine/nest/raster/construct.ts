import { sumOf } from '../../model/numbers.ts';
import { missingKinds, type Board } from '../grid/board.ts';
import type { Grid } from '../grid/grid.ts';
import type { Shape } from '../grid/shape.ts';
import { SOLO, type Team } from '../method.ts';
import type { Kind } from '../problem/kind.ts';
import type { Supply } from '../problem/problem.ts';
import { Filler, type PlacingRules, type Spot } from './filler.ts';
import { inOrder, type PartOrder } from './part-order.ts';
import { inOpeningOrder, isStockLimited } from './stock-order.ts';

export interface Recipe extends PlacingRules {
  order: PartOrder;
  /** Boards to add to. The sites with pins where absent. */
  start?: readonly Board[];
  /** The copies to place. All that the start lacks where absent. */
  copies?: readonly Kind[];
  /** The stock to open, in order of preference. All of it where absent. */
  supplies?: readonly Supply[];
  /** The orientations to try. The kind's main ones where absent. */
  orientationsOf?: (kind: Kind) => readonly number[];
  /** Members share the orientations between them; the layout is the same for any team. */
  team?: Team;
  /** Ends early, with what has been placed. */
  isStopped?: () => boolean;
}

/** Only so many of the latest boards are tried for a part, which keeps the time in proportion to the parts. */
const MOST_OPEN_BOARDS = 48;

/** A board to try: an open one, or the next piece of a supply. */
interface Option {
  filler(): Filler;
  room(): number;
  isRemnant: boolean;
  supply?: Supply;
}

/** The greedy constructor: each copy in turn goes to its best spot on the first board with room. */
export function construct(grid: Grid, recipe: Recipe): Board[] {
  const { problem } = grid;
  const start = recipe.start ?? problem.pinnedSites.map((site) => ({ site, items: [] }));
  const copies = inOrder(recipe.copies ?? missingKinds(problem.kinds, start), recipe.order, isStockLimited(problem));
  const supplies =
    recipe.supplies ??
    inOpeningOrder(
      problem,
      sumOf(copies, ({ area }) => area),
    );
  const construction = new Construction(grid, recipe, start, supplies);
  for (const kind of copies) {
    if (recipe.isStopped?.()) break;
    construction.place(kind);
  }
  return construction.boards();
}

class Construction {
  private readonly grid: Grid;
  private readonly recipe: Recipe;
  private readonly opened: Option[];
  private unopened: Option[];
  private readonly piecesLeft = new Map<Supply, number>();
  /** Where the current kind has found no spot. Copies of a kind mostly come together. */
  private readonly full = new Set<Option>();
  private kind?: Kind;
  private options: Option[] = [];
  private isHopeless = false;

  constructor(grid: Grid, recipe: Recipe, start: readonly Board[], supplies: readonly Supply[]) {
    this.grid = grid;
    this.recipe = recipe;
    this.opened = start.map((board) => this.optionFor(board));
    for (const supply of supplies) {
      this.piecesLeft.set(supply, supply.pieces - start.filter(({ site }) => site === supply.site).length);
    }
    this.unopened = supplies.flatMap((supply) => this.nextPiece(supply));
  }

  boards(): Board[] {
    return this.opened.map((option) => option.filler().toBoard());
  }

  place(kind: Kind): void {
    if (kind !== this.kind) {
      [this.kind, this.isHopeless] = [kind, false];
      this.full.clear();
      this.listOptions(kind, MOST_OPEN_BOARDS);
    }
    if (this.isHopeless || this.placeIn(kind, this.recipe.orientationsOf?.(kind) ?? kind.main)) return;
    // Before giving a part up, try every board, and every angle that it has.
    this.full.clear();
    this.listOptions(kind, Infinity);
    this.isHopeless = !this.placeIn(kind, kind.turnsFinely ? lastResorts(kind) : kind.main);
  }

  private listOptions(kind: Kind, mostOpen: number): void {
    const hasRoom = (option: Option): boolean => option.room() >= kind.area * 0.999 && !this.full.has(option);
    const all = [...this.opened.filter(hasRoom).slice(-mostOpen), ...this.unopened.filter(hasRoom)];
    const first = ({ isRemnant }: Option): boolean => isRemnant && this.grid.problem.job.remnantsFirst;
    this.options = [...all.filter(first), ...all.filter((option) => !first(option))];
  }

  private placeIn(kind: Kind, orientations: readonly number[]): boolean {
    const team = this.recipe.team ?? SOLO;
    const share = orientations.filter((_, k) => k % team.size === team.member);
    const own = this.firstSpot(share.map((orientation) => this.grid.shape(kind, orientation)));
    const bid = own ? [own.option, own.spot.score, own.spot.shape.orientation, own.spot.x, own.spot.y] : [];
    const bids = team.gather(bid).filter(({ length }) => length > 0);
    const [winner] = bids.sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
    if (!winner) return false;
    const [index, , orientation, x, y] = winner;
    const option = this.options[index];
    option.filler().add({ shape: this.grid.shape(kind, orientation), x, y });
    for (const passed of this.options.splice(0, index)) this.full.add(passed);
    if (option.supply) this.open(option, option.supply, kind);
    return true;
  }

  private firstSpot(shapes: Shape[]): { option: number; spot: Spot } | undefined {
    for (let option = 0; option < this.options.length && shapes.length > 0; option++) {
      const spot = this.options[option].filler().bestSpot(shapes, this.recipe);
      if (spot) return { option, spot };
    }
    return undefined;
  }

  private open(option: Option, supply: Supply, kind: Kind): void {
    option.supply = undefined;
    this.opened.push(option);
    this.piecesLeft.set(supply, (this.piecesLeft.get(supply) ?? 0) - 1);
    this.unopened = this.unopened.flatMap((other) => (other === option ? this.nextPiece(supply) : [other]));
    this.listOptions(kind, MOST_OPEN_BOARDS);
  }

  private nextPiece(supply: Supply): Option[] {
    return (this.piecesLeft.get(supply) ?? 0) > 0
      ? [{ ...this.optionFor({ site: supply.site, items: [] }), supply }]
      : [];
  }

  private optionFor(board: Board): Option {
    let filler = board.items.length > 0 ? new Filler(this.grid, board) : undefined;
    return {
      filler: () => (filler ??= new Filler(this.grid, board)),
      room: () => filler?.room ?? board.site.capacity,
      isRemnant: board.site.stock.remnant,
    };
  }
}

/** Up to a few hundred of a kind's orientations, evenly spread. */
function lastResorts({ orientations, main }: Kind): number[] {
  const stride = Math.ceil(orientations.length / 200);
  return [...orientations.keys()].filter((index) => index % stride === 0 || main.includes(index));
}

import { sumOf } from '../../model/numbers.ts';
import { missingKinds, type Board, type Item } from '../grid/board.ts';
import type { Grid } from '../grid/grid.ts';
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
  /** Hears that the copies of another kind begin. */
  onNextKind?: () => void;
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
      this.recipe.onNextKind?.();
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
    for (const [index, option] of this.options.entries()) {
      const item = this.bestOn(option.filler(), kind, orientations);
      if (!item) continue;
      option.filler().add(item);
      for (const passed of this.options.splice(0, index)) this.full.add(passed);
      if (option.supply) this.open(option, option.supply, kind);
      return true;
    }
    return false;
  }

  /** The best that any member of the team finds; of equal scores, the first orientation's. */
  private bestOn(filler: Filler, kind: Kind, orientations: readonly number[]): Item | undefined {
    const { grid, recipe } = this;
    const { team = SOLO } = recipe;
    let own: Spot | undefined;
    for (const orientation of team.shareOut(orientations))
      own = filler.bestSpot([grid.shape(kind, orientation)], recipe, own);
    const bids = team.gather(own ? [own.score, own.shape.orientation, own.x, own.y] : []);
    const [winner] = bids.filter(({ length }) => length > 0).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    return winner && { shape: grid.shape(kind, winner[1]), x: winner[2], y: winner[3] };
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

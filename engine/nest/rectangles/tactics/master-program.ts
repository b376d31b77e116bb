/** A way to spend `cost` and cover some of each row. */
export interface Column {
  readonly cost: number;
  readonly rows: readonly number[];
  readonly amounts: readonly number[];
}

const TOLERANCE = 1e-7;

/**
 * A linear program that takes columns as they are found: cover at least `needs` of each row at the least cost.
 * A limit is a row with a negative need and negative amounts. Solved by the revised simplex method.
 */
export class MasterProgram<Found extends Column> {
  /** What one more of each row would cost. */
  readonly duals: number[];
  private readonly found: Found[] = [];
  private readonly columns: Column[];
  private readonly basis: Column[];
  private readonly levels: number[];
  private readonly inverse: Float64Array[];

  /** `penalties` is what it costs to leave one of a row uncovered. */
  constructor(needs: readonly number[], penalties: readonly number[]) {
    const signs = needs.map((need) => (need > 0 ? 1 : -1));
    const surpluses = needs.map((_, row) => ({ cost: 0, rows: [row], amounts: [-1] }));
    const shortfalls = needs.map((_, row) => ({ cost: penalties[row], rows: [row], amounts: [1] }));
    this.columns = [...surpluses, ...shortfalls];
    this.basis = signs.map((sign, row) => (sign > 0 ? shortfalls : surpluses)[row]);
    // Needs that differ by a hair keep the method from cycling.
    this.levels = needs.map((need, row) => Math.abs(need) + 1e-6 * (1 + Math.sin(row + 1) / 2));
    this.inverse = signs.map((sign, row) => Float64Array.from(needs, (_, at) => (at === row ? sign : 0)));
    this.duals = this.basis.map(({ cost }) => cost);
  }

  add(column: Found): void {
    this.found.push(column);
    this.columns.push(column);
  }

  /** Negative where the column would lower the cost. */
  reducedCost({ cost, rows, amounts }: Column): number {
    let reduced = cost;
    for (let at = 0; at < rows.length; at++) reduced -= this.duals[rows[at]] * amounts[at];
    return reduced;
  }

  /** Brings in the best column; false where none lowers the cost. */
  pivot(): boolean {
    let entering: Column | undefined;
    let lowest = -TOLERANCE;
    for (const column of this.columns) {
      const reduced = this.reducedCost(column);
      if (reduced >= lowest) continue;
      entering = column;
      lowest = reduced;
    }
    return entering !== undefined && this.enter(entering, lowest);
  }

  /** The columns in use, and how many times each. */
  solution(): { column: Found; times: number }[] {
    const timesOf = new Map(this.basis.map((column, row) => [column, this.levels[row]]));
    return this.found
      .map((column) => ({ column, times: timesOf.get(column) ?? 0 }))
      .filter(({ times }) => times > 1e-3);
  }

  get size(): number {
    return this.found.length;
  }

  private enter(column: Column, reduced: number): boolean {
    const { inverse, levels, duals } = this;
    const rates = inverse.map((line) => column.rows.reduce((sum, row, at) => sum + line[row] * column.amounts[at], 0));
    let leaving = -1;
    rates.forEach((rate, row) => {
      if (rate > TOLERANCE && (leaving < 0 || levels[row] / rate < levels[leaving] / rates[leaving])) leaving = row;
    });
    if (leaving < 0) return false;
    const pivotLine = inverse[leaving];
    for (let at = 0; at < duals.length; at++) {
      pivotLine[at] /= rates[leaving];
      duals[at] += reduced * pivotLine[at];
    }
    levels[leaving] /= rates[leaving];
    inverse.forEach((line, row) => {
      if (row === leaving || rates[row] === 0) return;
      for (let at = 0; at < line.length; at++) line[at] -= rates[row] * pivotLine[at];
      levels[row] = Math.max(0, levels[row] - rates[row] * levels[leaving]);
    });
    this.basis[leaving] = column;
    return true;
  }
}

/** The listing of a table, given its rows. */
import { abs, attemptValue, NoValue } from "@seqcheck/exact";
import { type Binding, compiledScope, emptyScope, extendScope, type Native } from "@seqcheck/formula";
import { type Allowance, HOPELESS } from "../run/allowance.ts";
import type { Listing } from "../run/listing.ts";
import { shapeOf } from "../run/shape.ts";

export type Cell = readonly [n: bigint, k: bigint];

/** The rows of a table, or its antidiagonals. */
export interface Rows {
  readonly first: bigint;
  cells(row: bigint): readonly Cell[];
}

/** The search for a row that is not empty ends after so many. */
export const MOST_EMPTY_ROWS = 100n;
export const MOST_CELLS = 10n ** 7n;
const TOO_FAR = /* @__PURE__ */ new NoValue("limit", `a table is listed to index ${MOST_CELLS} at most`);

/** A place in the listing, which only moves forward unless it must start again. */
class Cursor {
  private row: bigint;
  private cells: readonly Cell[] = [];
  /** The index of the first of `cells`. */
  start: bigint;

  constructor(
    private readonly offset: bigint,
    private readonly rows: Rows,
  ) {
    [this.row, this.start] = [rows.first - 1n, offset];
  }

  at(index: bigint): Cell {
    if (index < this.offset) throw new NoValue("outside", `the terms start at index ${this.offset}`);
    if (index > MOST_CELLS) throw TOO_FAR;
    if (index < this.start) [this.row, this.start, this.cells] = [this.rows.first - 1n, this.offset, []];
    for (
      let empty = 0n;
      index - this.start >= this.cells.length;
      empty = this.cells.length > 0 ? 0n : empty + 1n
    ) {
      if (empty > MOST_EMPTY_ROWS)
        throw new NoValue("missing", `the table has no term after row ${this.row - empty}`);
      const next = this.rows.cells(this.row + 1n);
      [this.row, this.start, this.cells] = [this.row + 1n, this.start + BigInt(this.cells.length), next];
    }
    return this.cells[Number(index - this.start)] as Cell;
  }
}

/** By custom the first cell is listed under the number of the first row. */
export function cellListing(table: Binding, rows: Rows, allowance: Allowance, offset = rows.first): Listing {
  const { name } = table;
  const terms = compiledScope(extendScope(emptyScope, [table])).lookup(name, 2) as Native;
  const { recurs } = shapeOf(table);
  const cursor = new Cursor(offset, rows);
  const attemptAt = (index: bigint) => {
    allowance.renew(HOPELESS);
    return attemptValue(() => cursor.at(index));
  };
  const cell = (n: bigint, k: bigint) => {
    if (recurs) allowance.renewForRecursion(Number(abs(n) + abs(k)) ** 2);
    return terms.apply([n, k], allowance);
  };
  return {
    offset: () => offset,
    label(index) {
      const found = attemptAt(index);
      return found instanceof NoValue ? `the term at index ${index}` : `${name}(${found.join(", ")})`;
    },
    read: () => ({ term: (index) => cell(...cursor.at(index)) }),
    roundedEnd: (from, to) =>
      attemptAt(to + 1n) instanceof NoValue || cursor.start <= from ? to : cursor.start - 1n,
    hopelessAt: (index) => (index > MOST_CELLS ? TOO_FAR : undefined),
    cell,
  };
}

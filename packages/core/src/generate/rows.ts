/** The order in which a b-file lists the cells of a table. It numbers them from the number of the first row. */
import { abs, attemptValue, floor, greatest, InputError, NoValue } from "@seqcheck/exact";
import {
  type Clause,
  type Condition,
  compiledScope,
  descendants,
  Evaluator,
  type Expr,
  matchClause,
  type Native,
} from "@seqcheck/formula";
import { TYPED_EFFORT } from "../check/effort.ts";
import type { Layout } from "../oeis/bindings.ts";
import { type Allowance, HOPELESS } from "./allowance.ts";
import type { Listing } from "./listing.ts";
import { shapeOf } from "./shape.ts";
import type { Table } from "./table.ts";

type Cell = readonly [n: bigint, k: bigint];
/** The cells of each row, or antidiagonal, by its number. */
type Rows = (row: bigint) => readonly Cell[];

/** A clause that applies this far along a row puts no bound on it. */
const FAR = 10n ** 30n;
/** The search for the first row, or for the next that is not empty, ends after so many. */
const MOST_EMPTY_ROWS = 100n;
const MOST_CELLS = 10n ** 7n;

const interval = (from: bigint, to: bigint): bigint[] =>
  Array.from({ length: Math.max(0, Number(to - from + 1n)) }, (_, i) => from + BigInt(i));

function rowsOfLayout({ shape, firstRow, firstColumn }: Layout): Rows {
  return (row) =>
    interval(0n, row - firstRow).map((i): Cell => {
      if (shape === "triangle") return [row, firstColumn + i];
      const rest = row - firstRow - i;
      return shape === "falling" ? [firstRow + i, firstColumn + rest] : [firstRow + rest, firstColumn + i];
    });
}

/** Where the stated clauses of a table apply. */
class Extent {
  private readonly evaluator: Evaluator;

  constructor(
    private readonly table: Table,
    allowance: Allowance,
  ) {
    this.evaluator = new Evaluator(allowance);
  }

  has(cell: Cell): boolean {
    return this.table.stated.some((clause) => {
      const variables = matchClause(clause, cell);
      const { scope } = this.table.definition;
      return (
        variables &&
        (!clause.when ||
          attemptValue(() => this.evaluator.truth(clause.when as Condition, scope, variables)) === true)
      );
    });
  }

  /** The columns of row n. Without a stated bound they run from `firstColumn`, or to n. */
  columns(n: bigint, firstColumn: bigint): bigint[] {
    const reach = greatest([abs(n), ...this.table.stated.flatMap((clause) => this.boundsIn(clause, n))]) + 1n;
    if (reach > MOST_CELLS) throw new NoValue("limit", `a row of more than ${MOST_CELLS} terms`);
    const isEndless = (far: bigint) => this.has([n, far]) || this.has([n, far + 1n]);
    return interval(isEndless(-FAR) ? firstColumn : -reach, isEndless(FAR) ? n : reach).filter((k) =>
      this.has([n, k]),
    );
  }

  /** The sizes of the sides of a clause's comparisons, in column 0 of row n. */
  private boundsIn(clause: Clause, n: bigint): bigint[] {
    const { evaluator } = this;
    const variables = matchClause(clause, [n, 0n]);
    const sides: Expr[] = clause.when
      ? descendants(clause.when).flatMap((node) => (node.kind === "chain" ? node.operands : []))
      : [];
    return sides.flatMap((side) => {
      const value = attemptValue(() =>
        floor(evaluator.value(side, this.table.definition.scope, variables), evaluator.budget),
      );
      return value instanceof NoValue ? [] : abs(value);
    });
  }
}

/** The number of the first row, and the rows, as far as the formula shows them. */
function inferredRows(
  table: Table,
  shape: Layout["shape"],
  cells: Native,
  allowance: Allowance,
): [bigint, Rows] {
  allowance.renew(TYPED_EFFORT.stepsPerIndex);
  const extent = new Extent(table, allowance);
  const atOrigin =
    table.firstRow === undefined &&
    extent.has([0n, 0n]) &&
    attemptValue(() => cells.apply([0n, 0n], allowance));
  const startsLate = atOrigin instanceof NoValue && ["undefined", "outside"].includes(atOrigin.obstacle);
  if (startsLate) allowance.tell(`${cells.name}(0, 0) has no value, so rows and columns start at 1`);
  const left = startsLate ? 1n : (table.firstColumn ?? 0n);
  const top = table.firstRow ?? left;
  const first = (isIn: (i: bigint) => boolean, from: bigint): bigint => {
    const found = interval(from, from + MOST_EMPTY_ROWS).find(isIn);
    if (found === undefined)
      throw new InputError(
        `the range of ${cells.name}(n, k) has no term in its first ${MOST_EMPTY_ROWS} rows`,
      );
    return found;
  };
  if (shape === "triangle") {
    const rows: Rows = (n) => extent.columns(n, left).map((k) => [n, k]);
    return [first((n) => rows(n).length > 0, top), rows];
  }
  const firstRow = first((n) => extent.has([n, MOST_EMPTY_ROWS]), top);
  const firstColumn = first((k) => extent.has([MOST_EMPTY_ROWS, k]), left);
  return [firstRow, rowsOfLayout({ shape, firstRow, firstColumn })];
}

/** A place in the listing, which only moves forward unless it must start again. */
class Cursor {
  private row: bigint;
  private cells: readonly Cell[] = [];
  /** The index of the first of `cells`. */
  start: bigint;

  constructor(
    private readonly offset: bigint,
    private readonly firstRow: bigint,
    private readonly rows: Rows,
  ) {
    [this.row, this.start] = [firstRow - 1n, offset];
  }

  at(index: bigint): Cell {
    if (index < this.offset) throw new NoValue("outside", `the terms start at index ${this.offset}`);
    if (index > MOST_CELLS) throw new NoValue("limit", `a table is listed to index ${MOST_CELLS} at most`);
    if (index < this.start) [this.row, this.start, this.cells] = [this.firstRow - 1n, this.offset, []];
    for (
      let empty = 0n;
      index - this.start >= this.cells.length;
      empty = this.cells.length > 0 ? 0n : empty + 1n
    ) {
      if (empty > MOST_EMPTY_ROWS)
        throw new NoValue("missing", `the table has no term after row ${this.row - empty}`);
      const next = this.rows(this.row + 1n);
      [this.row, this.start, this.cells] = [this.row + 1n, this.start + BigInt(this.cells.length), next];
    }
    return this.cells[Number(index - this.start)] as Cell;
  }
}

/** `order` is the whole layout, where that is known; `offset` then numbers the first cell. */
export function tableListing(
  table: Table,
  order: Layout | Layout["shape"],
  allowance: Allowance,
  offset?: bigint,
): Listing {
  const { name, scope } = table.definition;
  const cells = compiledScope(scope).lookup(name, 2) as Native;
  if (table.note) allowance.tell(table.note);
  const [firstRow, rows] =
    typeof order === "string"
      ? inferredRows(table, order, cells, allowance)
      : [order.firstRow, rowsOfLayout(order)];
  const cursor = new Cursor(offset ?? firstRow, firstRow, rows);
  const attemptAt = (index: bigint) => {
    allowance.renew(HOPELESS);
    return attemptValue(() => cursor.at(index));
  };
  const { recurs } = shapeOf(table.definition);
  const cell = (n: bigint, k: bigint) => {
    if (recurs) allowance.renewForRecursion(Number(abs(n) + abs(k)) ** 2);
    return cells.apply([n, k], allowance);
  };
  return {
    offset: () => offset ?? firstRow,
    label(index) {
      const found = attemptAt(index);
      return found instanceof NoValue ? `the term at index ${index}` : `${name}(${found.join(", ")})`;
    },
    read: () => ({ term: (index) => cell(...cursor.at(index)) }),
    roundedEnd: (from, to) =>
      attemptAt(to + 1n) instanceof NoValue || cursor.start <= from ? to : cursor.start - 1n,
    cell,
  };
}

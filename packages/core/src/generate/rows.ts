/** Which cells a table has, and in what order a b-file lists them. */
import { abs, attemptValue, type Budget, floor, greatest, InputError, NoValue } from "@seqcheck/exact";
import { build, type Clause, descendants, Evaluator, emptyScope, matchClause } from "@seqcheck/formula";
import { TYPED_EFFORT } from "../check/effort.ts";
import type { Layout } from "../oeis/bindings.ts";
import type { Allowance } from "../run/allowance.ts";
import { type Cell, MOST_CELLS, MOST_EMPTY_ROWS, type Rows } from "./cells.ts";
import type { Table } from "./table.ts";

/** A clause that applies this far along a row puts no bound on it. */
const FAR = 10n ** 30n;

function interval(from: bigint, to: bigint): bigint[] {
  if (to - from > MOST_CELLS) throw new NoValue("limit", `a row of more than ${MOST_CELLS} terms`);
  return Array.from({ length: Math.max(0, Number(to - from + 1n)) }, (_, i) => from + BigInt(i));
}

export function rowsOfLayout({ shape, firstRow, firstColumn, lastColumn }: Layout, budget: Budget): Rows {
  const cells = (row: bigint): Cell[] => {
    const depth = row - firstRow;
    if (shape === "falling") return interval(0n, depth).map((i) => [firstRow + i, firstColumn + depth - i]);
    if (shape === "rising") return interval(0n, depth).map((i) => [row - i, firstColumn + i]);
    const last = lastColumn
      ? new Evaluator(budget).value(lastColumn, emptyScope, new Map([["n", row]]))
      : firstColumn + depth;
    return interval(firstColumn, floor(last, budget)).map((k) => [row, k]);
  };
  return { first: firstRow, cells };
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
    const { stated, definition } = this.table;
    return stated.some((clause) => {
      const { when } = clause;
      const variables = matchClause(clause, cell);
      if (!variables || !when) return variables !== undefined;
      const truth = attemptValue(() => this.evaluator.truth(when, definition.scope, variables));
      if (truth instanceof NoValue && truth.obstacle === "unknown") throw new InputError(truth.message);
      return truth === true;
    });
  }

  lacksValueAt(cell: Cell): boolean {
    const { name, scope } = this.table.definition;
    const value = attemptValue(() =>
      this.evaluator.value(build.call(name, ...cell.map(build.integer)), scope),
    );
    return value instanceof NoValue && (value.obstacle === "undefined" || value.obstacle === "outside");
  }

  /** The columns of row n. Without a stated bound they run from `firstColumn`, or to n. */
  columns(n: bigint, firstColumn: bigint): bigint[] {
    const reach = greatest([abs(n), ...this.table.stated.flatMap((clause) => this.boundsIn(clause, n))]) + 1n;
    const isEndless = (far: bigint) => this.has([n, far]) || this.has([n, far + 1n]);
    return interval(isEndless(-FAR) ? firstColumn : -reach, isEndless(FAR) ? n : reach).filter((k) =>
      this.has([n, k]),
    );
  }

  /** The sizes of the sides of a clause's comparisons, in column 0 of row n. */
  private boundsIn(clause: Clause, n: bigint): bigint[] {
    const { evaluator } = this;
    const variables = matchClause(clause, [n, 0n]);
    const sides = clause.when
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

/** The rows as far as the formula shows them, and for the rest as is usual. */
export function inferredRows(table: Table, shape: Layout["shape"], allowance: Allowance): Rows {
  const { name } = table.definition;
  allowance.renew(TYPED_EFFORT.stepsPerIndex);
  const extent = new Extent(table, allowance);
  const startsLate = table.firstRow === undefined && extent.has([0n, 0n]) && extent.lacksValueAt([0n, 0n]);
  if (startsLate) allowance.tell(`${name}(0, 0) has no value, so rows and columns start at 1`);
  const left = startsLate ? 1n : (table.firstColumn ?? 0n);
  const top = table.firstRow ?? left;
  const first = (isIn: (i: bigint) => boolean, from: bigint): bigint => {
    const found = attemptValue(() => interval(from, from + MOST_EMPTY_ROWS).find(isIn));
    if (typeof found === "bigint") return found;
    const kind = shape === "triangle" ? "a triangle" : "an array";
    throw new InputError(
      found?.message ?? `the range of ${name}(n, k) is not that of ${kind} that starts near 0`,
    );
  };
  if (shape === "triangle") {
    const cells = (n: bigint) => extent.columns(n, left).map((k): Cell => [n, k]);
    return { first: first((n) => cells(n).length > 0, top), cells };
  }
  const firstRow = first((n) => extent.has([n, FAR]), top);
  const firstColumn = first((k) => extent.has([FAR, k]), left);
  return rowsOfLayout({ shape, firstRow, firstColumn }, allowance);
}

/** Other forms of statements about a table: its generating function in two variables, and a recurrence within its edges. */
import {
  build,
  type Expr,
  type GeneratingFunction,
  type Statement,
  substitute,
  unknownsOf,
} from "@seqcheck/formula";
import { comparisons } from "../../check/inequalities.ts";
import type { Layout } from "../../oeis/bindings.ts";
import { type Subject, tableDomain, tableTerms } from "../subject.ts";
import { type Reading, varied } from "./reading.ts";

const { allOf, binary, call, integer, plus, proposition, relate, variable } = build;

/** Far larger than a listed term, so that a row's polynomial at this value tells its coefficients. */
const COLUMN_VALUE = 2n ** 64n;

/** The likeliest to mark the rows comes last. */
const ROW_LETTERS = "xz";

const [n, k] = [variable("n"), variable("k")];

/** Which variable marks the rows, and the powers of each that mark the first row and the first column. */
interface Marking {
  readonly isSwapped: boolean;
  readonly row: bigint;
  readonly column: bigint;
}

const coefficient = (name: string, index: Expr, body: Expr): Expr => ({
  kind: "coefficient",
  variable: name,
  index,
  body,
});

function aboutTable(
  { type, sides }: GeneratingFunction,
  [x, y]: [string, string],
  layout: Layout,
  marking: Marking,
): Statement {
  const { shape, firstRow, firstColumn, lastColumn } = layout;
  const [i, j] = [plus(n, marking.row - firstRow), plus(k, marking.column - firstColumn)];
  const equal = (left: Expr, value: (side: Expr) => Expr) => {
    const scaled = (side: Expr) =>
      type === "exponential" ? binary("*", call("factorial", i), value(side)) : value(side);
    const claim = {
      kind: "chain",
      operands: [left, ...sides.map(scaled)],
      relations: sides.map(() => "=" as const),
    } as const;
    return proposition(claim, relate(n, ">=", integer(firstRow)));
  };
  if (shape === "rising" || shape === "falling")
    return equal(call("T", n, k), (side) => coefficient(y, j, coefficient(x, i, side)));
  const range = {
    kind: "interval",
    from: integer(firstColumn),
    to: lastColumn ?? plus(n, firstColumn - firstRow),
  } as const;
  const body = binary("*", call("T", n, k), binary("^", integer(COLUMN_VALUE), j));
  const atValue = (side: Expr) => coefficient(x, i, substitute(side, new Map([[y, integer(COLUMN_VALUE)]])));
  return equal({ kind: "big", op: "sum", variable: "k", range, body }, atValue);
}

/** Each way to take such a function, with the words for it. */
export function tableForms({
  layout,
}: Subject): (readonly [(statement: Statement) => Statement | undefined, string])[] {
  if (!layout) return [];
  const { shape, firstRow, firstColumn } = layout;
  const corners = [
    [firstRow, firstColumn] as const,
    ...(firstRow !== 0n || firstColumn !== 0n ? [[0n, 0n] as const] : []),
  ];
  const how =
    shape === "rising" || shape === "falling"
      ? "read as the g.f. of the array"
      : "each row's polynomial is compared at 2^64";
  const rewrite = (marking: Marking) => (statement: Statement) => {
    if (statement.kind !== "generating-function" || statement.equation || statement.type === "dirichlet")
      return undefined;
    const names = unknownsOf(statement).sort((u, v) => ROW_LETTERS.indexOf(v) - ROW_LETTERS.indexOf(u));
    const [x, y, third] = marking.isSwapped ? names.toReversed() : names;
    return x && y && !third && ![x, y].some((name) => "nk".includes(name))
      ? aboutTable(statement, [x, y], layout, marking)
      : undefined;
  };
  return corners.flatMap(([row, column], i) =>
    [false, true].map(
      (isSwapped) =>
        [
          rewrite({ isSwapped, row, column }),
          i > 0 ? `${how}, with the first term as the constant` : how,
        ] as const,
    ),
  );
}

/** A recurrence is meant from where its terms exist, unless it says otherwise. */
export function awayFromEdges(statement: Statement, subject: Subject): Statement | undefined {
  const terms = tableTerms(statement, subject);
  if (statement.kind !== "proposition" || terms.length < 2) return undefined;
  const isBounded = (name: string) =>
    comparisons(statement.domain)
      .map(({ left, relation, right }) => (relation.startsWith("<") ? right : left))
      .some((greater) => greater.kind === "variable" && greater.name === name);
  if (unknownsOf(statement).every(isBounded)) return undefined;
  const inside = terms.map((term) => tableDomain(statement, subject, term));
  return proposition(statement.claim, allOf([statement.domain, ...inside]));
}

/** Once the layout is settled, a formula with no range is surely claimed away from the edges of the table. */
export function withinTable(reading: Reading): Reading {
  const { formula, subject } = reading;
  const { layout, settled } = subject;
  const [statement, other] = formula.statements;
  if (!layout || !settled.isLayout || statement?.kind !== "proposition" || statement.domain || other)
    return reading;
  const terms = tableTerms(statement, subject);
  const [row, column] = terms[0]?.args ?? [];
  if (row?.kind !== "variable" || column?.kind !== "variable" || unknownsOf(statement).length !== 2)
    return reading;
  const domain = allOf([
    relate(row, ">", integer(layout.firstRow)),
    relate(column, ">", integer(layout.firstColumn)),
    layout.shape === "triangle"
      ? relate(column, "<", plus(row, layout.firstColumn - layout.firstRow))
      : undefined,
    ...terms.slice(1).map((term) => tableDomain(statement, subject, term)),
  ]);
  const statements = [proposition(statement.claim, domain)];
  return varied(reading, "it states no range, and is tested away from the edges of the table", {
    formula: { ...formula, statements },
  });
}

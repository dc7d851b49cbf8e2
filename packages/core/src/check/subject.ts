/** The terms that a typed formula is about: a sequence `a(n)`, and a table `T(n, k)` if it names one. */
import { least, type Terms } from "@seqcheck/exact";
import {
  type Binding,
  build,
  type Call,
  type Condition,
  calls,
  type Expr,
  freeVariables,
  type Statement,
  termsBinding,
  unknownsOf,
} from "@seqcheck/formula";
import { describeLayout, type Layout, layoutsOf, tableBinding } from "../oeis/bindings.ts";

const { allOf, binary, call, integer, plus, proposition, relate, variable } = build;

/** What authors call their own table. */
export const TABLE_NAMES = ["T", "a", "A", "t"];

export interface Subject {
  readonly bindings: readonly Binding[];
  /** The statement as it is to be tested. */
  restate?(statement: Statement): Statement;
  domainOf(statement: Statement): Condition | undefined;
  /** How the terms are laid out, if they are a table. */
  readonly note?: string;
}

/** A statement about `term`, such as T(n, k), is meant inside the table. */
export function insideTable(
  statement: Statement,
  term: Call | undefined,
  layout: Layout,
): Condition | undefined {
  const [row, column] = term?.args ?? [];
  if (!row || !column) return undefined;
  const names = [...freeVariables(row), ...freeVariables(column)];
  const free = freeVariables(statement);
  if (free.size === 0 || !names.every((name) => free.has(name))) return undefined;
  const { shape, firstRow, firstColumn } = layout;
  const from = (index: Expr, first: bigint) =>
    freeVariables(index).size > 0 ? relate(index, ">=", integer(first)) : undefined;
  return allOf([
    ...names
      .filter((name) => ![row, column].some((index) => index.kind === "variable" && index.name === name))
      .map((name) => from(variable(name), least([0n, firstRow, firstColumn]))),
    from(row, firstRow),
    from(column, firstColumn),
    shape === "triangle" ? relate(column, "<=", plus(row, firstColumn - firstRow)) : undefined,
  ]);
}

export const isBivariate = (statement: Statement): boolean =>
  statement.kind === "generating-function" &&
  statement.type !== "dirichlet" &&
  !statement.equation &&
  unknownsOf(statement).length === 2 &&
  !unknownsOf(statement).some((name) => name === "n" || name === "k");

/** `G.f.: 1/(1 - x - x*y)` says that T(n, k) is the coefficient of x^n*y^k, or if it is `swapped`, of y^n*x^k. */
function byCoefficients(statement: Statement, table: string, swapped: boolean): Statement {
  if (statement.kind !== "generating-function" || !isBivariate(statement)) return statement;
  const names = unknownsOf(statement).sort();
  const [x = "", y = ""] = swapped ? names.reverse() : names;
  const [n, k] = [variable("n"), variable("k")];
  const sides = statement.sides.map((body): Expr => {
    const row: Expr = { kind: "coefficient", variable: x, index: n, body };
    const term: Expr = { kind: "coefficient", variable: y, index: k, body: row };
    return statement.type === "exponential" ? binary("*", call("factorial", n), term) : term;
  });
  return proposition({
    kind: "chain",
    operands: [call(table, n, k), ...sides],
    relations: sides.map(() => "="),
  });
}

export const asSequence = (terms: Terms): Subject => ({
  bindings: [termsBinding("a", terms)],
  domainOf: () => undefined,
});

/** The parser must know the names, so it is the text that tells of a table. */
export const tableNamedIn = (text: string): string | undefined =>
  TABLE_NAMES.find((name) =>
    new RegExp(`(?<![A-Za-z])${name}(?:\\(|_\\{)(?:[^(),{}]|\\([^()]*\\))*,`).test(text),
  );

/** The ways to lay these terms out as a table, the likeliest first. */
export function asTables(terms: Terms, name: string, hasSeries: boolean): Subject[] {
  const entry = { id: "a", name: "", terms, keywords: ["tabl"], formulas: [] };
  return [...layoutsOf(entry), ...layoutsOf({ ...entry, name: "by antidiagonals" })].flatMap((layout) =>
    (hasSeries ? [false, true] : [false]).map((swapped) => ({
      bindings: [termsBinding("a", terms), tableBinding(name, entry, layout)],
      restate: (statement: Statement) => byCoefficients(statement, name, swapped),
      domainOf: (statement: Statement) =>
        insideTable(
          statement,
          calls(statement).find((term) => term.name === name && term.args.length === 2),
          layout,
        ),
      note: describeLayout(layout),
    })),
  );
}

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
} from "@seqcheck/formula";
import { describeLayout, type Layout, layoutsOf, tableBinding } from "../oeis/bindings.ts";

const { allOf, integer, plus, relate, variable } = build;

/** What authors call their own table. */
export const TABLE_NAMES = ["T", "a", "A", "t"];

export interface Subject {
  readonly bindings: readonly Binding[];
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

/** The ways to take these terms, the likeliest first. The parser must know the names, so the text tells of a table. */
export function subjectsOf(terms: Terms, text: string): Subject[] {
  const sequence = termsBinding("a", terms);
  const names = TABLE_NAMES.filter((name) =>
    new RegExp(`(?<![A-Za-z])${name}(?:\\(|_\\{)(?:[^(),{}]|\\([^()]*\\))*,`).test(text),
  );
  if (names.length === 0) return [{ bindings: [sequence], domainOf: () => undefined }];
  const entry = { id: "a", name: "", terms, keywords: ["tabl"], formulas: [] };
  return [...layoutsOf(entry), ...layoutsOf({ ...entry, name: "by antidiagonals" })].map((layout) => ({
    bindings: [sequence, ...names.slice(0, 1).map((name) => tableBinding(name, entry, layout))],
    domainOf: (statement) =>
      insideTable(
        statement,
        calls(statement).find(({ name, args }) => name === names[0] && args.length === 2),
        layout,
      ),
    note: describeLayout(layout),
  }));
}

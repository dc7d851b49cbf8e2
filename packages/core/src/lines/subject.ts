/** What the lines of one entry may name. */

import { least } from "@seqcheck/exact";
import {
  build,
  type Call,
  type Condition,
  calls,
  emptyScope,
  extendScope,
  freeVariables,
  type Scope,
  type Statement,
  termsBinding,
} from "@seqcheck/formula";
import type { CheckOptions } from "../check/options.ts";
import { typedScope } from "../check/scopes.ts";
import { bindEntry, type Layout, tableBinding } from "../oeis/bindings.ts";
import type { Entry } from "../oeis/entry.ts";

const { allOf, integer, plus, relate, variable } = build;

/** What authors call their own table. */
const TABLE_NAMES = ["T", "a", "A", "t"];

export interface Subject {
  readonly entry: Entry;
  readonly layout?: Layout;
  readonly scope: Scope;
  readonly options: CheckOptions;
}

export function subjectOf(entry: Entry, layout: Layout | undefined, options: CheckOptions): Subject {
  const tables = layout ? TABLE_NAMES.map((name) => tableBinding(name, entry, layout)) : [];
  const own = [termsBinding("a", entry.terms), ...bindEntry(entry.id, entry, layout), ...tables];
  return { entry, layout, options, scope: typedScope(options, extendScope(emptyScope, own)) };
}

/** The terms of the entry's own table that a statement names. */
export const tableTerms = (statement: Statement, { entry, layout }: Subject) =>
  calls(statement).filter(
    ({ name, args }) => layout && args.length === 2 && [...TABLE_NAMES, entry.id].includes(name),
  );

/** The terms of the entry's own sequence or table that a statement names. */
export const ownTerms = (statement: Statement, subject: Subject): Call[] => [
  ...calls(statement).filter(({ name, args }) => args.length === 1 && ["a", subject.entry.id].includes(name)),
  ...tableTerms(statement, subject),
];

export const isAboutSubject = (statement: Statement, subject: Subject): boolean =>
  statement.kind !== "proposition" || ownTerms(statement, subject).length > 0;

/** A statement about T(n, k) is meant inside the table. */
export function insideTable(statement: Statement, subject: Subject): Condition | undefined {
  const [row, column] = tableTerms(statement, subject)[0]?.args ?? [];
  const { layout } = subject;
  const isFree = (name: string) => freeVariables(statement).has(name);
  if (!row || !column || !layout || ![...freeVariables(row), ...freeVariables(column)].every(isFree))
    return undefined;
  if (freeVariables(statement).size === 0) return undefined;
  const { shape, firstRow, firstColumn } = layout;
  const from = (index: typeof row, first: bigint) =>
    freeVariables(index).size > 0 && relate(index, ">=", integer(first));
  return allOf([
    ...[...freeVariables(row), ...freeVariables(column)].map((name) =>
      relate(variable(name), ">=", integer(least([0n, firstRow, firstColumn]))),
    ),
    from(row, firstRow) || undefined,
    from(column, firstColumn) || undefined,
    shape === "triangle" ? relate(column, "<=", plus(row, firstColumn - firstRow)) : undefined,
  ]);
}

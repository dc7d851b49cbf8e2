/** An entry, with all that its lines may name. */
import type { Terms } from "@seqcheck/exact";
import {
  build,
  type Call,
  type Condition,
  calls,
  emptyScope,
  extendScope,
  type Scope,
  type Statement,
  substitute,
} from "@seqcheck/formula";
import type { CheckOptions } from "../check/options.ts";
import { typedScope } from "../check/scopes.ts";
import { insideTable, TABLE_NAMES } from "../check/subject.ts";
import { bindEntry, type Layout, layoutsOf, sequenceBinding, tableBinding } from "../oeis/bindings.ts";
import { classic } from "../oeis/classics.ts";
import type { Entry } from "../oeis/entry.ts";
import type { Meaning } from "./read/meaning.ts";
import { type Source, sourcesOf } from "./split/sources.ts";

export interface Subject {
  readonly entry: Entry;
  readonly sources: readonly Source[];
  readonly layout?: Layout;
  readonly scope: Scope;
  readonly options: CheckOptions;
  readonly settled: Settled;
}

/** What the lines that hold have shown, so that it is no longer a guess in those that fail. */
export interface Settled {
  readonly meanings: readonly Meaning[];
  /** The layout is right. */
  readonly isLayout?: boolean;
  /** a(n) is the n-th term listed, though the entry is a table, a fraction or a constant. */
  readonly isListed?: boolean;
}

function scopeOf(entry: Entry, layout: Layout | undefined, options: CheckOptions): Scope {
  const tables = layout ? TABLE_NAMES.map((name) => tableBinding(name, entry, layout)) : [];
  const own = [sequenceBinding("a", entry), ...bindEntry(entry.id, entry, layout), ...tables];
  const builtins: Scope = { lookup: (name, arity) => options.builtins?.lookup(name, arity) ?? classic(name) };
  return typedScope({ ...options, builtins }, extendScope(emptyScope, own));
}

export const subjectOf = (entry: Entry, layout: Layout | undefined, options: CheckOptions): Subject => ({
  entry,
  sources: sourcesOf(entry),
  layout,
  scope: scopeOf(entry, layout, options),
  options,
  settled: { meanings: [] },
});

export const laidOut = (subject: Subject, layout: Layout): Subject => ({
  ...subject,
  layout,
  scope: scopeOf(subject.entry, layout, subject.options),
});

/** The terms of the entry's own table that a statement names. */
export const tableTerms = (statement: Statement, { entry, layout }: Subject): Call[] =>
  calls(statement).filter(
    ({ name, args }) => layout && args.length === 2 && (TABLE_NAMES.includes(name) || name === entry.id),
  );

/** The terms of the entry's own sequence or table that a statement names. */
export const ownTerms = (statement: Statement, subject: Subject): Call[] => [
  ...calls(statement).filter(({ name, args }) => args.length === 1 && ["a", subject.entry.id].includes(name)),
  ...tableTerms(statement, subject),
];

export const isAboutSubject = (statement: Statement, subject: Subject): boolean =>
  statement.kind !== "proposition" || ownTerms(statement, subject).length > 0;

/** A statement about T(n, k) is meant inside the table, and so within the row if rows are irregular. */
export function tableDomain(
  statement: Statement,
  subject: Subject,
  term = tableTerms(statement, subject)[0],
): Condition | undefined {
  const { layout } = subject;
  const inside = layout && insideTable(statement, term, layout);
  const [row, column] = term?.args ?? [];
  if (!inside || !layout.lastColumn || !row || !column) return inside;
  const last = substitute(layout.lastColumn, new Map([["n", row]]));
  return build.allOf([inside, build.relate(column, "<=", last)]);
}

/** The subject with its terms taken in another way. */
export function withTerms(subject: Subject, terms: Terms): Subject {
  const entry = { ...subject.entry, terms };
  const layout = terms.offset === subject.entry.terms.offset ? subject.layout : layoutsOf(entry)[0];
  return { ...subject, entry, layout, scope: scopeOf(entry, layout, subject.options) };
}

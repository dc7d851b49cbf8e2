import type { Scope, Statement } from "@seqcheck/formula";
import type { CheckOptions } from "../check/options.ts";
import type { Result } from "../check/result.ts";
import { stands } from "../check/verdict.ts";
import { type Layout, layoutsOf } from "../oeis/bindings.ts";
import type { Entry } from "../oeis/entry.ts";
import { relateLines } from "./prove/relate.ts";
import { withRepairs } from "./repair.ts";
import { type CheckedEntry, checkLines } from "./settle.ts";
import { subjectOf } from "./subject.ts";

function checked(entry: Entry, options: CheckOptions): CheckedEntry {
  const { subject, lines } = checkLines(subjectOf(entry, layoutsOf(entry)[0], options));
  return { subject, lines: options.prove === false ? lines : relateLines(lines, subject) };
}

/** Checks an entry's formulas against its terms. Every formula line gets a result, and so does a name that is a formula. */
export function checkEntry(entry: Entry, options: CheckOptions = {}): Result[] {
  const { file } = entry;
  const { subject, lines } = checked(entry, options);
  const repaired = lines.map((one) => ({ ...one, findings: withRepairs(one, subject) }));
  return repaired.flatMap(({ line: { source }, findings }) =>
    findings.map(
      ({ formula, outcome, relations }): Result => ({
        id: source.id,
        formula,
        ...outcome,
        ...relations,
        ...(source.isConjecture && { conjecture: true }),
        origin: "entry",
        ...(file && { file }),
        ...(source.line && { line: source.line }),
      }),
    ),
  );
}

/** A formula of an entry in the reading that was chosen, with its local names resolved. */
export interface EntryFormula {
  readonly id: string;
  readonly text: string;
  readonly statements: readonly Statement[];
  readonly scope: Scope;
  /** All of it agrees with the terms, and no words beside it that were not read may qualify it. */
  readonly holds: boolean;
  readonly conjecture: boolean;
  readonly followsFrom?: readonly string[];
}

/** The formulas of an entry that were understood, the name's first; and how its table is indexed, if it is one. */
export function entryFormulas(
  entry: Entry,
  options: CheckOptions = {},
): { layout?: Layout; formulas: EntryFormula[] } {
  const { subject, lines } = checked(entry, options);
  const formulas = lines.flatMap(({ line, findings }) =>
    [...new Set(findings.flatMap(({ test }) => test?.passage ?? []))].flatMap((passage): EntryFormula[] => {
      const own = findings.filter(({ test }) => test?.passage === passage);
      const tests = own.flatMap(({ test }) => test ?? []);
      const [first] = tests;
      if (!first || first.reading.subject.entry !== entry) return [];
      return [
        {
          id: line.source.id,
          text: passage.text,
          statements: tests.map(({ statement }) => statement),
          scope: first.scope,
          holds:
            own.every(({ outcome }) => stands(outcome)) &&
            passage.remarks.every(({ bearing }) => bearing === "none"),
          conjecture: line.source.isConjecture,
          followsFrom: own.every(({ relations }) => relations?.followsFrom)
            ? own[0]?.relations?.followsFrom
            : undefined,
        },
      ];
    }),
  );
  return { layout: subject.layout, formulas };
}

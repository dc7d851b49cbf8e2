import { attempt, type Terms } from "@seqcheck/exact";
import type { LintProblem } from "../bfile/problems.ts";
import type { CheckOptions } from "../check/options.ts";
import { checkEntry } from "../lines/index.ts";
import type { Entry } from "../oeis/entry.ts";
import { extendEntry } from "../oeis/extend.ts";
import { type Fields, toEntry } from "../oeis/fields.ts";
import { splitEntries } from "../oeis/read.ts";
import { citations, ENTRY_RULES } from "./rules.ts";

export interface LintEntryOptions extends Pick<CheckOptions, "library" | "builtins"> {
  /** Named in errors. */
  readonly file?: string;
  /** Of the text's entries, look only at this one. */
  readonly only?: string;
  /** The terms of an entry's b-file, if it has one. */
  readonly bfileOf?: (entry: Entry) => Terms | undefined;
}

export interface EntryLint {
  /** Absent if the entry could not be read. */
  readonly entry?: Entry;
  /** In the order of their lines. */
  readonly problems: readonly LintProblem[];
}

function lintEntry(fields: Fields, options: LintEntryOptions): EntryLint {
  const { library = () => undefined, builtins } = options;
  const entry = toEntry(fields);
  const bfile = options.bfileOf?.(entry);
  const extended = (bfile && attempt(() => extendEntry(entry, bfile))) ?? entry;
  const results = checkEntry(extended, { library, builtins });
  const submission = { fields, entry, bfile, terms: extended.terms, results, library };
  const problems = ENTRY_RULES.flatMap(({ name: rule, faults }) =>
    Array.from(faults(submission), (fault) => ({ rule, ...fault, line: fault.line ?? fields.line })),
  );
  return { entry, problems: problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

/** The faults of each entry of a text, in any format that `readEntries` takes. */
export function* lintEntries(text: string, options: LintEntryOptions = {}): Iterable<EntryLint> {
  for (const read of splitEntries(text, options.file)) {
    const lint = attempt(
      () => {
        const fields = read();
        return fields.id === (options.only ?? fields.id) ? lintEntry(fields, options) : undefined;
      },
      ({ message, place: { line } }): EntryLint => ({
        problems: [{ rule: "unreadable", severity: "error", message, line }],
      }),
    );
    if (lint) yield lint;
  }
}

/** The A-numbers that `lintEntries` will ask its library for. */
export const citationsIn = (text: string, { file, only }: LintEntryOptions = {}): Set<string> =>
  new Set(
    splitEntries(text, file).flatMap((read) => {
      const fields = attempt(read);
      return fields && fields.id === (only ?? fields.id) ? [...citations(fields).keys()] : [];
    }),
  );

import type { Place } from "@seqcheck/exact";
import { passes, type Result, type Verdict } from "../check/result.ts";
import type { Baseline, NamedTerms } from "./baseline.ts";
import { compareClaims } from "./compare-claims.ts";
import { compareTerms } from "./compare-terms.ts";

export interface ReportedResult extends Result {
  /** Whether it lets the run succeed. Against a baseline, a failure that is already known does. */
  readonly passed: boolean;
  /** Where the claim stands in the work that a collection transcribes. */
  readonly source?: string;
  /** Against a baseline: how it differs from its record, or `known` for a failure that was recorded. */
  readonly change?: "worse" | "better" | "new" | "edited" | "known";
  /** Against a baseline: the verdict recorded. */
  readonly was?: string;
}

/** Something that fails a run and is no result: input that could not be read, a changed term, a claim gone. */
export interface Problem extends Omit<Place, "text"> {
  readonly kind: "unreadable" | "changed" | "gone";
  readonly id?: string;
  readonly message: string;
}

/** What a run found. It is plain JSON, and is what `--format json` prints. */
export interface Report {
  readonly version: 1;
  readonly passed: boolean;
  readonly totals: Readonly<Record<Verdict, number>>;
  readonly results: readonly ReportedResult[];
  readonly problems: readonly Problem[];
}

export interface ReportOptions {
  /** Fail `eventually`, and lines of OEIS entries that are `undecided`. */
  readonly strict?: boolean;
  /** Fail only what is worse than this. */
  readonly baseline?: Baseline;
  /** The terms to hold to the baseline's. */
  readonly sequences?: readonly NamedTerms[];
  /** The inputs that could not be read. */
  readonly errors?: readonly { readonly message: string; readonly place: Place }[];
}

/** Decides what passes. */
export function createReport(found: readonly Result[], options: ReportOptions = {}): Report {
  const { strict = false, baseline, sequences = [], errors = [] } = options;
  const { results, gone } = baseline
    ? compareClaims(found, baseline.claims, strict)
    : { results: found.map((result) => ({ ...result, passed: passes(result, strict) })), gone: [] };
  const unreadable = errors.map(
    ({ message, place: { file, line, column } }): Problem => ({
      kind: "unreadable",
      message,
      file,
      line,
      column,
    }),
  );
  // What an unreadable file holds is not known to be gone.
  const lost = [...gone, ...compareTerms(sequences, baseline?.sequences ?? [])].filter(
    ({ kind }) => kind !== "gone" || errors.length === 0,
  );
  const problems = [...unreadable, ...lost];
  const totals = { proved: 0, holds: 0, eventually: 0, refuted: 0, undecided: 0 };
  for (const { verdict } of results) totals[verdict]++;
  const passed = problems.length === 0 && results.every((result) => result.passed);
  return { version: 1, passed, totals, results, problems };
}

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

/** Something that fails a run and is no result: input that could not be read or used, a changed term, a claim gone. */
export interface Problem extends Omit<Place, "text"> {
  readonly kind: "unreadable" | "unusable" | "changed" | "gone";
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
  /** Data that the run went on without, if there was any. In a strict run these are among the problems. */
  readonly warnings?: readonly Problem[];
}

interface Fault {
  readonly message: string;
  readonly place: Place;
}

export interface ReportOptions {
  /** Fail `eventually`, what is `undecided` in an entry or a document, and data that could not be used. */
  readonly strict?: boolean;
  /** Fail only what is worse than this. */
  readonly baseline?: Baseline;
  /** The terms to hold to the baseline's. */
  readonly sequences?: readonly NamedTerms[];
  /** The inputs that could not be read. */
  readonly errors?: readonly Fault[];
  /** The data that could not be used, such as a downloaded b-file with a gap. */
  readonly warnings?: readonly Fault[];
}

const problemsOf = (kind: Problem["kind"], faults: readonly Fault[]): Problem[] =>
  faults.map(({ message, place: { file, line, column } }) => ({ kind, message, file, line, column }));

/** Decides what passes. */
export function createReport(found: readonly Result[], options: ReportOptions = {}): Report {
  const { strict = false, baseline, sequences = [], errors = [], warnings = [] } = options;
  const { results, gone } = baseline
    ? compareClaims(found, baseline.claims, strict)
    : { results: found.map((result) => ({ ...result, passed: passes(result, strict) })), gone: [] };
  const unusable = problemsOf("unusable", warnings);
  // What an unreadable file holds is not known to be gone.
  const lost = [...gone, ...compareTerms(sequences, baseline?.sequences ?? [])].filter(
    ({ kind }) => kind !== "gone" || errors.length === 0,
  );
  const problems = [...problemsOf("unreadable", errors), ...(strict ? unusable : []), ...lost];
  const totals = { proved: 0, holds: 0, eventually: 0, refuted: 0, undecided: 0 };
  for (const { verdict } of results) totals[verdict]++;
  const passed = problems.length === 0 && results.every((result) => result.passed);
  return {
    version: 1,
    passed,
    totals,
    results,
    problems,
    ...(!strict && unusable.length > 0 && { warnings: unusable }),
  };
}

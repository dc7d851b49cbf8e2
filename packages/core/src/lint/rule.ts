import type { Terms } from "@seqcheck/exact";
import type { Result } from "../check/result.ts";
import type { Entry, Library } from "../oeis/entry.ts";
import type { Fields } from "../oeis/fields.ts";

export interface Submission {
  /** As it is written. */
  readonly fields: Fields;
  /** As it is understood, with its listed terms. */
  readonly entry: Entry;
  readonly bfile?: Terms;
  /** The listed terms, and those of a b-file that agrees with them. */
  readonly terms: Terms;
  /** The verdicts on its name and its formulas. */
  readonly results: readonly Result[];
  readonly library: Library;
}

export interface Fault {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly line?: number;
}

export interface Rule {
  readonly name: string;
  /** Lines that break this rule and no other, when they replace those of a faultless entry of the squares. */
  readonly example: string;
  faults(submission: Submission): Iterable<Fault>;
}

type At = { readonly line?: number } | undefined;

export const error = (at: At, message: string): Fault => ({ severity: "error", message, line: at?.line });
export const warning = (at: At, message: string): Fault => ({ severity: "warning", message, line: at?.line });

import type { GeneratingFunction, Proposition, Scope } from "@seqcheck/formula";

/** What testing one statement found. */
export interface Tested {
  readonly verdict: "proved" | "holds" | "eventually" | "refuted" | "undecided";
  /** At how many indices. */
  readonly tested: number;
  readonly counterexample?: { readonly at: Readonly<Record<string, string>> };
}

/** A statement as a proposition about integers. That of a generating function compares coefficients. */
export interface Lowered {
  readonly proposition: Proposition;
  readonly scope: Scope;
  readonly series?: GeneratingFunction;
}

export interface RepairOptions {
  /** What names mean. A generating function is about its `a`. */
  readonly scope: Scope;
  /** Of the text's statements; none if it could not be read. */
  readonly outcomes: readonly Tested[];
  /** Each statement of a candidate, or nothing for one that has no such form. It may throw an `InputError`. */
  read(candidate: string): readonly (Lowered | undefined)[];
  /** Tests each statement of a candidate as the original's were. It may throw an `InputError`. */
  check(candidate: string): readonly Tested[];
  /** Whether an entry's terms can be had cheaply. Without this, no other A-number is tried. */
  isAtHand?(aNumber: string): boolean;
  /** The most work to do, in the steps of a `Budget`. */
  readonly steps?: number;
}

export interface Repair {
  /** Fit to replace the original. */
  readonly text: string;
  /** What was wrong, in a few words. */
  readonly description: string;
}

import type { Scope } from "@seqcheck/formula";

/** What testing one statement found. */
export interface Tested {
  readonly verdict: "proved" | "holds" | "eventually" | "refuted" | "undecided";
  /** At how many indices. */
  readonly tested: number;
  readonly counterexample?: {
    readonly at: Readonly<Record<string, string>>;
    readonly left: string;
    readonly right: string;
  };
}

export interface RepairOptions {
  /** What names mean. A generating function is about its `a`. */
  readonly scope: Scope;
  /** Of the text's statements; none if it could not be read. */
  readonly outcomes: readonly Tested[];
  /** Tests each statement of a candidate as the original's were. It may throw an `InputError`. */
  check(candidate: string): readonly Tested[];
  /** The whole formula, with its range, where the text is only a part of one, such as a step of a derivation. */
  complete?(candidate: string): string;
  /** Whether an entry's terms can be had cheaply. Without this, no other A-number is tried. */
  isAtHand?(aNumber: string): boolean;
}

export interface Repair {
  /** Fit to replace the original. */
  readonly text: string;
  /** What was wrong, in a few words. */
  readonly description: string;
}

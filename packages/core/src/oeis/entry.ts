import type { Terms } from "@seqcheck/exact";

/** An OEIS entry, cut to what checking and searching need. */
export interface Entry {
  /** The A-number, such as `A000045`. */
  readonly id: string;
  readonly name: string;
  /** For a triangle, flattened, with the number of its first row as the offset. */
  readonly terms: Terms;
  readonly keywords: readonly string[];
  /** The formula lines, with the line of `file` on which each stands. */
  readonly formulas: readonly { readonly text: string; readonly line?: number }[];
  readonly file?: string;
  /** The line of `file` on which the name stands. */
  readonly nameLine?: number;
  /** The terms come from a bulk file, which has no offsets. They can confirm a formula, but not refute one. */
  readonly isOffsetGuessed?: boolean;
}

/** Resolves A-numbers. */
export type Library = (id: string) => Entry | undefined;

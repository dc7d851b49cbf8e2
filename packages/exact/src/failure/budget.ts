import { NoValue } from "./errors.ts";

/** The largest integer that evaluation will build, in bits. */
export const MAX_BITS = 2 ** 24;

/** Something that a computation relied on without proof. */
export interface Assumption {
  /** A clause for the reader of a report: "an infinite sum was truncated where its terms seemed to end". */
  readonly note: string;
  /** The value may well be wrong: a match is worth a note, but nothing is refuted and no b-file is written. */
  readonly isRisky: boolean;
  /** Known false identities pass on it, so a match counts only as a test of given terms. */
  readonly isRough?: boolean;
}

const NO_ASSUMPTIONS: readonly Assumption[] = [];

/**
 * A count of work, in steps: one step is a node of the tree, or an operation on about one machine word.
 * Nothing reads a clock, so a verdict is the same on every machine.
 */
export class Budget {
  spent = 0;
  /**
   * What the work so far relied on. The list is replaced, never changed: a cache keeps the one under which it
   * computed a value, and hands it to `assume` whenever it gives that value out again.
   */
  assumptions = NO_ASSUMPTIONS;

  constructor(readonly steps: number) {}

  /** An estimate that has overflowed to NaN is too much as well. */
  spend(steps: number): void {
    this.spent += steps;
    if (!(this.spent <= this.steps)) throw new NoValue("limit", `more than ${this.steps} steps of work`);
  }

  /**
   * Refuses work that would be too much for a whole budget, but charges nothing. It is for building a table that is
   * then kept: what a call costs must not depend on whether an earlier one has built it.
   */
  afford(steps: number): void {
    if (!(steps <= this.steps)) this.spend(steps);
  }

  assume(assumptions: readonly Assumption[]): void {
    for (const assumption of assumptions) {
      if (!this.assumptions.some(({ note }) => note === assumption.note))
        this.assumptions = [...this.assumptions, assumption];
    }
  }

  /** Pays in advance for building an integer of this size. */
  spendBits(bits: number): void {
    if (bits > MAX_BITS) throw new NoValue("limit", `a number of more than ${MAX_BITS} bits`);
    this.spend(bits / 256);
  }
}

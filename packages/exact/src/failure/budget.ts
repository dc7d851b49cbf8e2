import { NoValue } from "./errors.ts";

/** The largest integer that evaluation will build, in bits. */
export const MAX_BITS = 2 ** 24;

/**
 * A count of work, in steps: one step is a node of the tree, or an operation on about one machine word.
 * Nothing reads a clock, so a verdict is the same on every machine.
 */
export class Budget {
  spent = 0;

  constructor(readonly steps: number) {}

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.steps) throw new NoValue("limit", `more than ${this.steps} steps of work`);
  }

  /** Pays in advance for building an integer of this size. */
  spendBits(bits: number): void {
    if (bits > MAX_BITS) throw new NoValue("limit", `a number of more than ${MAX_BITS} bits`);
    this.spend(bits / 256);
  }
}

import type { Library } from "../oeis/entry.ts";

/** What every kind of check accepts. */
export interface CheckOptions {
  /** Test every index up to this one, and none beyond. */
  readonly to?: bigint;
  /** Try the decision procedures; true unless given. */
  readonly prove?: boolean;
  /** Definitions that formulas may use, such as `F(0) = 0, F(1) = 1, F(n) = F(n-1) + F(n-2)`. */
  readonly definitions?: readonly string[];
  readonly library?: Library;
  /** Called now and then during a long test, with the number of indices done. */
  readonly onProgress?: (tested: number) => void;
}

import type { Scope } from "@seqcheck/formula";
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
  /** Whether an entry can be had cheaply, to try in place of a mistyped A-number. Without this, `library` is asked. */
  readonly isAtHand?: (id: string) => boolean;
  /** The sequences that need no data: a typed formula knows them by name, and any formula by A-number. */
  readonly builtins?: Scope;
  /** Called now and then during a long test, with the number of indices done. */
  readonly onProgress?: (tested: number) => void;
}

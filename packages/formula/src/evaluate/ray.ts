import { NoValue } from "@seqcheck/exact";
import { B, Estimator, findPole, truthOf } from "../bounds/index.ts";
import type { Loop } from "./loop.ts";

/** A bound that does not hold after this many terms is of no use. */
export const FAR = 2n ** 64n;

/** The terms of a loop from one index on, upwards or downwards. */
export class Ray {
  readonly outer: Estimator;

  constructor(
    readonly loop: Loop,
    readonly start: bigint,
    readonly direction: 1n | -1n,
  ) {
    this.outer = new Estimator(loop.setting);
  }

  index(count: bigint): bigint {
    return this.start + this.direction * count;
  }

  /** For bounds on every term after the first `count`; nothing if the filter leaves them all out. */
  tail(count: bigint, isCounting = false): Estimator | undefined {
    const { variable, filter } = this.loop.big;
    const outer = isCounting ? new Estimator({ ...this.outer.setting, isCounting }) : this.outer;
    const tail = outer.with(variable, B.tail(this.index(count), this.direction));
    return filter && truthOf(filter, tail) === false ? undefined : tail;
  }

  /** Throws if a term after the first `count` has no value, as far as bounds can find it. */
  requireValuesAfter(count: bigint): void {
    const { body, variable } = this.loop.big;
    findPole(body, variable, [this.index(count), this.index(FAR)], this.outer, (k) => {
      const term = this.loop.attempt(k);
      if (term instanceof NoValue && term.obstacle === "undefined") throw term;
    });
  }
}

import type { Rational } from "../numbers/rational.ts";
import * as Q from "../numbers/rational.ts";

/** The nonzero entries of a vector. */
export type Sparse<K> = ReadonlyMap<K, Rational>;

/** A growing space of sparse vectors in echelon form: each is filed under its pivot, the key of greatest rank. */
export class Span<K> {
  private readonly vectors = new Map<K, Sparse<K>>();

  /** `spend` is told of each row operation, with its factor and the number of entries. */
  constructor(
    private readonly rank: (key: K) => number,
    private readonly spend: (factor: Rational, entries: number) => void,
  ) {}

  /** x less a combination of the vectors so far, such that its pivot is none of theirs. It is empty if x is in the span. */
  reduce(x: Sparse<K>): { rest: Sparse<K>; pivot?: K } {
    for (const rest = new Map(x); ; ) {
      let pivot: K | undefined;
      for (const key of rest.keys())
        if (pivot === undefined || this.rank(key) > this.rank(pivot)) pivot = key;
      const vector = pivot === undefined ? undefined : this.vectors.get(pivot);
      if (pivot === undefined || !vector) return { rest, pivot };
      const factor = Q.divide(rest.get(pivot) ?? 0n, vector.get(pivot) ?? 1n);
      this.spend(factor, rest.size + vector.size);
      for (const [key, entry] of vector) {
        const difference = Q.subtract(rest.get(key) ?? 0n, Q.multiply(entry, factor));
        if (difference === 0n) rest.delete(key);
        else rest.set(key, difference);
      }
    }
  }

  /** Adds x. Gives it as reduced, or nothing if it was in the span. */
  extend(x: Sparse<K>): Sparse<K> | undefined {
    const { rest, pivot } = this.reduce(x);
    if (pivot === undefined) return undefined;
    this.vectors.set(pivot, rest);
    return rest;
  }
}

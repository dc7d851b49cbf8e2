import { Q } from "@seqcheck/exact";
import type { Algebra, Regular, State } from "./algebra.ts";

/** A growing space of vectors in echelon form: each is filed under its newest state. */
export class Span {
  private readonly vectors = new Map<State, Regular>();

  constructor(private readonly algebra: Algebra) {}

  /** Adds x. Gives x less a combination of the earlier vectors, or nothing if it is such a combination. */
  extend(x: Regular): Regular | undefined {
    const rest = new Map(x);
    for (;;) {
      let pivot: State | undefined;
      for (const state of rest.keys()) if (!pivot || state.id > pivot.id) pivot = state;
      if (!pivot) return undefined;
      const vector = this.vectors.get(pivot);
      if (!vector) {
        this.vectors.set(pivot, rest);
        return rest;
      }
      const factor = Q.negate(Q.divide(rest.get(pivot) ?? 0n, vector.get(pivot) ?? 1n));
      this.algebra.alphabet.context.spendOn(factor, (rest.size + vector.size) / 8);
      this.algebra.addTo(rest, vector, factor);
    }
  }
}

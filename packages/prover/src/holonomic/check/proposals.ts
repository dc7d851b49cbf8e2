import type { Multivariate } from "@seqcheck/exact";
import type { Algebra, Combination } from "../algebra/combination.ts";
import type { Sector } from "../terms/sector.ts";
import type { Form, Source } from "../terms/types.ts";

/** The i-th shift or derivative of something. */
export type Orbit<A> = (i: number) => Combination<A>;

/** A summand on one sector. */
export interface Summand {
  readonly sector: Sector;
  /** F(n + i, k), read so that its conditions are kept in the given sector. */
  at(i: number, sector: Sector): Form;
}

export interface Telescoper {
  readonly coefficients: readonly Multivariate[];
  /** G(n, k), for each summand. */
  readonly certificates: readonly Form[];
}

/**
 * Whoever suggests the equations of a proof: the search, or a written certificate. Nothing that it says is believed.
 * Each method gets the subject of the equation, and throws `NoValue` if it has none to offer.
 */
export interface Proposer {
  /** Polynomials c with c[0] orbit(0) + c[1] orbit(1) + ... = 0, where orbit(i) is the subject at n + step*i. */
  recurrence<A>(subject: Source, orbit: Orbit<A>, algebra: Algebra, step: bigint): readonly Multivariate[];
  /** Polynomials c for which that combination of the derivatives is a polynomial. */
  differentialEquation<A>(subject: Source, orbit: Orbit<A>, algebra: Algebra): readonly Multivariate[];
  /** One telescoper for all the summands. */
  telescoper(subject: Source, summands: readonly Summand[]): Telescoper;
}

/** first, next(first), next(next(first)), ..., each computed once. */
export function orbitOf<A>(first: Combination<A>, next: (x: Combination<A>) => Combination<A>): Orbit<A> {
  const known = [first];
  return (i) => {
    while (known.length <= i) known.push(next(known.at(-1) as Combination<A>));
    return known[i] as Combination<A>;
  };
}

/**
 * Polynomials over the rationals. `P` has the operations on those in one variable. The content of a polynomial is
 * the rational that leaves coprime integer coefficients, its primitive part, when divided out. Read polynomial.ts
 * first.
 */
export type { Polynomial } from "./polynomial.ts";
export * as P from "./univariate.ts";

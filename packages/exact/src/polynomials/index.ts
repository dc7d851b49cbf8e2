/**
 * Polynomials. `P` has the operations on those in one variable over the rationals, and `M` on those in several over
 * the integers; a `FunctionField` computes with quotients of the latter. The content of a polynomial is the rational
 * that leaves coprime integer coefficients, its primitive part, when divided out. Read polynomial.ts first.
 */
export { cofactors, commonDivisor } from "./common-divisor.ts";
export type { Multivariate } from "./multivariate.ts";
export * as M from "./multivariate.ts";
export type { Polynomial } from "./polynomial.ts";
export * from "./rational-functions.ts";
export * as P from "./univariate.ts";

/**
 * Linear algebra: `L` over the rationals, `Fp` modulo a small prime. A matrix is an array of rows of one length.
 * Its kernel is the space of vectors v with matrix * v = 0. In its reduced row echelon form a pivot is the first
 * nonzero entry of a row, and a column without a pivot is free. Read rational.ts first.
 */
export * as Fp from "./modular.ts";
export type { Matrix } from "./rational.ts";
export * as L from "./rational.ts";
export { Span } from "./span.ts";

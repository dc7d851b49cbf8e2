/**
 * Shows where an infinite sum, product or continued fraction may be truncated, by bounding an expression at once
 * over its whole tail: every index from some K on. The index is written K + t, and `Bounds` on a number are
 * polynomials in t >= 0. A variable moves if it has such bounds in place of a value. A power series is bounded by
 * its `Germ`: its first term, and how far off the next one is. Every rule errs only by knowing too little.
 * Read bounds.ts first, then estimator.ts.
 */
export * as B from "./bounds.ts";
export { truthOf } from "./conditions.ts";
export { Estimator, type Setting } from "./estimator.ts";
export { type Factor, factorsOf } from "./factors.ts";
export * as Germs from "./germ.ts";
export { findPole } from "./poles.ts";
export { germOf } from "./series.ts";
export { hypergeometricParts } from "./term-ratio.ts";

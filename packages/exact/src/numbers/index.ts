/**
 * Integers, rationals, sums of square roots (surds), and reals known by rational bounds. An `Exact` is any of the
 * first three. A tie is a question about a real number that its bounds cannot settle (refine.ts).
 * Read rational.ts first.
 */
export * from "./cost.ts";
export * from "./factorize.ts";
export * from "./integer.ts";
export * from "./modular.ts";
export { isPrime } from "./primes.ts";
export * as Q from "./rational.ts";
export { denominator, isRational, numerator, type Rational, ratio } from "./rational.ts";
export * from "./sieve.ts";
export { type Exact, isExact } from "./surd.ts";
export * from "./terms.ts";

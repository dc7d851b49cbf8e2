/**
 * The standard functions, searched for one that explains some terms.
 *
 * An expression is a function of n, written in the formula language. A combination is a sum of multiples of 1, n and
 * one or two expressions. A criterion is a condition on an integer. Each has a length in bits, which is about the
 * logarithm of the number of others that are as simple. Read expressions.ts first.
 */
export { type Combination, combinationOf } from "./combination.ts";
export { criteriaFor } from "./criteria.ts";
export { inVariable } from "./expressions.ts";

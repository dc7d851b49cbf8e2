/**
 * The plain, exact evaluator: what it computes is the meaning of a tree. A `Loop` is the terms of one sum, product
 * or extremum, and a `Ray` those from some index on without end. An expansion is the power series inside `[x^n]`,
 * and its width is how many terms are kept. Read evaluator.ts first; infinite.ts says how a sum without end stops.
 */
export { isRelated } from "./condition.ts";
export { Evaluator, isConstant, unknownsOf, type Variables } from "./evaluator.ts";
export { COUNTING } from "./infinite.ts";
export { evaluateInteger } from "./integer.ts";
export { matchClause } from "./recursion.ts";

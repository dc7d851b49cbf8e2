export { isRelated } from "./condition.ts";
export { Evaluator, isConstant, unknownsOf, type Variables } from "./evaluator.ts";
export { evaluateInteger } from "./integer.ts";
export { matchClause } from "./recursion.ts";

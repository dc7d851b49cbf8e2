export { Budget, MAX_BITS } from "./budget.ts";
export * from "./compile/index.ts";
export { define } from "./define.ts";
export { InputError, NoValue, type Obstacle, type Place } from "./errors.ts";
export { isRelated } from "./evaluate/condition.ts";
export { Evaluator, isConstant, unknownsOf, type Variables } from "./evaluate/evaluator.ts";
export { evaluateInteger } from "./evaluate/integer.ts";
export type { StandardFunction } from "./functions/function.ts";
export { standardFunction, standardFunctions } from "./functions/registry.ts";
export { inline } from "./inline.ts";
export { resolveLocals } from "./locals.ts";
export * as arithmetic from "./numbers/arithmetic.ts";
export { bitLength, greatest, least } from "./numbers/integer.ts";
export { INFINITY, MINUS_INFINITY, showValue, toIndex, toInteger, type Value } from "./numbers/value.ts";
export { toLatex } from "./print/latex.ts";
export { toText } from "./print/text.ts";
export * from "./prove/index.ts";
export * from "./scope.ts";
export { dirichletCoefficients } from "./series/dirichlet.ts";
export { seriesOf } from "./series/generating.ts";
export { affineIn, patternOf } from "./syntax/affine.ts";
export type * from "./syntax/ast.ts";
export * as build from "./syntax/build.ts";
export {
  type OtherReading,
  otherReadings,
  type ParseOptions,
  parseCondition,
  parseExpr,
  parseFormula,
} from "./syntax/parse.ts";
export {
  calls,
  children,
  descendants,
  fingerprint,
  freeVariables,
  mapChildren,
  type Node,
  substitute,
} from "./syntax/walk.ts";
export { GREEK, isReservedWord } from "./syntax/words.ts";

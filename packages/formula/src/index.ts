export { Budget, MAX_BITS } from "./budget.ts";
export { InputError, NoValue, type Obstacle, type Place } from "./errors.ts";
export { bitLength } from "./numbers/integer.ts";
export type { Value } from "./numbers/value.ts";
export * from "./prove/index.ts";
export * from "./scope.ts";
export type * from "./syntax/ast.ts";

export type { StandardFunction } from "./function.ts";
export { standardFunction, standardFunctionNamed, standardFunctions } from "./registry.ts";

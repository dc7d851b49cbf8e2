/**
 * The standard functions, a file for each topic. Each is one record: its names, its meaning for the manual, and how
 * to compute it. Read function.ts first; a new topic is listed in registry.ts.
 */
export type { StandardFunction } from "./function.ts";
export { standardFunction, standardFunctionNamed, standardFunctions } from "./registry.ts";

/**
 * Linear recurrences with polynomial coefficients, whose solutions are called P-recursive. `Rec` has the operations
 * on them. The order of one is how far back it reaches. Read recurrence.ts first.
 */

export { advance } from "./far.ts";
export type { Recurrence } from "./recurrence.ts";
export * as Rec from "./recurrence.ts";
export { shortestRecurrence } from "./shortest.ts";

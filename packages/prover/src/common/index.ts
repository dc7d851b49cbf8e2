/**
 * What all decision procedures share. Read outcome.ts first.
 *
 * The *premises* of a proof are the equations that it takes as given. Its *context* holds the evaluator and the budget.
 * A claim is *outside* a procedure's class if that cannot read it; a *setback* is any failure but the end of the budget.
 * A *closed form* is an exponential polynomial: a sum of terms c t^j r^t.
 */
export { Context } from "./context.ts";
export type * from "./outcome.ts";
export { tried, Unreadable } from "./outside.ts";
export { Premises } from "./premises.ts";

/**
 * How work stops. An `InputError` is a user's mistake, with its place. A `NoValue` says why an expression has no
 * value at some point; a `Budget` throws one when the steps that it allows are spent, and lists each
 * `Assumption` that the work made. Read errors.ts first.
 */
export * from "./attempt.ts";
export * from "./budget.ts";
export * from "./errors.ts";

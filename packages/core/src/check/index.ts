/**
 * From a statement to its verdict. Read statement.ts first.
 *
 * A statement is lowered to a task: a proposition about integers, with a scope. Its domain is read as nested loops,
 * each an axis, and its points come in levels: in level s the furthest variable is s past its start. A scan evaluates
 * the claim on the first levels, the dense range, and keeps a record, which verdict.ts judges. A gap is a point at
 * which the claim has no value. An effort is the number of steps that a scan may take.
 */
export { type Effort, ENTRY_EFFORT } from "./effort.ts";
export { checkFormula } from "./formula.ts";
export type { CheckOptions } from "./options.ts";
export { hasNoEnd, isEndless, isSeries } from "./powers-of-x.ts";
export { readingOf } from "./reading.ts";
export { repairFormula } from "./repair.ts";
export * from "./result.ts";
export { definedScope, libraryScope } from "./scopes.ts";
export type { FormulaOptions } from "./setting.ts";
export { solved } from "./solve.ts";
export { checkStatement, type StatementOptions, testStatement, tryStatement } from "./statement.ts";
export { stands, undecided, withNote } from "./verdict.ts";

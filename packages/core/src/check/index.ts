export { checkFormula, type FormulaOptions } from "./formula.ts";
export type { CheckOptions } from "./options.ts";
export * from "./result.ts";
export { definedScope, libraryScope } from "./scopes.ts";
export { checkStatement, type StatementOptions } from "./statement.ts";

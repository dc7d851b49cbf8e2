export { checkEntry } from "../lines/entry.ts";
export { checkFormula, type FormulaOptions } from "./formula.ts";
export { formulaBinding, formulaTerms } from "./generate.ts";
export type { CheckOptions } from "./options.ts";
export * from "./result.ts";
export { definedScope, libraryScope } from "./scopes.ts";
export { checkStatement, type StatementOptions } from "./statement.ts";
export { termsBinding } from "./terms.ts";

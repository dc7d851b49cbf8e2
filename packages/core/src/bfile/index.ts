export { type ColumnOptions, readColumns } from "./columns.ts";
export type { BfileOptions } from "./generate.ts";
export { type LintOptions, type LintProgress, lintBfile } from "./lint.ts";
export type { LintProblem } from "./problems.ts";
export { readBfile } from "./read.ts";
export { readTerms } from "./typed.ts";
export { writeBfile } from "./write.ts";

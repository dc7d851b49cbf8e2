/**
 * Files of terms. A *strict* b-file has the OEIS's own format; a *loose* one has habits, such as tabs, that leave no
 * doubt about its terms. We write the first, read both, and lint for the difference. Read read.ts first.
 */
export { readColumns } from "./columns.ts";
export type { BfileOptions } from "./generate.ts";
export { type LintOptions, type LintProgress, lintBfile } from "./lint.ts";
export type { LintProblem } from "./problems.ts";
export { readBfile } from "./read.ts";
export { readTerms } from "./typed.ts";
export { writeBfile } from "./write.ts";

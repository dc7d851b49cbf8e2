/** All that the command and the site do with formulas. docs/architecture.md maps the folders; check/ is the centre. */
export { type Index, InputError, type Terms } from "@seqcheck/exact";
export { termsBinding } from "@seqcheck/formula";
export * from "./bfile/index.ts";
export * from "./check/index.ts";
export * from "./collection/index.ts";
// These hide the generic operations of the same names.
export {
  checkCollection,
  checkEntry,
  checkFormula,
  lintEntries,
} from "./defaults.ts";
export * from "./document/index.ts";
export * from "./generate/index.ts";
export { formulaBfile, formulaTerm, formulaTerms } from "./generate-defaults.ts";
export * from "./guess/index.ts";
export * from "./lines/index.ts";
export * from "./lint/index.ts";
export * from "./oeis/index.ts";
export * from "./red-black/index.ts";
export * from "./report/index.ts";
export * from "./text/index.ts";

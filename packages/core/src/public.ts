/** What an installed copy exports as `seqcheck`, and so must keep. index.ts adds what the command and the site need. */
export { InputError } from "@seqcheck/formula";
export {
  type BfileOptions,
  formulaBfile,
  type LintProblem,
  lintBfile,
  readBfile,
  readTerms,
  sequenceBfile,
  writeBfile,
} from "./bfile/index.ts";
export {
  type CheckOptions,
  checkEntry,
  checkFormula,
  type FormulaOptions,
  formulaTerms,
  type Result,
  type Verdict,
} from "./check/index.ts";
export { type Collection, checkCollection, readCollection } from "./collection/index.ts";
export { type Entry, type Library, readEntries, searchTerms, writeEntry } from "./oeis/index.ts";
export {
  type Baseline,
  createBaseline,
  createReport,
  formatReport,
  type Report,
  type ReportFormat,
  readBaseline,
  writeBaseline,
} from "./report/index.ts";
export { a, e, eta, type Index, o, r, rb, s, t, term, xi } from "./sequences/index.ts";
export type { Terms } from "./terms.ts";
export { decodeFile } from "./text/index.ts";
export { buildTree, formatTree, measureTree, type Tree, validateTree } from "./trees/index.ts";

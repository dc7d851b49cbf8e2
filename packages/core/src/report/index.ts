/** Results gathered, held to a baseline, and worded for people and for CI. Read report.ts first. */
export { type Baseline, createBaseline, type NamedTerms } from "./baseline.ts";
export { isBaseline, readBaseline, writeBaseline } from "./baseline-file.ts";
export { addsToFormula, detailsOf, type Evidence, evidenceOf, isSettled } from "./evidence.ts";
export { formatReport, type ReportFormat } from "./format.ts";
export {
  createReport,
  type Problem,
  type Report,
  type ReportedResult,
  type ReportOptions,
} from "./report.ts";
export { coverageOf, type FormatOptions, newsOf, oneLine } from "./wording.ts";

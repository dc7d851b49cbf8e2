export { type Baseline, createBaseline, type NamedTerms } from "./baseline.ts";
export { isBaseline, readBaseline, writeBaseline } from "./baseline-file.ts";
export { formatReport, type ReportFormat } from "./format.ts";
export {
  createReport,
  type Problem,
  type Report,
  type ReportedResult,
  type ReportOptions,
} from "./report.ts";
export { detailsOf, type FormatOptions, oneLine } from "./wording.ts";

import { formatGitHub } from "./github.ts";
import { formatJUnit } from "./junit.ts";
import { formatMarkdown } from "./markdown.ts";
import type { Report } from "./report.ts";
import { formatText } from "./text.ts";
import type { FormatOptions } from "./wording.ts";

export type ReportFormat = "text" | "json" | "junit" | "junit-strict" | "markdown" | "github";

const FORMATTERS: Readonly<Record<ReportFormat, (report: Report, options: FormatOptions) => string>> = {
  text: formatText,
  json: (report) => `${JSON.stringify(report, null, 2)}\n`,
  junit: (report) => formatJUnit(report, false),
  "junit-strict": (report) => formatJUnit(report, true),
  markdown: formatMarkdown,
  github: formatGitHub,
};

export function formatReport(
  report: Report,
  format: ReportFormat = "text",
  options: FormatOptions = {},
): string {
  return FORMATTERS[format](report, options);
}

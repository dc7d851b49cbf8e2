import type { Verdict } from "../check/result.ts";
import type { Problem, Report, ReportedResult } from "./report.ts";
import {
  conclusionOf,
  count,
  coverageOf,
  detailsOf,
  type FormatOptions,
  newsOf,
  oneLine,
  placeOf,
  selection,
  totalsOf,
  undecidedReasons,
} from "./wording.ts";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 } as const;
type Style = keyof typeof STYLES;
type Paint = (style: Style, text: string) => string;

const VERDICT_STYLES: Readonly<Record<Verdict, Style>> = {
  proved: "green",
  holds: "green",
  eventually: "yellow",
  refuted: "yellow",
  undecided: "dim",
};
const LABEL_WIDTH = 11;
const INDENT = " ".repeat(LABEL_WIDTH + 2);
const LONGEST_FORMULA = 200;
const NARROWEST_COLUMN = 30;

/** A failure is marked in the margin, so that it shows without colour too. */
function heading(label: string, style: Style, failed: boolean, paint: Paint): string {
  const padding = " ".repeat(LABEL_WIDTH - label.length);
  return (failed ? paint("red", `✗ ${label}`) : `  ${paint(style, label)}`) + padding;
}

/** Breaks only at spaces, so that a long number can still be copied. */
function wrap(text: string, width?: number): string[] {
  const room = (width ?? 0) - INDENT.length;
  if (room < NARROWEST_COLUMN) return [text];
  return text.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g")) ?? [];
}

function resultLines(
  result: ReportedResult,
  full: boolean,
  { verbose, width }: FormatOptions,
  paint: Paint,
): string[] {
  const { verdict, passed, origin, id, source } = result;
  const text = oneLine(result.formula);
  const formula = verbose || text.length <= LONGEST_FORMULA ? text : `${text.slice(0, LONGEST_FORMULA)}...`;
  const label = heading(verdict, VERDICT_STYLES[verdict], !passed, paint);
  const details = detailsOf(result, { full, verbose }).flatMap((detail) => wrap(oneLine(detail), width));
  const body = details.map((detail) => INDENT + (passed ? paint("dim", detail) : detail));
  if (origin === "formula") return [label + formula, ...body];
  const remarks = [source, passed ? "" : placeOf(result)].filter((remark): remark is string =>
    Boolean(remark),
  );
  const title = [paint("bold", oneLine(id)), ...remarks.map((remark) => paint("dim", oneLine(remark)))];
  return [label + title.join("  "), INDENT + formula, ...body];
}

function problemLines(problem: Problem, paint: Paint, fails = true): string[] {
  const title = [problem.id, placeOf(problem)].filter(Boolean).join("  ");
  const label = heading(problem.kind, "yellow", fails, paint);
  return title
    ? [label + oneLine(title), INDENT + oneLine(problem.message)]
    : [label + oneLine(problem.message)];
}

function reasonLines(report: Report): string[] {
  const reasons = undecidedReasons(report).map(
    ([category, n]) => [oneLine(category), n.toLocaleString("en-US")] as const,
  );
  const width = reasons[0]?.[1].length;
  if (width === undefined) return [];
  return ["Undecided, by reason:", ...reasons.map(([category, n]) => `  ${n.padStart(width)}  ${category}`)];
}

export function formatText(report: Report, options: FormatOptions): string {
  const paint: Paint = (style, text) => (options.color ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text);
  const { shown, full } = selection(report, options);
  const hidden = report.results.length - shown.length;
  const coverage = coverageOf(report);
  const news = newsOf(report);
  const paragraphs = [
    ...shown.map((result) => resultLines(result, full, options, paint)),
    ...report.problems.map((problem) => problemLines(problem, paint)),
    ...(report.warnings ?? []).map((problem) => problemLines(problem, paint, false)),
    news ? [paint("bold", oneLine(news))] : [],
    coverage ? reasonLines(report) : [],
    [
      totalsOf(report),
      ...(coverage ? [coverage] : []),
      ...(hidden > 0 && !options.quiet
        ? [paint("dim", `Not listed: ${count(hidden, "statement")} that did not fail (see --verbose).`)]
        : []),
      paint(report.passed ? "green" : "red", conclusionOf(report)),
    ],
  ];
  return `${paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}

import { difference } from "@seqcheck/guess";
import type { Verdict } from "../check/result.ts";
import { changesOf } from "./changes.ts";
import { type Evidence, evidenceOf } from "./evidence.ts";
import type { Problem, Report, ReportedResult } from "./report.ts";
import {
  conclusionOf,
  count,
  coverageOf,
  type FormatOptions,
  newsOf,
  oneLine,
  placeOf,
  selection,
  totalsOf,
  undecidedReasons,
} from "./wording.ts";

const STYLES = { bold: 1, dim: 2, inverse: 7, red: 31, green: 32, yellow: 33 } as const;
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

/** In colour, what a repair removes and adds is shown in place; without, it is put in words. */
function differenceLines(result: ReportedResult, { color, width }: FormatOptions, paint: Paint): string[] {
  const { formula, repairOf = formula, repair = repairOf } = result;
  if (!color) return wrap(oneLine(`change: ${changesOf(result).join("; ")}`), width);
  const stretches = difference(oneLine(repairOf), oneLine(repair));
  const side = (sign: string, kind: "removed" | "added", style: Style) =>
    stretches.reduce(
      (line, next) =>
        line +
        (next.kind === kind
          ? paint(style, paint("inverse", next.text))
          : next.kind === "same"
            ? next.text
            : ""),
      `     ${paint(style, sign)}  `,
    );
  return [side("-", "removed", "red"), side("+", "added", "green")];
}

function evidenceLines(
  { kind, text }: Evidence,
  result: ReportedResult,
  options: FormatOptions,
  paint: Paint,
): string[] {
  // What is to be pasted is not wrapped.
  if (kind === "repair") return [oneLine(text), ...differenceLines(result, options, paint)];
  if (kind === "proof") return text.split("\n").map((line) => `  ${oneLine(line)}`);
  const style = kind === "settled" ? "bold" : result.passed && "dim";
  return wrap(oneLine(text), options.width).map((line) => (style ? paint(style, line) : line));
}

function resultLines(result: ReportedResult, full: boolean, options: FormatOptions, paint: Paint): string[] {
  const { verbose } = options;
  const { verdict, passed, origin, id, source } = result;
  const text = oneLine(result.formula);
  const formula = verbose || text.length <= LONGEST_FORMULA ? text : `${text.slice(0, LONGEST_FORMULA)}...`;
  const label = heading(verdict, VERDICT_STYLES[verdict], !passed, paint);
  const body = evidenceOf(result, { full, verbose })
    .flatMap((evidence) => evidenceLines(evidence, result, options, paint))
    .map((line) => INDENT + line);
  if (origin === "formula") return [label + formula, ...body];
  const remarks = [source, passed && origin !== "document" ? "" : placeOf(result)].filter(
    (remark): remark is string => Boolean(remark),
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

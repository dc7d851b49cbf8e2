// GitHub Actions' workflow commands: `::error file=...,line=...,title=...::message`.
import { changesOf } from "./changes.ts";
import { evidenceOf, isSettled } from "./evidence.ts";
import type { Problem, Report, ReportedResult } from "./report.ts";
import { conclusionOf, count, oneLine, totalsOf } from "./wording.ts";

/** Of each level, GitHub shows this many annotations for a step. The others are only in its log. */
const SHOWN = 10;

interface Annotation {
  readonly level: "error" | "warning" | "notice";
  readonly place?: { readonly file?: string; readonly line?: number; readonly column?: number };
  readonly title: string;
  readonly lines: readonly string[];
}

const data = (text: string) => oneLine(text).replaceAll("%", "%25");
const property = (text: string) => data(text).replaceAll(":", "%3A").replaceAll(",", "%2C");

function command({ level, place: { file, line, column } = {}, title, lines }: Annotation): string {
  const properties = Object.entries({ ...(file && { file, line, col: column }), title }).flatMap(
    ([name, value]) => (value === undefined ? [] : [`${name}=${property(String(value))}`]),
  );
  return `::${level} ${properties.join(",")}::${lines.map(data).join("%0A")}`;
}

function levelOf(result: ReportedResult): Annotation["level"] | undefined {
  if (!result.passed) return "error";
  if (result.change === "known" || result.verdict === "eventually") return "warning";
  return isSettled(result) ? "notice" : undefined;
}

function resultAnnotations(result: ReportedResult): Annotation[] {
  const level = levelOf(result);
  if (!level) return [];
  const details = evidenceOf(result).flatMap(({ kind, text }) => {
    if (kind === "repair") return [text, ...changesOf(result).map((change) => `- ${change}`)];
    return kind === "proof" ? text.split("\n") : text;
  });
  return [
    { level, place: result, title: `${result.id}: ${result.verdict}`, lines: [result.formula, ...details] },
  ];
}

const problemAnnotation =
  (level: Annotation["level"]) =>
  (problem: Problem): Annotation => ({
    level,
    place: problem,
    title: [problem.id, problem.kind].filter(Boolean).join(": "),
    lines: [problem.message],
  });

/** A notice of what GitHub will not show. It goes first, so as not to be one of those. */
function overflow(annotations: readonly Annotation[]): Annotation[] {
  const levels = ["error", "warning", "notice"] as const;
  const total = (level: Annotation["level"]) => annotations.filter((other) => other.level === level).length;
  if (levels.every((level) => total(level) <= SHOWN)) return [];
  const hidden = levels.flatMap((level) => {
    const room = level === "notice" ? SHOWN - 1 : SHOWN;
    return total(level) > room ? count(total(level) - room, `more ${level}`) : [];
  });
  const lines = [`GitHub shows ${SHOWN} annotations of a kind. The step's log and summary have the others.`];
  return [{ level: "notice", title: hidden.join(" and "), lines }];
}

export function formatGitHub(report: Report): string {
  const annotations = [
    ...report.results.flatMap(resultAnnotations),
    ...report.problems.map(problemAnnotation("error")),
    ...(report.warnings ?? []).map(problemAnnotation("warning")),
  ];
  const commands = [...overflow(annotations), ...annotations].map(command);
  return [...commands, `${totalsOf(report)} ${conclusionOf(report)}\n`].join("\n");
}

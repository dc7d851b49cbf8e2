// GitHub Actions' workflow commands: `::error file=...,line=...,title=...::message`.
import type { Report, ReportedResult } from "./report.ts";
import { conclusionOf, count, detailsOf, oneLine, totalsOf } from "./wording.ts";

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

function levelOf({ passed, change, verdict }: ReportedResult): Annotation["level"] | undefined {
  if (!passed) return "error";
  return change === "known" || verdict === "eventually" ? "warning" : undefined;
}

function resultAnnotations(result: ReportedResult): Annotation[] {
  const { id, verdict, formula } = result;
  const level = levelOf(result);
  return level
    ? [{ level, place: result, title: `${id}: ${verdict}`, lines: [formula, ...detailsOf(result)] }]
    : [];
}

/** A notice of what GitHub will not show. It goes first, so as not to be one of those. */
function overflow(annotations: readonly Annotation[]): Annotation[] {
  const hidden = (["error", "warning", "notice"] as const).flatMap((level) => {
    const total = annotations.filter((annotation) => annotation.level === level).length;
    return total > SHOWN ? [count(total - SHOWN + Number(level === "notice"), `more ${level}`)] : [];
  });
  if (hidden.length === 0) return [];
  const lines = [`GitHub shows ${SHOWN} annotations of a kind. The step's log and summary have the others.`];
  return [{ level: "notice", title: hidden.join(" and "), lines }];
}

export function formatGitHub(report: Report): string {
  const annotations = [
    ...report.results.flatMap(resultAnnotations),
    ...report.problems.map(
      (problem): Annotation => ({
        level: "error",
        place: problem,
        title: [problem.id, problem.kind].filter(Boolean).join(": "),
        lines: [problem.message],
      }),
    ),
  ];
  const commands = [...overflow(annotations), ...annotations].map(command);
  return [...commands, `${totalsOf(report)} ${conclusionOf(report)}\n`].join("\n");
}

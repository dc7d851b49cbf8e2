// GitHub Actions' workflow commands: `::error file=...,line=...,title=...::message`.
import type { Report } from "./report.ts";
import { conclusionOf, detailsOf, oneLine, totalsOf } from "./wording.ts";

const data = (text: string) => oneLine(text).replaceAll("%", "%25");
const property = (text: string) => data(text).replaceAll(":", "%3A").replaceAll(",", "%2C");

function annotation(
  level: "error" | "warning",
  { file, line, column }: { file?: string; line?: number; column?: number },
  title: string,
  lines: readonly string[],
): string {
  const properties = Object.entries({ ...(file && { file, line, col: column }), title }).flatMap(
    ([name, value]) => (value === undefined ? [] : [`${name}=${property(String(value))}`]),
  );
  return `::${level} ${properties.join(",")}::${lines.map(data).join("%0A")}`;
}

export function formatGitHub(report: Report): string {
  const results = report.results.flatMap((result) => {
    const { id, verdict, passed, change, formula } = result;
    if (passed && change !== "known" && verdict !== "eventually") return [];
    return [
      annotation(passed ? "warning" : "error", result, `${id}: ${verdict}`, [formula, ...detailsOf(result)]),
    ];
  });
  const problems = report.problems.map((problem) =>
    annotation("error", problem, [problem.id, problem.kind].filter(Boolean).join(": "), [problem.message]),
  );
  return [...results, ...problems, `${totalsOf(report)} ${conclusionOf(report)}\n`].join("\n");
}

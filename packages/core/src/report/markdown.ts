import type { Report, ReportedResult } from "./report.ts";
import {
  conclusionOf,
  count,
  coverageOf,
  detailsOf,
  type FormatOptions,
  oneLine,
  placeOf,
  selection,
  totalsOf,
  undecidedReasons,
} from "./wording.ts";

/** Also escapes what GitHub would make a link, a mention or mathematics. */
const plain = (text: string) =>
  oneLine(text)
    .trim()
    .replace(/[\\`*_[\]<>&|~#$@!]|:(?=\S)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/g, "\\$&");

function code(text: string): string {
  const content = oneLine(text);
  const longestRun = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = "`".repeat(longestRun + 1);
  return longestRun > 0 || content === "" ? `${fence} ${content} ${fence}` : fence + content + fence;
}

const item = (label: string, names: readonly (string | undefined)[], details: readonly string[]) =>
  [
    [`- **${label}**`, ...names.flatMap((name) => (name ? [code(name)] : []))].join(" "),
    ...details.map((detail) => `  - ${detail}`),
  ].join("\n");

export function formatMarkdown(report: Report, options: FormatOptions): string {
  const { verbose } = options;
  const { shown, full } = selection(report, options);
  const resultItem = (result: ReportedResult) =>
    item(
      result.verdict,
      [result.id, placeOf(result)],
      [
        code(result.formula),
        ...[result.source ?? [], detailsOf(result, { full, verbose })].flat().map(plain),
      ],
    );
  const section = (title: string, lines: readonly string[]) =>
    lines.length > 0 ? [`### ${title}`, lines.join("\n")] : [];
  const failures = [
    ...shown.filter(({ passed }) => !passed).map(resultItem),
    ...report.problems.map((problem) =>
      item(problem.kind, [problem.id, placeOf(problem)], [plain(problem.message)]),
    ),
  ];
  const reasons = undecidedReasons(report).map(([category, n]) => `| ${plain(category)} | ${n} |`);
  const hidden = report.results.length - shown.length;
  const paragraphs = [
    "## seqcheck",
    `**${conclusionOf(report)}** ${totalsOf(report)}`,
    coverageOf(report) ?? [],
    section("Failed", failures),
    section("Passed", shown.filter(({ passed }) => passed).map(resultItem)),
    section("Undecided", reasons.length > 0 ? ["| Reason | Statements |", "|---|--:|", ...reasons] : []),
    hidden > 0 ? `Not listed: ${count(hidden, "statement")} that did not fail.` : [],
  ];
  return `${paragraphs.flat().join("\n\n")}\n`;
}

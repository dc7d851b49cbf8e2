import { difference } from "@seqcheck/guess";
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

/** Also escapes what GitHub would make a link, a mention or mathematics. */
const escaped = (text: string) =>
  text.replace(/[\\`*_[\]<>&|~#$@!]|:(?=\S)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/g, "\\$&");

const plain = (text: string) => escaped(oneLine(text).trim());

function code(text: string): string {
  const content = oneLine(text);
  const longestRun = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = "`".repeat(longestRun + 1);
  return longestRun > 0 || content === "" ? `${fence} ${content} ${fence}` : fence + content + fence;
}

const TAGS = { removed: "del", added: "ins" };

/** A proof keeps its lines. A repair is given twice: to be copied, and with what it changes marked. */
function linesOf(
  { kind, text }: Evidence,
  { formula, repairOf = formula, repair }: ReportedResult,
): string[] {
  if (kind === "proof") return text.split("\n").map(code);
  if (kind !== "repair" || repair === undefined) return [plain(text)];
  const marked = difference(oneLine(repairOf), oneLine(repair)).map(({ kind, text }) =>
    kind === "same" ? escaped(text) : `<${TAGS[kind]}>${escaped(text)}</${TAGS[kind]}>`,
  );
  return [`repair: ${code(repair)}`, `difference: <code>${marked.join("")}</code>`];
}

const item = (label: string, names: readonly (string | undefined)[], details: readonly string[]) =>
  [
    [`- **${label}**`, ...names.flatMap((name) => (name ? [code(name)] : []))].join(" "),
    ...details.map((detail) => `  - ${detail}`),
  ].join("\n");

const problemItem = (problem: Problem) =>
  item(problem.kind, [problem.id, placeOf(problem)], [plain(problem.message)]);

export function formatMarkdown(report: Report, options: FormatOptions): string {
  const { verbose } = options;
  const { shown, full } = selection(report, options);
  const resultItem = (result: ReportedResult) =>
    item(
      result.verdict,
      [result.id, placeOf(result)],
      [
        code(result.formula),
        ...(result.source ? [plain(result.source)] : []),
        ...evidenceOf(result, { full, verbose }).flatMap((evidence) => linesOf(evidence, result)),
      ],
    );
  const section = (title: string, lines: readonly string[]) =>
    lines.length > 0 ? [`### ${title}`, lines.join("\n")] : [];
  const failures = [
    ...shown.filter(({ passed }) => !passed).map(resultItem),
    ...report.problems.map(problemItem),
  ];
  const reasons = undecidedReasons(report).map(([category, n]) => `| ${plain(category)} | ${n} |`);
  const hidden = report.results.length - shown.length;
  const news = newsOf(report);
  const paragraphs = [
    "## seqcheck",
    `**${conclusionOf(report)}** ${totalsOf(report)}`,
    coverageOf(report) ?? [],
    news ? `**${plain(news)}**` : [],
    section("Failed", failures),
    section("Not used", (report.warnings ?? []).map(problemItem)),
    section("Passed", shown.filter(({ passed }) => passed).map(resultItem)),
    section("Undecided", reasons.length > 0 ? ["| Reason | Statements |", "|---|--:|", ...reasons] : []),
    hidden > 0 ? `Not listed: ${count(hidden, "statement")} that did not fail.` : [],
  ];
  return `${paragraphs.flat().join("\n\n")}\n`;
}

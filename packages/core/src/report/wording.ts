// What every format for people says. Each escapes these words in its own way.
import { type Counterexample, VERDICTS } from "../check/result.ts";
import { permanentId } from "./baseline.ts";
import { groupBy } from "./group-by.ts";
import type { Problem, Report, ReportedResult } from "./report.ts";

export interface FormatOptions {
  /** Use a terminal's colours, in the text format. */
  readonly color?: boolean;
  /** Leave out no result and no certificate, however long the report. */
  readonly verbose?: boolean;
  /** List only the results that fail. */
  readonly quiet?: boolean;
  /** Wrap the evidence to this many columns, in the text format. */
  readonly width?: number;
}

/** A longer report gives the method of each proof without its certificate. */
const FEW_RESULTS = 12;
/** Past this many lines from several entries, only those that need attention are listed. */
const MANY_LINES = 100;
const LONGEST_NUMBER = 60;

export const count = (n: number, noun: string): string =>
  `${n.toLocaleString("en-US")} ${noun}${n === 1 ? "" : "s"}`;

/** Without what would end the line, command a terminal or turn the text around. */
export const oneLine = (text: string): string =>
  text
    .replace(/\s*[\n\r\t\u2028\u2029]\s*/g, " ")
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\uFFFE\uFFFF]/gu, "\uFFFD");

export const placeOf = ({ file, line }: { file?: string; line?: number }): string =>
  file === undefined ? "" : [file, line].filter(Boolean).join(":");

function counterexampleOf({ at, left, right, link }: Counterexample, verbose: boolean): string {
  const shown = (text: string) =>
    text.replace(/\d+/g, (digits) =>
      verbose || digits.length <= LONGEST_NUMBER
        ? digits
        : `${digits.slice(0, 20)}...${digits.slice(-20)} (${digits.length} digits)`,
    );
  const point = Object.entries(at).map(([name, value]) => `${name} = ${shown(value)}`);
  const where = [point.length > 0 && `at ${point.join(", ")}`, link && `in relation ${link} of the chain`];
  return `${["fails", ...where].filter(Boolean).join(" ")}: left side ${shown(left)}, right side ${shown(right)}`;
}

function standing({ verdict, expected, passed, change, was, origin }: ReportedResult): string | undefined {
  if (change === "worse") return was ? `worse than the baseline, which has: ${was}` : "not in the baseline";
  if (change === "known") return "a known failure: it is in the baseline";
  if (change === "better") return `better than the baseline, which has: ${was}`;
  if (expected === "refuted" && passed) return "an erratum: expected to be refuted";
  if (passed || verdict === "refuted") return undefined;
  if (expected !== undefined) return `expected: ${expected}`;
  return verdict === "eventually" || origin === "entry" ? "fails in a strict run" : undefined;
}

/** The evidence for a verdict, a sentence each, the weightiest first. `full` adds the certificate. */
export function detailsOf(result: ReportedResult, { full = true, verbose = false } = {}): string[] {
  const { counterexample, from, method, certificate, reason, range, tested, hint, note, equivalentTo } =
    result;
  const indices = `${tested.toLocaleString("en-US")} ${tested === 1 ? "index" : "indices"}`;
  const test = tested > 0 && `tested at ${indices}${range ? `: ${range}` : ""}`;
  const proof = method && `method: ${method}`;
  return [
    from !== undefined && `holds from index ${from}`,
    counterexample && counterexampleOf(counterexample, verbose),
    reason,
    hint && `hint: ${hint}`,
    ...(full && certificate
      ? [proof, certificate.explanation, ...certificate.restsOn.map((basis) => `rests on: ${basis}`), test]
      : [[proof, test].filter(Boolean).join("; ")]),
    equivalentTo?.length && `proved equivalent to ${equivalentTo.join(", ")}`,
    note && `note: ${note}`,
    standing(result),
  ].filter((detail): detail is string => Boolean(detail));
}

/** Which results a person is shown, and whether in full. */
export function selection(
  { results }: Report,
  { verbose = false, quiet = false }: FormatOptions,
): { shown: ReportedResult[]; full: boolean } {
  const lines = results.filter(({ origin }) => origin === "entry");
  const brief = !verbose && lines.length > MANY_LINES && new Set(lines.map(permanentId)).size > 1;
  return {
    shown: results.filter(({ origin, passed }) => !passed || !(quiet || (brief && origin === "entry"))),
    full: verbose || results.length <= FEW_RESULTS,
  };
}

/** The categories of `undecided`, the commonest first. */
export function undecidedReasons({ results }: Report): [category: string, count: number][] {
  const undecided = results.filter(({ verdict }) => verdict === "undecided");
  return [...groupBy(undecided, ({ reason = "" }) => reason.replace(/:.*/s, ""))]
    .map(([category, group]): [string, number] => [category, group.length])
    .sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
}

export function totalsOf({ results, totals }: Report): string {
  if (results.length === 0) return "No formula was checked.";
  const errata = results.filter(
    ({ verdict, expected }) => verdict === "refuted" && expected === verdict,
  ).length;
  const parts = VERDICTS.filter((verdict) => totals[verdict] > 0).map((verdict) => {
    const remark = verdict === "refuted" && errata > 0 ? ` (${errata} as expected)` : "";
    return `${totals[verdict].toLocaleString("en-US")} ${verdict}${remark}`;
  });
  return `${count(results.length, "statement")}: ${parts.join(", ")}.`;
}

/** For a run over entries: how many of their lines got a verdict. */
export function coverageOf({ results }: Report): string | undefined {
  const lines = groupBy(
    results.filter(({ origin }) => origin === "entry"),
    ({ id, file }) => `${id} ${file}`,
  );
  if (lines.size <= FEW_RESULTS) return undefined;
  const decided = [...lines.values()].filter((line) =>
    line.some(({ verdict }) => verdict !== "undecided"),
  ).length;
  const share = ((100 * decided) / lines.size).toFixed(1);
  return `${decided.toLocaleString("en-US")} of ${count(lines.size, "formula line")} (${share}%) have a verdict other than undecided.`;
}

export function conclusionOf({ passed, results, problems }: Report): string {
  const having = (...changes: string[]) =>
    results.filter(({ change }) => changes.includes(change ?? "")).length;
  const ofKind = (kind: Problem["kind"]) => problems.filter((problem) => problem.kind === kind).length;
  const say = (n: number, noun: string, rest = "") => (n > 0 ? [`${count(n, noun)}${rest}`] : []);
  const facts = passed
    ? [
        ...say(having("known"), "known failure"),
        ...say(having("better", "new", "edited"), "result", " that the baseline does not record yet"),
      ]
    : [
        ...say(results.filter((result) => !result.passed).length, "statement"),
        ...say(ofKind("changed"), "sequence", " changed"),
        ...say(ofKind("gone"), "record", " of the baseline gone"),
        ...say(ofKind("unreadable"), "input", " unreadable"),
      ];
  const verdict = passed ? "Passed" : "Failed";
  return facts.length === 0 ? `${verdict}.` : `${verdict}${passed ? ", with" : ":"} ${facts.join(", ")}.`;
}

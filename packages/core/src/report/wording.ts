// What every format for people says. Each escapes these words in its own way.
import { VERDICTS } from "../check/result.ts";
import { isSettled } from "./evidence.ts";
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
/** Past this many lines from several entries, or formulas of documents, only those that need attention are listed. */
const MANY_LINES = 100;

export const count = (n: number, noun: string): string =>
  `${n.toLocaleString("en-US")} ${noun}${n === 1 ? "" : "s"}`;

/** Without what would end the line, command a terminal or turn the text around. */
export const oneLine = (text: string): string =>
  text
    .replace(/\s*[\n\r\t\u2028\u2029]\s*/g, " ")
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\uFFFE\uFFFF]/gu, "\uFFFD");

export const placeOf = ({ file, line }: { file?: string; line?: number }): string =>
  file === undefined ? "" : [file, line].filter(Boolean).join(":");

/** Which results a person is shown, and whether in full. */
export function selection(
  { results }: Report,
  { verbose = false, quiet = false }: FormatOptions,
): { shown: ReportedResult[]; full: boolean } {
  const lines = results.filter(({ origin }) => origin === "entry");
  const formulas = results.filter(({ origin }) => origin === "document");
  const isLong = lines.length > MANY_LINES && new Set(lines.map(({ id }) => id.split(":")[0])).size > 1;
  // One comment may settle many formulas, so it is suggested at the first of them.
  const advised = new Set(
    Array.from(groupBy(formulas, ({ hint = "" }) => hint).values(), ([first]) => first),
  );
  function isWorthListing(result: ReportedResult): boolean {
    const { origin, verdict, hint } = result;
    if (origin === "entry") return !isLong || isSettled(result);
    if (origin !== "document" || formulas.length <= FEW_RESULTS) return true;
    if (verdict === "undecided") return hint !== undefined && advised.has(result);
    return verdict === "eventually" || formulas.length <= MANY_LINES;
  }
  return {
    shown: results.filter((result) => !result.passed || (!quiet && (verbose || isWorthListing(result)))),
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

/** What is counted when a report says how much got a verdict. An entry's name is no formula line. */
const UNITS = [
  {
    noun: "formula line",
    least: FEW_RESULTS + 1,
    has: ({ origin, id }: ReportedResult) => origin === "entry" && !id.endsWith(":name"),
  },
  { noun: "formula", least: 1, has: ({ origin }: ReportedResult) => origin === "document" },
];

/** For a run over entries or documents: how much of them got a verdict. */
export function coverageOf({ results }: Report): string | undefined {
  const sentences = UNITS.flatMap(({ noun, least, has }) => {
    const units = [...groupBy(results.filter(has), ({ id, file }) => `${id} ${file}`).values()];
    if (units.length < least) return [];
    const decided = units.filter((unit) => unit.some(({ verdict }) => verdict !== "undecided")).length;
    const share = ((100 * decided) / units.length).toFixed(1);
    return `${decided.toLocaleString("en-US")} of ${count(units.length, noun)} (${share}%) have a verdict other than undecided.`;
  });
  return sentences.join(" ") || undefined;
}

/** The conjectures that the run settles, by id. */
export function newsOf({ results }: Report): string | undefined {
  const ids = [...new Set(results.filter(isSettled).map(({ id }) => id))];
  return ids.length > 0 ? `${count(ids.length, "conjecture")} settled: ${ids.join(", ")}.` : undefined;
}

export function conclusionOf({ passed, results, problems, warnings = [] }: Report): string {
  const having = (...changes: string[]) =>
    results.filter(({ change }) => changes.includes(change ?? "")).length;
  const ofKind = (kind: Problem["kind"]) => problems.filter((problem) => problem.kind === kind).length;
  const say = (n: number, noun: string, rest = "") => (n > 0 ? [`${count(n, noun)}${rest}`] : []);
  const facts = passed
    ? [
        ...say(having("known"), "known failure"),
        ...say(having("better", "new", "edited"), "result", " that the baseline does not record yet"),
        ...say(warnings.length, "file", " that could not be used"),
      ]
    : [
        ...say(results.filter((result) => !result.passed).length, "statement"),
        ...say(ofKind("changed"), "sequence", " changed"),
        ...say(ofKind("gone"), "record", " of the baseline gone"),
        ...say(ofKind("unreadable"), "input", " unreadable"),
        ...say(ofKind("unusable"), "file", " that could not be used"),
      ];
  const verdict = passed ? "Passed" : "Failed";
  return facts.length === 0 ? `${verdict}.` : `${verdict}${passed ? ", with" : ":"} ${facts.join(", ")}.`;
}

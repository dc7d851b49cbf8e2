import { createReport, newsOf, type Result, VERDICTS } from "@seqcheck/core";
import type { Scope } from "@seqcheck/formula";
import { sentencesOf } from "../../../lib/evidence.ts";
import { count, tallyOf } from "../../../lib/wording.ts";
import type { Finding } from "../messages.ts";

/** Where the engine advises an option of the command, the page has a field. */
const FIELDS: Readonly<Record<string, string>> = {
  "--terms": "“Check it against”",
  "--against": "“Check it against”",
  "--define": "“Definitions”",
  "--to": "“Up to index”",
};

const forThisPage = (text?: string) => text?.replace(/--[a-z]+/g, (option) => FIELDS[option] ?? option);

export const findingOf = (result: Result, scope?: Scope): Finding => ({
  verdict: result.verdict,
  sentences: sentencesOf(
    { ...result, note: forThisPage(result.note), reason: forThisPage(result.reason) },
    scope,
  ),
  copies: { "Copy the repair": result.repair, "Copy the proof": result.certificate?.proof },
});

export function summaryOf(results: readonly Result[]): string {
  if (results.length === 0) return "No formula was found in it.";
  const report = createReport(results);
  const tallies = VERDICTS.filter((verdict) => report.totals[verdict] > 0).map((verdict) =>
    tallyOf(verdict, report.totals[verdict]),
  );
  return `${count(results.length, "statement")}: ${tallies.join(", ")}. ${newsOf(report) ?? ""}`.trim();
}

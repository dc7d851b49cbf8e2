import { checkEntry, readEntries } from "@seqcheck/core";
import type { Findings, Question } from "../messages.ts";
import { findingOf, summaryOf } from "./findings.ts";

/** Entries that are pasted together may name one another. A line is shown as typed, as the OEIS shows it. */
export function answer({ formula: text }: Question): Findings {
  const entries = readEntries(text);
  const library = (id: string) => entries.find((entry) => entry.id === id);
  const results = entries.flatMap((entry) => checkEntry(entry, { library }));
  const findings = results.map((result) => ({
    ...findingOf(result),
    place: result.id,
    statement: [{ code: result.formula }],
  }));
  return { kind: "findings", summary: summaryOf(results), findings };
}

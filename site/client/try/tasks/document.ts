import { checkCollection, readDocument } from "@seqcheck/core";
import type { Findings, Question } from "../messages.ts";
import { findingOf, summaryOf } from "./findings.ts";

export function answer({ formula: text }: Question): Findings {
  const document = readDocument(text);
  const results = checkCollection(document);
  const findings = results.map((result, i) => ({
    ...findingOf(result, document.claims[i]?.scope),
    place: `Line ${result.line}`,
    statement: [{ code: result.formula, latex: result.formula, display: true }],
  }));
  return { kind: "findings", summary: summaryOf(results), findings };
}

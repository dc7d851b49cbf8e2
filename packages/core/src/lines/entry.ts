import type { CheckOptions } from "../check/options.ts";
import type { Result } from "../check/result.ts";
import { undecided, withNote } from "../check/verdict.ts";
import { describeLayout, layoutsOf } from "../oeis/bindings.ts";
import type { Entry } from "../oeis/entry.ts";
import type { Finding } from "./judge/judge.ts";
import { checkLine } from "./line.ts";
import { equivalentLines } from "./prove/equivalent.ts";
import { type Subject, subjectOf, tableTerms } from "./subject.ts";

/** A formula that agrees with so many terms of a table shows how the table is indexed. */
const CONFIRMING_TERMS = 15;

const usesTable = ({ test }: Finding, subject: Subject) =>
  test !== undefined && tableTerms(test.statement, subject).length > 0;

const isConfirmed = (lines: readonly Finding[][], subject: Subject) =>
  lines
    .flat()
    .some(
      (finding) =>
        usesTable(finding, subject) &&
        finding.outcome.verdict === "holds" &&
        finding.outcome.tested >= CONFIRMING_TERMS,
    );

/** The findings of each line. A table gets the first layout that one of its own formulas confirms. */
function checkLines(subject: Subject): Finding[][] {
  const { entry, options } = subject;
  const others = layoutsOf(entry).slice(1);
  const lines = entry.formulas.map((_, i) => checkLine(subject, i));
  if (isConfirmed(lines, subject)) return lines;
  const isAboutTable = lines.map((line) => line.some((finding) => usesTable(finding, subject)));
  for (const layout of isAboutTable.includes(true) ? others : []) {
    const other = subjectOf(entry, layout, options);
    const noted = (finding: Finding) => ({
      ...finding,
      outcome: withNote(finding.outcome, describeLayout(layout)),
    });
    const retried = lines.map((line, i) => (isAboutTable[i] ? checkLine(other, i).map(noted) : line));
    if (isConfirmed(retried, other)) return retried;
  }
  const unsure = undecided("convention: no formula of the entry confirms how its table is indexed");
  return lines.map((line) =>
    line.map((finding) =>
      usesTable(finding, subject) && finding.outcome.verdict === "refuted"
        ? { ...finding, outcome: unsure }
        : finding,
    ),
  );
}

/** Checks each formula line against the entry's terms. Every line gets at least one result. */
export function checkEntry(entry: Entry, options: CheckOptions = {}): Result[] {
  const { id, file, formulas } = entry;
  const subject = subjectOf(entry, layoutsOf(entry)[0], options);
  const lines = checkLines(subject);
  const equivalent = options.prove === false ? undefined : equivalentLines(lines, subject);
  return lines.flatMap((findings, i) =>
    findings.map(({ formula, outcome }): Result => {
      const line = formulas[i]?.line;
      const equivalentTo = equivalent?.get(`${id}:${i + 1}`);
      return {
        id: `${id}:${i + 1}`,
        formula,
        ...outcome,
        ...(equivalentTo && { equivalentTo }),
        origin: "entry",
        ...(file && { file }),
        ...(line && { line }),
      };
    }),
  );
}

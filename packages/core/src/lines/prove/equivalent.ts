import { build, calls, type Proposition, type Statement } from "@seqcheck/formula";
import { lower } from "../../check/lower.ts";
import { variablesOf } from "../../check/region.ts";
import type { Finding } from "../judge/judge.ts";
import type { Subject } from "../subject.ts";
import { equivalences, type LineStatement } from "./equivalences.ts";

const { allOf, integer, proposition, relate, variable } = build;

const mayDefine = (statement: Statement) =>
  statement.kind === "proposition" ||
  (statement.kind === "generating-function" && statement.type === "ordinary" && !statement.equation);

/** A statement that passed, on the range on which it did, if it needs no data but the entry's own terms. */
function propositionOf({ test, outcome }: Finding, subject: Subject): Proposition | undefined {
  if (test?.scope !== subject.scope || outcome.verdict === "refuted" || outcome.verdict === "undecided")
    return undefined;
  if (!mayDefine(test.statement)) return undefined;
  const task = lower(test.statement, test.scope);
  const { claim, domain } = task.proposition;
  const [name, second] = variablesOf(task.proposition);
  const needsData = calls(claim).some((term) => /^A\d/.test(term.name));
  if (second || needsData) return undefined;
  const from = name && outcome.from ? relate(variable(name), ">=", integer(BigInt(outcome.from))) : undefined;
  return proposition(claim, allOf([domain, test.trial.implied, from]));
}

/** For the id of each line, the ids of the others that are proved to define the same sequence. */
export function equivalentLines(lines: readonly Finding[][], subject: Subject): Map<string, string[]> {
  const statements = lines.flatMap((findings, i): LineStatement[] => {
    const all = findings.map((finding) => propositionOf(finding, subject));
    return all.every((one) => one !== undefined)
      ? all.map((one) => ({ id: `${subject.entry.id}:${i + 1}`, proposition: one }))
      : [];
  });
  return equivalences(statements, subject.entry.terms, subject.scope);
}

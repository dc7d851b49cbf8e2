/** With no range, the letter i may be the imaginary unit. */
import { build, calls, freeVariables, type Scope, type Statement, substitute } from "@seqcheck/formula";
import type { Outcome } from "./result.ts";
import { stands, undecided, withNote } from "./verdict.ts";

const UNIT = build.call("sqrt", build.integer(-1n));

/** A refutation that took i for an integer stands only if the statement is no better with i = sqrt(-1). */
export function unlessImaginary(
  outcome: Outcome,
  statement: Statement,
  scope: Scope,
  check: (statement: Statement) => Outcome,
): Outcome {
  const i = ["i", "I"].find((name) => outcome.counterexample?.at[name] !== undefined);
  if (!i || statement.kind !== "proposition") return outcome;
  const indices = calls(statement).filter(({ name, args }) => scope.lookup(name, args.length));
  if ([...indices, statement.domain].some((node) => node && freeVariables(node).has(i))) return outcome;
  const complex = check(substitute(statement, new Map([[i, UNIT]])));
  if (stands(complex)) return withNote(complex, `${i} is the imaginary unit`);
  const isAnalytic =
    ["Pi", "e"].some((name) => freeVariables(statement).has(name)) ||
    calls(statement).some(({ name }) => name === "exp");
  return isAnalytic && complex.verdict === "undecided"
    ? undecided(`ambiguous: ${i} may be the imaginary unit`)
    : outcome;
}

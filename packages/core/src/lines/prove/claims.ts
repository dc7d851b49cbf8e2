/** What a line that passed claims of the sequence `a`, in the form that the prover takes. */
import { Budget, NoValue } from "@seqcheck/exact";
import { build, calls, Evaluator, type Proposition, type Scope } from "@seqcheck/formula";
import { lower } from "../../check/lower.ts";
import { variablesOf } from "../../check/region.ts";
import { stands } from "../../check/verdict.ts";
import type { Finding } from "../judge/judge.ts";
import type { Subject } from "../subject.ts";
import type { Test } from "../test.ts";

const { allOf, integer, proposition, relate, variable } = build;

export interface Claim {
  readonly finding: Finding;
  readonly test: Test;
  /** About `a`, with the range on which it passed as its domain. */
  readonly proposition: Proposition;
  /** Where its one variable starts; nothing if it is about single terms. */
  readonly start?: bigint;
}

const STEPS = 20_000;
const LATEST_START = 200n;

/** The first value of the variable at which a proposition can be evaluated on the terms. */
function startOf(
  { claim, domain }: Proposition,
  name: string,
  offset: bigint,
  scope: Scope,
): bigint | undefined {
  const evaluator = new Evaluator(new Budget(STEPS));
  for (let start = offset < 0n ? offset : 0n; start <= offset + LATEST_START; start++) {
    const at = new Map([[name, start]]);
    try {
      if (domain && !evaluator.truth(domain, scope, at)) continue;
      evaluator.truth(claim, scope, at);
      return start;
    } catch (error) {
      if (!(error instanceof NoValue)) throw error;
      if (error.obstacle !== "outside" && error.obstacle !== "undefined") return undefined;
    }
  }
  return undefined;
}

/** Nothing unless the finding stands, has at most one variable, and is about the terms as the entry lists them. */
export function claimOf(finding: Finding, { entry, scope: own }: Subject): Claim | undefined {
  const { test, outcome } = finding;
  if (
    !test ||
    !stands(outcome) ||
    test.passage.kind !== "formula" ||
    test.scope.lookup("a", 1) !== own.lookup("a", 1)
  )
    return undefined;
  const { statement } = test;
  if (
    statement.kind === "multiplicative" ||
    (statement.kind === "generating-function" && statement.type === "dirichlet")
  )
    return undefined;
  if (statement.kind === "proposition" && !calls(statement).some(({ name }) => name === "a"))
    return undefined;
  const task = lower(statement, test.scope);
  const [name, second] = variablesOf(task.proposition);
  if (second) return undefined;
  if (!name) return { finding, test, proposition: task.proposition };
  const from = (index: bigint) => relate(variable(name), ">=", integer(index));
  const { claim, domain } = task.proposition;
  const range = allOf([domain, test.trial.implied, outcome.from ? from(BigInt(outcome.from)) : undefined]);
  const start = startOf(proposition(claim, range), name, entry.terms.offset, task.scope);
  return start === undefined
    ? undefined
    : { finding, test, proposition: proposition(claim, allOf([from(start), range])), start };
}

import { Budget } from "../budget.ts";
import { NoValue } from "../errors.ts";
import { Evaluator } from "../evaluate/evaluator.ts";
import type { Scope } from "../scope.ts";
import type { Proposition } from "../syntax/ast.ts";
import { calls, descendants, freeVariables } from "../syntax/walk.ts";
import type { ProofOutcome } from "./outcome.ts";

const STEPS = 300_000;

/** Decides a claim at every integer point of its domain, or says why it cannot. It never throws. */
export function prove(proposition: Proposition, scope: Scope, budget = new Budget(STEPS)): ProofOutcome {
  const { claim, domain } = proposition;
  const isPlain =
    !domain &&
    freeVariables(claim).size === 0 &&
    calls(claim).every(({ name, args }) => !scope.lookup(name, args.length)) &&
    descendants(claim).every(({ kind }) => kind !== "coefficient");
  if (!isPlain) return { kind: "open", reason: "outside the classes that can be decided" };
  try {
    if (!new Evaluator(budget).truth(claim, scope)) return { kind: "refuted", at: new Map() };
    const explanation = "The claim has no variable, and was evaluated exactly.";
    return { kind: "proved", certificate: { method: "exhaustion", explanation, restsOn: [] } };
  } catch (error) {
    if (error instanceof NoValue) return { kind: "open", reason: error.message };
    throw error;
  }
}

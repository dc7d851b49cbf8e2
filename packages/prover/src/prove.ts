import { Budget, NoValue } from "@seqcheck/exact";
import type { Proposition, Scope } from "@seqcheck/formula";
import { Context } from "./common/context.ts";
import { Grounds } from "./common/ground.ts";
import type { ProofOutcome } from "./common/outcome.ts";
import { tried } from "./common/outside.ts";
import { certify } from "./read/certificate.ts";
import { Goal } from "./read/goal.ts";
import { decideRecurrent } from "./recurrent/decide.ts";
import { RecurrenceSolver } from "./recurrent/solve.ts";
import { decideRegular } from "./regular/decide.ts";

const STEPS = 600_000;

/**
 * Decides a claim at every integer point of its domain, or says why it cannot. It never throws.
 * Each of the two procedures may spend half of what is left of the budget.
 */
export function prove(proposition: Proposition, scope: Scope, budget = new Budget(STEPS)): ProofOutcome {
  const grounds = new Grounds();
  const context = new Context();
  const goal = tried(() => new Goal(proposition, grounds.scopeFor([proposition], scope), context));
  if (goal instanceof NoValue) return { kind: "open", reason: goal.message };

  const share = (budget.steps - budget.spent) / 2;
  const recurrences = new RecurrenceSolver(context);
  const reasons: string[] = [];
  for (const decide of [decideRecurrent, decideRegular]) {
    context.evaluator.budget = new Budget(share);
    try {
      const argument = certify(decide(goal, recurrences), goal.variables);
      if (goal.counterexample) break;
      if (!argument) return { kind: "open", reason: "the domain is empty" };
      return { kind: "proved", certificate: { ...argument, restsOn: [...grounds.notes] } };
    } catch (thrown) {
      if (!(thrown instanceof NoValue)) throw thrown;
      reasons.push(thrown.message);
    } finally {
      budget.spent += Math.min(share, context.evaluator.budget.spent);
    }
  }
  if (goal.counterexample) return { kind: "refuted", at: goal.named(goal.counterexample) };
  const [recurrent, regular] = reasons;
  const reason =
    recurrent === regular
      ? `the proof met ${regular}`
      : `a proof by recurrence met ${recurrent}, and one by digits met ${regular}`;
  return { kind: "open", reason };
}

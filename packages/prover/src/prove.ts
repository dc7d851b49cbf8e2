import { Budget, NoValue } from "@seqcheck/exact";
import type { Proposition, Scope } from "@seqcheck/formula";
import { type Certificate, Context, Premises, type ProofOutcome, tried, Unreadable } from "./common/index.ts";
import { proveHolonomic } from "./holonomic/index.ts";
import { certify, type Evidence, Goal } from "./read/index.ts";
import { decideRecurrent, RecurrenceSolver } from "./recurrent/index.ts";
import { decideRegular } from "./regular/index.ts";
import { suspectsOf } from "./suspects.ts";

/** About a second and a half. */
const STEPS = 10_000_000;
/** The procedures for constant coefficients and for digits succeed well within this, or not at all. */
const SHORT_STEPS = 300_000;
const SUSPECT_STEPS = 2_000;

const EMPTY = new NoValue("unsupported", "the domain is empty");

interface Procedure {
  /** Completes "a proof by ...". */
  readonly by: string;
  readonly steps: number;
  /** Throws `NoValue`, or leaves a counterexample in the goal, if it has no proof. */
  run(): Omit<Certificate, "restsOn">;
}

function attemptProof(
  proposition: Proposition,
  scope: Scope,
  budget: Budget,
  written?: Certificate,
): ProofOutcome {
  const premises = new Premises();
  const context = new Context();
  const goal = tried(() => new Goal(proposition, premises.scopeFor([proposition], scope), context));
  if (goal instanceof NoValue) return { kind: "open", reason: goal.message };

  const steps = Math.min(SHORT_STEPS, Math.ceil((budget.steps - budget.spent) / 2));
  const solver = new RecurrenceSolver(context);
  const certified = (evidence: Evidence) => {
    const argument = certify(evidence, goal.variables);
    if (argument) return argument;
    throw EMPTY;
  };
  const procedures: Procedure[] = [
    { by: "constant coefficients", steps, run: () => certified(decideRecurrent(goal, solver)) },
    { by: "digits", steps, run: () => certified(decideRegular(goal, solver)) },
    {
      by: "polynomial coefficients",
      steps: Infinity,
      run: () => proveHolonomic(goal, premises.definitions, written),
    },
  ];
  const obstacles = new Map<string, string[]>();
  let isUnreadable = written?.inductions !== undefined;
  for (const procedure of procedures) {
    if (isUnreadable && procedure !== procedures.at(-1)) continue;
    try {
      const argument = context.allowing(
        Math.min(procedure.steps, Math.floor(budget.steps - budget.spent)),
        budget,
        procedure.run,
      );
      if (goal.counterexample) break;
      return { kind: "proved", certificate: { ...argument, restsOn: [...premises.notes] } };
    } catch (thrown) {
      if (!(thrown instanceof NoValue)) throw thrown;
      if (goal.counterexample && (thrown === EMPTY || procedure !== procedures[0])) break;
      if (thrown === EMPTY) return { kind: "open", reason: EMPTY.message };
      isUnreadable ||= thrown instanceof Unreadable;
      obstacles.set(thrown.message, [...(obstacles.get(thrown.message) ?? []), procedure.by]);
    }
  }
  if (goal.counterexample) return { kind: "refuted", at: goal.named(goal.counterexample) };
  const clauses = [...obstacles].map(
    ([obstacle, means], i) => `${i === 0 ? "a proof" : "one"} by ${means.join(" or ")} met ${obstacle}`,
  );
  const reason = obstacles.size === 1 ? `the proof met ${[...obstacles.keys()][0]}` : clauses.join("; ");
  // Whoever allows less than the default cannot afford to evaluate far out.
  if (budget.steps < STEPS) return { kind: "open", reason };
  try {
    const suspects = context.allowing(Math.min(SUSPECT_STEPS, budget.steps - budget.spent), budget, () =>
      suspectsOf(goal, premises.definitions),
    );
    return { kind: "open", reason, ...(suspects.length > 0 && { suspects }) };
  } catch (thrown) {
    if (thrown instanceof NoValue) return { kind: "open", reason };
    throw thrown;
  }
}

/**
 * Decides a claim at every integer point of its domain, or says why it cannot. It never throws.
 * The first two procedures may each spend half of the budget, and the third what they leave.
 */
export const prove = (proposition: Proposition, scope: Scope, budget = new Budget(STEPS)): ProofOutcome =>
  attemptProof(proposition, scope, budget);

/**
 * Whether this is the certificate of a proof of the claim. A holonomic proof is done again with the certificate's own
 * equations, and no search. The other procedures have no search, and are simply run again. Every field must agree.
 */
export function checkCertificate(
  proposition: Proposition,
  scope: Scope,
  certificate: Certificate,
  budget = new Budget(STEPS),
): boolean {
  const outcome = attemptProof(proposition, scope, budget, certificate);
  return outcome.kind === "proved" && canonical(outcome.certificate) === canonical(certificate);
}

/** JSON that does not depend on the order of the fields. */
const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, field) =>
    field && typeof field === "object" && !Array.isArray(field)
      ? Object.fromEntries(Object.entries(field).sort())
      : field,
  );

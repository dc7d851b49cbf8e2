import { bitLength, NoValue } from "@seqcheck/exact";
import { build, type Condition, type Scope, type Statement } from "@seqcheck/formula";
import { CLAIM_EFFORT, DENSE_SPAN, type Effort, ENTRY_EFFORT } from "./effort.ts";
import { hintFor } from "./hints.ts";
import { scanLarge } from "./large.ts";
import { lower } from "./lower.ts";
import type { CheckOptions } from "./options.ts";
import { withProof } from "./proof.ts";
import type { Outcome } from "./result.ts";
import { Scan } from "./scan.ts";
import { reasonFor, undecided, verdictOf } from "./verdict.ts";

export interface StatementOptions extends CheckOptions {
  /** Test around powers of two and at indices of hundreds of digits too, as far as that is cheap. */
  readonly large?: boolean;
}

/** What the callers inside this package may add. */
export interface Trial extends StatementOptions {
  readonly effort?: Effort;
  readonly implied?: Condition;
  /** A failure that a gap or a shortage of terms may explain is no refutation. */
  readonly isCautious?: boolean;
}

function orUndecided(check: () => Outcome): Outcome {
  try {
    return check();
  } catch (error) {
    if (error instanceof NoValue) return undecided(reasonFor(error));
    throw error;
  }
}

function scanOf(statement: Statement, scope: Scope, trial: Trial): Scan {
  const task = lower(statement, scope);
  const implied = build.allOf([task.implied, trial.implied]);
  return new Scan({ ...task, implied }, trial.effort ?? CLAIM_EFFORT, trial).run();
}

/** The verdict of the dense range alone. */
export const testStatement = (statement: Statement, scope: Scope, trial: Trial): Outcome =>
  orUndecided(() => verdictOf(scanOf(statement, scope, trial), trial));

function withLarge(scan: Scan, dense: Outcome, to: bigint | undefined): Outcome {
  if (scan.extent.terms > 0 || scan.region.leading.length !== 1) return dense;
  const { tested, reach, failure } = scanLarge(scan, to ?? scan.region.start + DENSE_SPAN);
  if (tested === 0) return dense;
  const size = reach < 10n ** 15n ? reach : `2^${bitLength(reach)}`;
  const extent = {
    tested: dense.tested + tested,
    range: `${dense.range}, and ${tested} larger, up to ${size}`,
  };
  return failure
    ? { verdict: "refuted", ...extent, counterexample: scan.explain(failure) }
    : { ...dense, ...extent };
}

export function withHint(outcome: Outcome, statement: Statement, scope: Scope, { implied }: Trial): Outcome {
  if (outcome.verdict !== "refuted" || outcome.hint) return outcome;
  const trial = { implied, effort: ENTRY_EFFORT };
  const hint = hintFor(statement, scope, (variant) => testStatement(statement, variant, trial));
  return hint ? { ...outcome, hint } : outcome;
}

export function tryStatement(statement: Statement, scope: Scope, trial: Trial): Outcome {
  return orUndecided(() => {
    const scan = scanOf(statement, scope, trial);
    const dense = verdictOf(scan, trial);
    if (dense.verdict === "undecided") return dense;
    if (dense.verdict === "refuted") return withHint(dense, statement, scope, trial);
    const tested = trial.large ? withLarge(scan, dense, trial.to) : dense;
    return trial.prove === false ? tested : withProof(scan, tested);
  });
}

/** Tests a statement, then tries to prove it. A generating function or a multiplicative rule is about `a`. */
export const checkStatement = (statement: Statement, scope: Scope, options: StatementOptions = {}): Outcome =>
  tryStatement(statement, scope, options);

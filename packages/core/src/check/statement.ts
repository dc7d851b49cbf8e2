/** The one path from a statement to its verdict. */
import { type Assumption, NoValue } from "@seqcheck/exact";
import { build, type Condition, type Scope, type Statement } from "@seqcheck/formula";
import { BRIEF_EFFORT, CLAIM_EFFORT, type Effort } from "./effort.ts";
import { atFractions, realVariables } from "./fractions.ts";
import { unlessImaginary } from "./imaginary.ts";
import { withLargeIndices } from "./large.ts";
import { lower } from "./lower.ts";
import type { CheckOptions } from "./options.ts";
import { asPowerSeries, isSeries } from "./powers-of-x.ts";
import { isProvable, Proofs } from "./proof.ts";
import { readingOf } from "./reading.ts";
import type { Task } from "./region.ts";
import type { Outcome } from "./result.ts";
import { Scan } from "./scan.ts";
import { withScatteredPoints } from "./scatter.ts";
import { reasonFor, stands, undecided, verdictOf, withAssumptions } from "./verdict.ts";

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
  /** Initial values are given beside it, so a failure elsewhere is no mere false start. */
  readonly hasExceptions?: boolean;
  /** An assumption that may refute, though it is risky. */
  readonly granted?: Assumption;
  /** Only the verdict is wanted, so `readAs` is not worded. */
  readonly isTrying?: boolean;
}

/** An outcome, and the scan that it rests on. */
type Judged = readonly [Outcome, Scan?];

/** A variable is an integer unless it is real or formal. A later task is tried if those before it are undecided. */
function* tasksOf(statement: Statement, scope: Scope): Generator<Task | undefined> {
  if (statement.kind !== "proposition") return yield lower(statement, scope);
  const series = isSeries(statement.claim) && asPowerSeries(statement, scope, 1);
  const reals = realVariables(statement);
  yield series || (reals.length > 0 ? atFractions(statement, reals, scope) : lower(statement, scope));
  if (!series) yield asPowerSeries(statement, scope, 1);
  yield asPowerSeries(statement, scope, 2);
}

function orUndecided(judge: () => Judged): Judged {
  try {
    return judge();
  } catch (error) {
    if (error instanceof NoValue) return [undecided(reasonFor(error))];
    throw error;
  }
}

const isNotComputable = ({ reason }: Outcome) => reason?.startsWith("not computable") === true;

function judgeStatement(
  statement: Statement,
  scope: Scope,
  trial: Trial,
  judge: (task: Task) => Judged,
): Outcome {
  const [outcome, scan] = orUndecided(() => {
    let first: Judged | undefined;
    for (const task of tasksOf(statement, scope)) {
      const judged =
        task && orUndecided(() => judge({ ...task, implied: build.allOf([task.implied, trial.implied]) }));
      if (judged && !isNotComputable(judged[0]) && (!first || judged[0].verdict !== "undecided"))
        return judged;
      first ??= judged;
    }
    return first as Judged;
  });
  const qualified = scan ? withAssumptions(outcome, scan, trial) : outcome;
  const final = unlessImaginary(qualified, statement, scope, (other) =>
    judgeStatement(other, scope, trial, judge),
  );
  return trial.isTrying ? final : { ...final, readAs: final.readAs ?? readingOf(statement, scope, scan) };
}

function test(task: Task, trial: Trial, effort = trial.effort ?? CLAIM_EFFORT): [Outcome, Scan] {
  const scan = new Scan(task, effort, trial).run();
  return [verdictOf(scan, trial), scan];
}

/** A default lower bound never cuts a stated domain in silence: a claim that fails below it does not pass. */
function belowDefaults([outcome, scan]: Judged, trial: Trial, proofs?: Proofs): Judged {
  const wider = !trial.isCautious && scan && stands(outcome) && scan.region.withNegatives();
  if (!wider) return [outcome, scan];
  const probe = new Scan(wider, BRIEF_EFFORT, {}).run();
  const far =
    proofs && !probe.record.failure && isProvable(probe) ? proofs.on(probe.region.domain) : undefined;
  const point = probe.record.failure?.point ?? (far?.kind === "refuted" ? far.at : undefined);
  if (!point || [...point.values()].every((value) => value >= 0n)) return [outcome, scan];
  const reason = `no range: it fails at ${probe.region.show(point)}, which the range allows; state a lower bound`;
  return [undecided(reason), scan];
}

/** What is proved needs only a brief test. */
function testAndProve(task: Task, trial: Trial): Judged {
  const proofs = trial.prove === false ? undefined : new Proofs(task, trial.effort?.proofSteps);
  const goOn = ([dense, scan]: [Outcome, Scan]): [Outcome, Scan] => {
    if (!stands(dense)) return [dense, scan];
    const tested = trial.large ? withLargeIndices(scan, dense, trial.to) : dense;
    return [proofs?.settle(scan, tested) ?? tested, scan];
  };
  const isBriefEnough = ([outcome, scan]: [Outcome, Scan]) =>
    stands(outcome) && proofs?.settle(scan, outcome).certificate;
  const isLong = (trial.effort ?? CLAIM_EFFORT).steps > BRIEF_EFFORT.steps;
  const brief =
    proofs && isLong && trial.to === undefined && !Scan.usesData(task) && test(task, trial, BRIEF_EFFORT);
  const [outcome, scan] = goOn(brief && isBriefEnough(brief) ? brief : test(task, trial));
  const widened = outcome.verdict === "holds" ? withScatteredPoints(scan, outcome) : outcome;
  return belowDefaults([widened, scan], trial, proofs);
}

/** The verdict of the dense range alone. */
export const testStatement = (statement: Statement, scope: Scope, trial: Trial): Outcome =>
  judgeStatement(statement, scope, trial, (task) => belowDefaults(test(task, trial), trial));

export const tryStatement = (statement: Statement, scope: Scope, trial: Trial): Outcome =>
  judgeStatement(statement, scope, trial, (task) => testAndProve(task, trial));

/** Tests a statement, and tries to prove it. A generating function or a multiplicative rule is about `a`. */
export const checkStatement = (statement: Statement, scope: Scope, options: StatementOptions = {}): Outcome =>
  tryStatement(statement, scope, options);

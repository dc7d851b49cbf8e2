import { Budget, max, NoValue } from "@seqcheck/exact";
import { build, type Condition, fingerprint, toText } from "@seqcheck/formula";
import { type ProofOutcome, prove } from "@seqcheck/prover";
import type { Point, Task } from "./region.ts";
import type { Outcome } from "./result.ts";
import type { Scan } from "./scan.ts";
import { assumedBounds, withNote } from "./verdict.ts";

const { allOf, integer, proposition, relate, variable } = build;

/** Enough for a sum of binomials at n = 5,000. */
const CONFIRMING_STEPS = 200_000_000;
/** For all the points that the prover suspects: a few such sums at n = 2,000. */
const SUSPECT_STEPS = 100_000_000;
/** A proof leaves out no more than so many single points at which the claim has no value. */
const FEW_POINTS = 3;

/** The evaluator has the last word on a counterexample. */
function refutedAt(point: Point, scan: Scan, tested: Outcome): Outcome {
  try {
    scan.evaluator.budget = new Budget(CONFIRMING_STEPS);
    if (scan.truthAt(point) !== false) return tested;
    const range = `${scan.record.range}, and the index that the decision procedure found`;
    return { verdict: "refuted", tested: scan.record.tested + 1, range, counterexample: scan.explain(point) };
  } catch (error) {
    if (!(error instanceof NoValue)) throw error;
    const reason = `limit: the decision procedure finds it false at ${scan.region.show(point)}, which is too far out to evaluate`;
    return tested.verdict === "refuted" ? tested : { verdict: "undecided", tested: tested.tested, reason };
  }
}

/** The first of the prover's suspects at which the claim is false, moved back to where a run of failures begins. */
function firstFailure(suspects: readonly Point[], scan: Scan): Point | undefined {
  const { evaluator } = scan;
  evaluator.budget = new Budget(SUSPECT_STEPS);
  const fails = (point: Point) => scan.truthAt(point) === false && evaluator.budget.assumptions.length === 0;
  let failure: Point | undefined;
  try {
    failure = suspects.find(fails);
    const [[name, start] = [], another] = failure ?? [];
    if (name === undefined || start === undefined || another) return failure;
    for (let [low, high, step] = [0n, start, 1n]; high - low > 1n; step *= 2n) {
      const index = max(high - step, (low + high) / 2n);
      const point = new Map([[name, index]]);
      if (fails(point)) [failure, high] = [point, index];
      else low = index;
    }
  } catch (error) {
    if (!(error instanceof NoValue)) throw error;
  }
  return failure;
}

const avoiding = (point: Point): Condition => ({
  kind: "or",
  operands: [...point].map(([name, value]) => relate(variable(name), "!=", integer(value))),
});

/** Terms alone prove nothing, and nor do fractions of one denominator. */
export const isProvable = ({ extent, task, record }: Scan): boolean =>
  extent.terms === 0 && !task.reals && !record.assumptions.some(({ isRisky }) => isRisky);

/** The decision procedures' answers about one task. They are asked after a brief test, and again after a full one. */
export class Proofs {
  private readonly answers = new Map<string, ProofOutcome>();

  private readonly failures = new Map<readonly Point[], Point | undefined>();

  constructor(
    private readonly task: Task,
    private readonly steps?: number,
  ) {}

  on(domain: Condition | undefined): ProofOutcome {
    const key = fingerprint(domain ?? {});
    const answer =
      this.answers.get(key) ??
      prove(
        proposition(this.task.proposition.claim, domain),
        this.task.scope,
        this.steps ? new Budget(this.steps) : undefined,
      );
    this.answers.set(key, answer);
    return answer;
  }

  /** What stands once they have been asked about a statement that passed its dense test. */
  settle(scan: Scan, tested: Outcome): Outcome {
    if (!isProvable(scan)) return tested;
    const { skipped } = scan.record;
    const assumed = assumedBounds(scan);
    const holes = skipped.count <= FEW_POINTS ? skipped.first.map(({ point }) => avoiding(point)) : [];
    const found = this.on(allOf([assumed, scan.region.domain, ...holes]));
    if (found.kind === "refuted") return refutedAt(found.at, scan, tested);
    if (found.kind === "open" && found.suspects) {
      if (!this.failures.has(found.suspects))
        this.failures.set(found.suspects, firstFailure(found.suspects, scan));
      const failure = this.failures.get(found.suspects);
      if (failure) return refutedAt(failure, scan, tested);
    }
    if (tested.verdict === "refuted") return tested;
    if (found.kind === "open") return withNote(tested, `not proved: ${found.reason}`);
    const { certificate } = found;
    const extent = assumed && `proved for integers ${toText(assumed)}`;
    if (tested.verdict === "eventually") return withNote({ ...tested, certificate }, extent);
    const proved: Outcome = { ...tested, verdict: "proved", method: certificate.method, certificate };
    return withNote(proved, extent && `no lower bound is stated: ${extent}`);
  }
}

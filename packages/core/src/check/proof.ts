import { Budget, NoValue } from "@seqcheck/exact";
import { build, toText } from "@seqcheck/formula";
import { prove } from "@seqcheck/prover";
import { TYPED_EFFORT } from "./effort.ts";
import { showPoint } from "./point.ts";
import type { Point } from "./region.ts";
import type { Outcome } from "./result.ts";
import type { Scan } from "./scan.ts";
import { soundStart, withNote } from "./verdict.ts";

const { allOf, integer, proposition, relate, variable } = build;

/** The evaluator has the last word on a counterexample. */
function refutedAt(point: Point, scan: Scan, tested: Outcome): Outcome {
  try {
    scan.evaluator.budget = new Budget(TYPED_EFFORT.stepsPerIndex);
    if (scan.truthAt(point) !== false) return tested;
    const range = `${scan.record.range}, and the index that the decision procedure found`;
    return { verdict: "refuted", tested: scan.record.tested + 1, range, counterexample: scan.explain(point) };
  } catch (error) {
    if (!(error instanceof NoValue)) throw error;
    const reason = `limit: the decision procedure finds it false at ${showPoint(point)}, which is too far out to evaluate`;
    return tested.verdict === "refuted" ? tested : { verdict: "undecided", tested: tested.tested, reason };
  }
}

/** Asks the decision procedures about a statement that passed its dense test, and says what then stands. */
export function withProof(scan: Scan, tested: Outcome): Outcome {
  const { region, task } = scan;
  if (scan.extent.terms > 0 || region.axes.some(({ signed }) => signed)) return tested;
  const start = region.isStated || region.leading.length !== 1 ? undefined : soundStart(scan.record);
  const others = region.chosenBounds.filter((_, i) => !start || i > 0);
  const chosen = allOf([start && relate(variable(start[0]), ">=", integer(start[1])), ...others]);
  const found = prove(proposition(task.proposition.claim, allOf([chosen, region.domain])), task.scope);
  if (found.kind === "refuted") return refutedAt(found.at, scan, tested);
  if (tested.verdict === "refuted") return tested;
  if (found.kind === "open") return withNote(tested, `not proved: ${found.reason}`);
  const { certificate } = found;
  const extent = chosen && `proved for integers ${toText(chosen)}`;
  if (tested.verdict === "eventually") return withNote({ ...tested, certificate }, extent);
  const proved: Outcome = { ...tested, verdict: "proved", method: certificate.method, certificate };
  return withNote(proved, extent && `no lower bound is stated: ${extent}`);
}

/** With several variables the dense range is a small box, which a false formula may fit. This tests points outside it. */
import { attemptValue, Budget, NoValue } from "@seqcheck/exact";
import { seededIntegers } from "./large.ts";
import type { Outcome } from "./result.ts";
import type { Scan } from "./scan.ts";

const POINTS = 30;
const STEPS_PER_POINT = 5_000;
const STEPS = 30_000;
/** The points lie in a box so many times as wide as the dense one. */
const WIDENING = 4n;

/** What stands at seeded points too, of a statement that passed its dense test. Points with no value are passed over. */
export function withScatteredPoints(scan: Scan, dense: Outcome): Outcome {
  const { region, record, evaluator, extent } = scan;
  if (extent.terms > 0 || extent.to !== undefined || region.leading.length < 2) return dense;
  const next = seededIntegers(1n);
  let [tested, spent] = [0, 0];
  const sofar = () => ({
    tested: dense.tested + tested,
    range: `${dense.range}, and ${tested} more at larger values`,
  });
  for (let tried = 0; tried < POINTS && spent < STEPS; tried++) {
    evaluator.budget = new Budget(STEPS_PER_POINT);
    const point = attemptValue(() => region.pick(record.visited, WIDENING * record.visited, next));
    if (!point || point instanceof NoValue) continue;
    const truth = attemptValue(() => scan.truthAt(point));
    spent += evaluator.budget.spent;
    if (typeof truth === "boolean") tested++;
    if (truth === false) return { verdict: "refuted", ...sofar(), counterexample: scan.explain(point) };
  }
  return tested > 0 ? { ...dense, ...sofar() } : dense;
}

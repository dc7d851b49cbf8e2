/** Where a formula goes wrong, which is where a candidate must go right. */
import type { Tested } from "./options.ts";
import { along, type Claim, type Point, pointOf, type Screen } from "./screen.ts";

/** A false statement of the original. */
export interface Fault {
  /** Which of the formula's statements it is. */
  readonly index: number;
  readonly claim: Claim;
  readonly counterexample: Point;
  /** Points at which a repair is true. The original is false at the first. */
  readonly witnesses: Point[];
}

/** A repair may need a later start, so in one variable the witnesses lie this far past the counterexample. */
const LATE = [4, 5, 6, 7, 3];

export const fits = ({ variables }: Claim, point: Point): boolean =>
  variables.length === point.size && variables.every((name) => point.has(name));

function witnessesOf(claim: Claim, counterexample: Point, screen: Screen): Point[] {
  const late = counterexample.size === 1 ? LATE.map((steps) => along(counterexample, steps)) : [];
  const first = late.find((point) => screen.truth(claim, point) === false) ?? counterexample;
  return [first, ...late.filter((point) => point !== first)];
}

/** The refuted statements whose failure the screen can see too. */
export function faultsOf(text: string, outcomes: readonly Tested[], screen: Screen): Fault[] {
  const points = outcomes.flatMap((outcome) => (outcome.verdict === "refuted" && pointOf(outcome)) || []);
  return (screen.read(text) ?? []).flatMap((claim, index) => {
    const counterexample =
      claim && points.find((point) => fits(claim, point) && screen.truth(claim, point) === false);
    return counterexample
      ? { index, claim, counterexample, witnesses: witnessesOf(claim, counterexample, screen) }
      : [];
  });
}

/** Whether a claim is true at the first witness, and false at none. */
export const survives = (claim: Claim | undefined, witnesses: readonly Point[], screen: Screen): boolean =>
  claim !== undefined && witnesses.every((point, i) => screen.truth(claim, point) ?? i > 0);

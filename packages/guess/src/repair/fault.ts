/** Where a formula goes wrong, which is where a candidate must go right. */
import type { Tested } from "./options.ts";
import { along, type Claim, type Point, pointOf, type Screen } from "./screen.ts";

/** A false claim. */
export interface Fault {
  /** Which of the formula's claims it is. */
  readonly index: number;
  readonly claim: Claim;
  /** The first of its statement. */
  readonly counterexample: Point;
  /** Points at which a repair is true. The original is false at the first. */
  readonly witnesses: Point[];
}

/** A repair may need a later start, so in one variable the witnesses lie this far past the counterexample. */
const LATE = [4, 5, 6, 7, 3];

export const fits = ({ variables }: Claim, point: Point): boolean =>
  variables.length === point.size && variables.every((name) => point.has(name));

/** A check stops at a chain's first false link. Another link may fail only further on. */
function faultAt(claim: Claim, index: number, counterexample: Point, screen: Screen): Fault[] {
  const late = counterexample.size === 1 ? LATE.map((steps) => along(counterexample, steps)) : [];
  const first = [...late, counterexample].find((point) => screen.truth(claim, point) === false);
  const witnesses = first && [first, ...late.filter((point) => point !== first)];
  return witnesses ? [{ index, claim, counterexample, witnesses }] : [];
}

/** The false claims of the refuted statements, as far as the screen can see them. */
export function faultsOf(text: string, outcomes: readonly Tested[], screen: Screen): Fault[] {
  const claims = screen.read(text) ?? [];
  const points = outcomes.flatMap((outcome) => (outcome.verdict === "refuted" && pointOf(outcome)) || []);
  const failsAt = (statement: number, point: Point) =>
    claims.some(
      (one) => one.statement === statement && fits(one, point) && screen.truth(one, point) === false,
    );
  return claims.flatMap((claim, index) => {
    const counterexample = points.find((point) => failsAt(claim.statement, point));
    return counterexample ? faultAt(claim, index, counterexample, screen) : [];
  });
}

/** Whether a claim is true at the first witness, and false at none. */
export const survives = (claim: Claim | undefined, witnesses: readonly Point[], screen: Screen): boolean =>
  claim !== undefined && witnesses.every((point, i) => screen.truth(claim, point) ?? i > 0);

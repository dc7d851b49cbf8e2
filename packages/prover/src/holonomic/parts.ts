/** The domain, as images of orthants. */
import { Q } from "@seqcheck/exact";
import type { Ray } from "../read/goal.ts";
import * as L from "./algebra/linear.ts";
import { type Images, type Linear, N } from "./algebra/linear.ts";
import { ResidueNeeded, refined, residuesOf, type SignNeeded } from "./terms/split.ts";

/** The value of each variable of a claim, as a linear form in coordinates that are any natural numbers. */
export type Part = readonly Linear[];

export const partOf = (rays: readonly Ray[]): Part =>
  rays.map(({ origin, direction }, i) => L.progression(i, direction, origin));

export const partAt = (part: Part, images: Images): Part => part.map((form) => L.substitute(form, images));

export const coordinatesOf = (part: Part): number[] =>
  [...new Set(part.flatMap(L.variablesOf))].filter((i) => i < N).sort();

/** A larger part, in which the sum of the first two coordinates takes the place of the second. */
export function widened(part: Part): Part {
  const [i = 0, j = 0] = coordinatesOf(part);
  return partAt(part, { [j]: L.subtract(L.variable(j), L.variable(i)) });
}

/** Parts that cover this one, each a step nearer to answering the question. */
export function divided(part: Part, question: ResidueNeeded | SignNeeded): Part[] {
  if (question instanceof ResidueNeeded) {
    const { variable } = question;
    const period = refined(1n, question);
    return residuesOf(period).map((residue) =>
      partAt(part, { [variable]: L.progression(variable, period, residue) }),
    );
  }
  const coordinates = coordinatesOf(part);
  const withSign = (sign: number) => coordinates.find((i) => Q.sign(L.slope(question.form, i)) === sign);
  const [up, down] = [withSign(1), withSign(-1)];
  if (up === undefined || down === undefined) {
    const i = up ?? down ?? (coordinates[0] as number);
    return [L.constant(0n), L.progression(i, 1n, 1n)].map((image) => partAt(part, { [i]: image }));
  }
  // As in Euclid's algorithm, the lesser of two coordinates is taken from the greater.
  const sum = L.add(L.variable(up), L.variable(down));
  return [partAt(part, { [up]: sum }), partAt(part, { [down]: L.plus(sum, 1n) })];
}

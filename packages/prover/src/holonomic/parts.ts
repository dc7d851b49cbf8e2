/** The domain, as images of orthants. */
import { Q } from "@seqcheck/exact";
import type { Move } from "../common/outcome.ts";
import { outside } from "../common/outside.ts";
import type { Ray } from "../read/goal.ts";
import * as L from "./algebra/linear.ts";
import { type Images, type Linear, N } from "./algebra/linear.ts";
import { MAX_PERIOD, type Question, ResidueNeeded, residuesOf } from "./terms/split.ts";

/** The value of each variable of a claim, as a linear form in coordinates that are any natural numbers. */
export type Part = readonly Linear[];

export const partOf = (rays: readonly Ray[]): Part =>
  rays.map(({ origin, direction }, i) => L.progression(i, direction, origin));

export const partAt = (part: Part, images: Images): Part => part.map((form) => L.substitute(form, images));

export const coordinatesOf = (part: Part): number[] =>
  [...new Set(part.flatMap(L.variablesOf))].filter((i) => i < N).sort();

/** The division whose parts are each a step nearer to answering a question. `names` are those of the coordinates. */
export function divisionFor(question: Question, part: Part, names: readonly string[]): Move {
  const name = (i: number) => names[i] as string;
  if (question instanceof ResidueNeeded)
    return { kind: "residues", of: name(question.variable), modulus: Number(question.modulus) };
  const coordinates = coordinatesOf(part);
  const [up, down] = [1, -1].map((sign) =>
    coordinates.find((i) => Q.sign(L.slope(question.form, i)) === sign),
  );
  if (up !== undefined && down !== undefined) return { kind: "compare", of: name(up), other: name(down) };
  return { kind: "zero", of: name(up ?? down ?? (coordinates[0] as number)) };
}

/** The parts that a move makes. Whatever the move, together they hold all points of this one. */
export function divided(
  part: Part,
  { kind, of, other = "", modulus = 0 }: Move,
  names: readonly string[],
): Part[] {
  const [i, j] = [names.indexOf(of), names.indexOf(other)];
  const coordinates = coordinatesOf(part);
  const at = (coordinate: number, image: Linear) => partAt(part, { [coordinate]: image });
  if (!coordinates.includes(i)) outside("a division by no coordinate");
  if (kind === "zero") return [at(i, L.constant(0n)), at(i, L.progression(i, 1n, 1n))];
  if (kind === "residues") {
    const period =
      Number.isInteger(modulus) && modulus > 1 && modulus <= MAX_PERIOD
        ? BigInt(modulus)
        : outside(`a period above ${MAX_PERIOD}`);
    return residuesOf(period).map((residue) => at(i, L.progression(i, period, residue)));
  }
  if (i === j || !coordinates.includes(j)) outside("a division by no coordinate");
  if (kind === "widen") return [at(i, L.subtract(L.variable(i), L.variable(j)))];
  // As in Euclid's algorithm, the lesser of two coordinates is taken from the greater.
  const sum = L.add(L.variable(i), L.variable(j));
  return [at(i, sum), at(j, L.plus(sum, 1n))];
}

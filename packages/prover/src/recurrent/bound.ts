import { Q, type Rational } from "@seqcheck/exact";
import { type Closed, parametersOf, valueAt } from "../common/closed.ts";
import { polynomials, product, type Space, union } from "./space.ts";

/** A function of the parameters that is a sum of products of one sequence from each parameter's space. */
export interface Bound {
  /** It does not depend on a parameter that is absent. */
  readonly spaces: ReadonlyMap<number, Space>;
  at(point: readonly bigint[]): Rational;
}

export const spaceOf = ({ spaces }: Pick<Bound, "spaces">, id: number): Space =>
  spaces.get(id) ?? polynomials(0);

export function boundOf(x: Closed): Bound {
  const spaceFor = (id: number) =>
    union(
      x.map(({ factors }) => {
        const factor = factors.find(({ parameter }) => parameter === id);
        return polynomials(factor?.degree ?? 0, factor?.rate);
      }),
    );
  return {
    spaces: new Map(parametersOf(x).map((id) => [id, spaceFor(id)])),
    at: (point) => valueAt(x, point),
  };
}

function combineSpaces(x: Bound, y: Bound, combine: (a: Space, b: Space) => Space): Bound["spaces"] {
  const ids = new Set([...x.spaces.keys(), ...y.spaces.keys()]);
  return new Map([...ids].map((id) => [id, combine(spaceOf(x, id), spaceOf(y, id))]));
}

export const addBounds = (x: Bound, y: Bound): Bound => ({
  spaces: combineSpaces(x, y, (a, b) => union([a, b])),
  at: (point) => Q.add(x.at(point), y.at(point)),
});

export const multiplyBounds = (x: Bound, y: Bound): Bound => ({
  spaces: combineSpaces(x, y, product),
  at: (point) => Q.multiply(x.at(point), y.at(point)),
});

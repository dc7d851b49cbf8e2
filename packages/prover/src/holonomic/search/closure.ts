/**
 * The shifts or derivatives of a normal form lie in a space of finite dimension, so enough of them are dependent
 * (Stanley, Differentiably finite power series, European J. Combin. 1 (1980), 175-188).
 */
import { fromPolynomial, type Multivariate } from "@seqcheck/exact";
import { outside } from "../../common/outside.ts";
import { type Algebra, asFunction } from "../algebra/combination.ts";
import type { Orbit } from "../check/proposals.ts";
import { dependence, normalized } from "./kernel.ts";

const MAX_ORDER = 32;

/** The relation of least order. */
export function findRecurrence<A>(orbit: Orbit<A>, { field }: Algebra): Multivariate[] {
  const columns: { den: Multivariate; entries: Map<string, Multivariate> }[] = [];
  for (let order = 0; order <= MAX_ORDER; order++) {
    const terms = [...orbit(order)];
    const { den, nums } = field.clear(terms.map(([, { coefficient }]) => coefficient));
    columns.push({ den, entries: new Map(terms.map(([key], i) => [key, nums[i] as Multivariate])) });
    const keys = new Set(columns.flatMap(({ entries }) => [...entries.keys()]));
    const rows = [...keys].map((key) => columns.map(({ entries }) => entries.get(key) ?? 0n));
    const vector = dependence(rows, columns.length, field);
    if (vector)
      return normalized(
        vector.map((c, i) => field.multiply(c, fromPolynomial(columns[i]?.den ?? 1n))),
        field,
      );
  }
  return outside(`an equation of order above ${MAX_ORDER}`);
}

/** The relation of least order among the derivatives, up to a polynomial. */
export function findDifferentialEquation<A>(orbit: Orbit<A>, algebra: Algebra): Multivariate[] {
  const coefficients = findRecurrence((i) => new Map([...orbit(i)].filter(([key]) => key !== "")), algebra);
  const den = asFunction(algebra.combine(coefficients, orbit))?.den ?? 1n;
  return coefficients.map((c) => algebra.field.times(c, den));
}

import {
  type AnySeries,
  type Budget,
  compose,
  type Exact,
  isSeries,
  NoValue,
  ofAnySeries,
  type Series,
  type Value,
} from "@seqcheck/exact";

/** Functions that are given by their Taylor coefficients. */

export function toSeries(x: Value, user: string): AnySeries {
  if (isSeries(x)) return x;
  throw new NoValue("unsupported", `${user} of a number, not of a power series`);
}

/** The sum of coefficient(k) f^k, for a series f with no constant term. */
export function taylorSeries(
  coefficient: (k: bigint) => Exact,
  f: Value,
  user: string,
  budget: Budget,
): Value {
  if (f === 0n) return coefficient(0n);
  const substitute = (g: Series) => compose((k) => coefficient(BigInt(k)), Infinity, g, budget);
  return ofAnySeries(substitute, toSeries(f, user), budget);
}

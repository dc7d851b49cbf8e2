import {
  type AnySeries,
  type Budget,
  compose,
  type Exact,
  isSeries,
  multiply,
  NoValue,
  ofAnySeries,
  power,
  type Series,
  seriesLike,
  type Value,
} from "@seqcheck/exact";

/** Functions that are given by their Taylor coefficients. */

export function toSeries(x: Value, user: string): AnySeries {
  if (isSeries(x)) return x;
  throw new NoValue("unsupported", `${user} of a number, not of a power series`);
}

/** At c x^v, which is by far the commonest argument, each coefficient only moves to its place. */
function atMonomial(coefficient: (k: bigint) => Exact, f: Series, budget: Budget): AnySeries {
  const { valuation, leading, width } = f;
  const length = width + Math.min(valuation, width);
  budget.spend(length);
  const terms = Array<Value>(length).fill(0n);
  let k = 0;
  for (; k * valuation < length; k++) {
    const c = coefficient(BigInt(k));
    if (c !== 0n) terms[k * valuation] = multiply(c, power(leading, BigInt(k), budget), budget);
  }
  return seriesLike(f, 0, terms, k * valuation);
}

/** The sum of coefficient(k) f^k, for a series f with no constant term. */
export function taylorSeries(
  coefficient: (k: bigint) => Exact,
  f: Value,
  user: string,
  budget: Budget,
): Value {
  if (f === 0n) return coefficient(0n);
  const substitute = (g: Series) =>
    g.coefficients.length === 1 && g.precision === Infinity && g.valuation > 0 && g.valuation < g.width
      ? atMonomial(coefficient, g, budget)
      : compose((k) => coefficient(BigInt(k)), Infinity, g, budget);
  return ofAnySeries(substitute, toSeries(f, user), budget);
}

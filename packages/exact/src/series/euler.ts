/** Infinite products, from their logarithmic derivative (Andrews, The Theory of Partitions, 1.3 and 6.2). */
import type { Budget } from "../failure/budget.ts";
import type { Rational } from "../numbers/rational.ts";
import * as Q from "../numbers/rational.ts";
import { areIntegers } from "./coefficients.ts";
import { power, withLogarithmicDerivative } from "./functions.ts";
import { divide, multiply, Series } from "./series.ts";

/** E(x^d), where E(x) is the product of all 1 - x^k, by Euler's pentagonal number theorem. */
function pentagonal(d: number, length: number, width: number): Series {
  const coefficients = new Array<bigint>(length).fill(0n);
  for (let k = 0; (d * k * (3 * k - 1)) / 2 < length; k = k > 0 ? -k : 1 - k)
    coefficients[(d * k * (3 * k - 1)) / 2] = k % 2 === 0 ? 1n : -1n;
  return new Series(0, coefficients, length, width);
}

/** With more factors than this, one exponential is quicker. So it is for short series. */
const MOST_FACTORS = 12;
const MOST_EXPONENT = 10_000;
const LEAST_LENGTH = 100;

/** The product as one of a few powers E(x^d)^c, if it is one. The logarithmic derivative of E is -Sum sigma(n) x^n. */
function etaQuotient(slope: readonly Rational[], budget: Budget): [d: number, c: bigint][] | undefined {
  const { length } = slope;
  if (length < LEAST_LENGTH || !areIntegers(slope)) return undefined;
  const rest = Float64Array.from(slope, Number);
  // With that and the bounds on the factors, every number below is exact.
  if (rest.some((c) => Math.abs(c) > 2 ** 44)) return undefined;
  budget.spend(2 * length);
  const sigma = new Float64Array(length);
  for (let d = 1; d < length; d++) for (let n = d; n < length; n += d) sigma[n] = (sigma[n] as number) + d;
  const factors: [number, bigint][] = [];
  for (let d = 1; d < length; d++) {
    const c = rest[d] as number;
    if (c === 0) continue;
    if (c % d !== 0 || Math.abs(c) > MOST_EXPONENT * d || factors.push([d, BigInt(-c / d)]) > MOST_FACTORS)
      return undefined;
    for (let n = 1; n * d < length; n++) rest[n * d] = (rest[n * d] as number) - c * (sigma[n] as number);
  }
  return factors;
}

/** Up to this power, dividing again and again by a sparse series is quicker than raising it. */
const MOST_DIVISIONS = 4n;

/** The series g that starts with 1 and has this logarithmic derivative x g'/g, to as many terms. */
export function eulerProduct(slope: readonly Rational[], width: number, budget: Budget): Series {
  const factors = etaQuotient(slope, budget);
  if (!factors) return withLogarithmicDerivative(slope, width, budget);
  let product = new Series(0, [1n], slope.length, width);
  // Positive powers have small coefficients, so they come first.
  for (const [d, c] of factors.sort(([, a], [, b]) => Q.sign(b - a))) {
    const factor = pentagonal(d, slope.length, width);
    if (c > 0n || c < -MOST_DIVISIONS)
      product = multiply(
        product,
        power(factor, c, () => 1n, budget),
        budget,
      );
    else for (let i = c; i < 0n; i++) product = divide(product, factor, budget);
  }
  return product;
}

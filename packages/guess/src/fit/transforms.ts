/** Transforms of lists of integers (Bernstein and Sloane, Linear Algebra Appl. 226-228 (1995), 57-72). */
import { upTo } from "./terms.ts";

/** The b with a(n) = Sum_{d|n} b(d)*weight(n/d), where weight(1) = 1. Both lists start at index 1. */
export function dirichletQuotient(a: readonly bigint[], weight: (n: number) => bigint = () => 1n): bigint[] {
  const b = [...a];
  const weights = upTo(a.length).map((i) => weight(i + 1));
  for (let d = 1; d <= b.length; d++)
    for (let k = 2; k * d <= b.length; k++)
      b[k * d - 1] = (b[k * d - 1] as bigint) - (b[d - 1] as bigint) * (weights[k - 1] as bigint);
  return b;
}

/** The coefficients of x*f'/f from that of x on, for a series f that starts with 1. */
export function logarithmicDerivative(f: readonly bigint[]): bigint[] {
  const c: bigint[] = [];
  for (let n = 1; n < f.length; n++)
    c.push(c.reduce((rest, x, k) => rest - x * (f[n - 1 - k] as bigint), BigInt(n) * (f[n] as bigint)));
  return c;
}

/** The b(1), b(2), ... with f = Product 1/(1 - x^k)^b(k), for a series f that starts with 1. */
export const eulerExponents = (f: readonly bigint[]): bigint[] =>
  dirichletQuotient(logarithmicDerivative(f)).map((x, i) => x / BigInt(i + 1));

/** The b(n) = Sum_{k=0..n} weight(n, k)*a(k), for a triangle of weights that `step` builds row by row. */
export function triangular(
  a: readonly bigint[],
  step: (n: bigint, k: bigint, above: bigint, before: bigint) => bigint,
): bigint[] {
  let row = [1n];
  return a.map((_, n) => {
    if (n > 0) row = upTo(n + 1).map((k) => step(BigInt(n), BigInt(k), row[k] ?? 0n, row[k - 1] ?? 0n));
    return row.reduce((total, weight, k) => total + weight * (a[k] as bigint), 0n);
  });
}

/** The b(1), b(2), ... with f = 1/(1 - B), for a series f that starts with 1. */
export function inverseInvert(f: readonly bigint[]): bigint[] {
  const b: bigint[] = [];
  for (let n = 1; n < f.length; n++)
    b.push(b.reduce((rest, x, k) => rest - x * (f[n - 1 - k] as bigint), f[n] as bigint));
  return b;
}

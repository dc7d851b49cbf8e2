/** Arithmetic on lists of terms, from which the transforms are made. A list is 0 beyond its ends. */
import { type Budget, choose } from "@seqcheck/exact";

export type List = readonly bigint[];

export const at = (x: List, i: number) => x[i] ?? 0n;
export const listOf = (length: number, term: (i: number) => bigint) =>
  Array.from({ length }, (_, i) => term(i));

export function sum(count: number, term: (k: number) => bigint): bigint {
  let total = 0n;
  for (let k = 0; k < count; k++) total += term(k);
  return total;
}

/** Each term from the terms before it. */
export function recurring(length: number, next: (n: number, before: List) => bigint): List {
  const terms: bigint[] = [];
  while (terms.length < length) terms.push(next(terms.length, terms));
  return terms;
}

const common = (x: List, y: List) => Math.min(x.length, y.length);
export const differences = (x: List) => x.slice(1).map((value, i) => value - at(x, i));
export const sums = (x: List) => recurring(x.length, (n, s) => at(s, n - 1) + at(x, n));
export const convolution = (x: List, y: List) =>
  listOf(common(x, y), (n) => sum(n + 1, (k) => at(x, k) * at(y, n - k)));

/** Sum_k binomial(n, k)*x(k)*m^(n-k), by the table of sums of neighbours. */
export function binomial(x: List, m: bigint): List {
  let row = x;
  return x.map(() => {
    const [first = 0n, ...rest] = row;
    const above = row;
    row = rest.map((value, i) => value + m * at(above, i));
    return first;
  });
}

export const binomialConvolution = (x: List, y: List, budget: Budget) =>
  listOf(common(x, y), (n) =>
    sum(n + 1, (k) => choose(BigInt(n), BigInt(k), budget) * at(x, k) * at(y, n - k)),
  );

/** Over the divisors d of i + 1, the place of d in a list that starts at index 1, and that of its cofactor. */
export const overDivisors = (i: number, term: (d: number, cofactor: number) => bigint) =>
  sum(i + 1, (d) => ((i + 1) % (d + 1) === 0 ? term(d, (i + 1) / (d + 1) - 1) : 0n));

export const dirichlet = (x: List, y: List) =>
  listOf(common(x, y), (i) => overDivisors(i, (d, e) => at(x, d) * at(y, e)));
export const moebius = (x: List) =>
  recurring(x.length, (i, y) => at(x, i) - overDivisors(i, (d) => at(y, d)));

/** Product (1 - x^k)^(-x(k)) if `sign` is 1, and Product (1 + x^k)^x(k) if it is -1; from the constant term on. */
export function product(x: List, sign: bigint): List {
  const slope = x.map((_, i) => overDivisors(i, (d, e) => BigInt(d + 1) * at(x, d) * sign ** BigInt(e)));
  return recurring(x.length + 1, (n, y) =>
    n === 0 ? 1n : sum(n, (k) => at(slope, k) * at(y, n - 1 - k)) / BigInt(n),
  );
}

export function inverseEuler(x: List): List {
  const slope = recurring(
    x.length,
    (i, c) => BigInt(i + 1) * at(x, i) - sum(i, (k) => at(c, k) * at(x, i - 1 - k)),
  );
  return moebius(slope).map((value, i) => value / BigInt(i + 1));
}

/** 1/(1 - sign*X), where X is the g.f. of x from index 1; from the constant term on. */
export const inverted = (x: List, sign: bigint) =>
  recurring(x.length + 1, (n, y) => (n === 0 ? 1n : sign * sum(n, (k) => at(x, k) * at(y, n - 1 - k))));

export const rowCount = (x: List) => Math.floor((Math.sqrt(8 * x.length + 1) - 1) / 2);
export const cell = (x: List, n: number, k: number) => at(x, (n * (n + 1)) / 2 + k);

export const lastOf = (x: List) => x.at(-1) ?? 0n;
/** The numbers from 0 up to the end of an increasing list, but not so many that they take long. */
export const upTo = (x: List) => listOf(Math.max(0, Math.min(Number(lastOf(x)) + 1, 1000)), BigInt);

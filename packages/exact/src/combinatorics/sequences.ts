import type { Budget } from "../failure/budget.ts";
import { spendOnGcd, spendOnProduct } from "../numbers/cost.ts";
import { abs, bitLength } from "../numbers/integer.ts";
import * as Q from "../numbers/rational.ts";
import { type Rational, ratio } from "../numbers/rational.ts";
import { kept } from "./kept.ts";

/** U(n) and V(n) for X(n) = p X(n-1) + X(n-2), where U starts 0, 1 and V starts 2, p; by doubling. */
function lucasPair(p: bigint, n: bigint): [u: bigint, v: bigint] {
  let [u, v, sign] = [0n, 2n, 1n];
  for (const bit of n.toString(2)) {
    [u, v, sign] = [u * v, v * v - 2n * sign, 1n];
    if (bit === "1") [u, v, sign] = [(p * u + v) >> 1n, ((p * p + 4n) * u + p * v) >> 1n, -1n];
  }
  return [u, v];
}

/** One of them, for any integer n. The last doubling, which is most of the work, takes one product and not two. */
export function lucasSequence(which: "U" | "V", p: bigint, n: bigint, budget: Budget): bigint {
  const bits = Math.abs(Number(n)) * Math.log2((Number(p) + Math.hypot(Number(p), 2)) / 2);
  for (let products = 0; products < 3; products++) spendOnProduct(budget, bits);
  budget.spend(2 * bitLength(n));
  const [half, isOdd] = [abs(n) >> 1n, n % 2n !== 0n];
  const [u, v] = lucasPair(p, half);
  const own = which === "U" ? u : v;
  const next = !isOdd ? own : which === "U" ? (p * u + v) >> 1n : ((p * p + 4n) * u + p * v) >> 1n;
  // X(m + h) = X(m) V(h) - (-1)^h X(m - h), where m - h is 0 or 1.
  const first = which === "U" ? (isOdd ? 1n : 0n) : isOdd ? p : 2n;
  const term = next * v - (half % 2n === 0n ? first : -first);
  return n < 0n && isOdd === (which === "V") ? -term : term;
}

/** Of a table of about n^2/2 numbers of up to n digits. */
const triangleCost = (n: number) => n * n * (0.5 + n / 1000);

function partialSums(first: bigint, terms: readonly bigint[]): bigint[] {
  const sums = [first];
  for (const term of terms) sums.push((sums.at(-1) as bigint) + term);
  return sums;
}

/** By Aitken's array. */
export const bell = /* @__PURE__ */ kept<bigint>(function* () {
  for (let row = [1n]; ; ) {
    yield row[0] as bigint;
    row = partialSums(row.at(-1) as bigint, row);
  }
}, triangleCost);

/** The alternating permutations, A000111, by Seidel's boustrophedon. */
export const zigzag = /* @__PURE__ */ kept<bigint>(function* () {
  for (let row = [1n]; ; ) {
    yield row.at(-1) as bigint;
    row = partialSums(0n, row.reverse());
  }
}, triangleCost);

/** From the tangent numbers. The second is -1/2. */
export function bernoulli(n: bigint, budget: Budget): Rational {
  if (n < 2n) return n === 0n ? 1n : ratio(-1n, 2n);
  if (n % 2n === 1n) return 0n;
  const tangent = zigzag(n - 1n, budget);
  spendOnGcd(budget, bitLength(tangent), 2 * Number(n));
  return ratio((n % 4n === 0n ? -n : n) * tangent, (1n << (2n * n)) - (1n << n));
}

/** By Euler's pentagonal number theorem. */
export const partitionCount = /* @__PURE__ */ kept<bigint>(
  function* (counts) {
    yield 1n;
    for (let n = 1; ; n++) {
      let sum = 0n;
      for (let k = 1, i = n - 1; i >= 0; i -= 3 * k + 1, k++) {
        const pair = i >= k ? (counts[i] as bigint) + (counts[i - k] as bigint) : (counts[i] as bigint);
        sum = k & 1 ? sum + pair : sum - pair;
      }
      yield sum;
    }
  },
  (n) => n ** 1.5 * (0.5 + Math.sqrt(n) / 1000),
);

/** Harmonic numbers are kept to here, which takes 3 MB. */
const LAST_HARMONIC = 4096n;

const smallHarmonic = /* @__PURE__ */ kept<Rational>(
  function* () {
    let sum: Rational = 0n;
    for (let n = 1n; ; sum = Q.add(sum, ratio(1n, n++))) yield sum;
  },
  (n) => n * (4 + n / 100),
);

/** The sum of 1/k^r for k from 1 to n >= 0, by binary splitting. */
export function harmonic(n: bigint, r: bigint, budget: Budget): Rational {
  if (r === 1n && n <= LAST_HARMONIC) return smallHarmonic(n, budget);
  budget.spend(8 * Number(n));
  const bits = 1.5 * Number(n * abs(r));
  budget.spendBits(bits);
  spendOnGcd(budget, bits, r > 0n ? 2 * bits : 0);
  const sum = (from: bigint, count: bigint): Rational =>
    count === 1n
      ? Q.power(from, -r)
      : Q.add(sum(from, count / 2n), sum(from + count / 2n, count - count / 2n));
  return n === 0n ? 0n : sum(1n, n);
}

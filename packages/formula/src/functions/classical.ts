import { abs, add, type Budget, divide, multiply, ratio, spendOnProduct, type Value } from "@seqcheck/exact";
import { binomial, factorial } from "./factorials.ts";
import { ofIntegers, type StandardFunction } from "./function.ts";

/** U(n) for U(0) = 0, U(1) = 1, U(n) = p U(n-1) + U(n-2), by doubling. */
function lucasSequence(p: bigint, n: bigint, budget: Budget): bigint {
  spendOnProduct(budget, 2 * Math.abs(Number(n)));
  budget.spend(20);
  let [u, next] = [0n, 1n];
  for (const bit of abs(n).toString(2)) {
    [u, next] = [u * (2n * next - p * u), u * u + next * next];
    if (bit === "1") [u, next] = [next, p * next + u];
  }
  return n < 0n && n % 2n === 0n ? -u : u;
}

/** Pays for a table of about n^2/2 numbers of up to n digits, and gives n. */
function spendOnTable(n: bigint, budget: Budget): number {
  const size = Number(n);
  budget.spend(size * size * (0.5 + size / 200));
  return size;
}

/** Row n of the triangle T(i, k) = T(i-1, k-1) + weight(i, k) T(i-1, k). */
function stirlingRow(n: bigint, weight: (i: number, k: number) => number, budget: Budget): bigint[] {
  const row = [1n];
  for (let i = 1, size = spendOnTable(n, budget); i <= size; i++) {
    for (let k = i; k >= 0; k--) row[k] = (row[k - 1] ?? 0n) + BigInt(weight(i, k)) * (row[k] ?? 0n);
  }
  return row;
}

const subsetNumbers = (n: bigint, budget: Budget) => stirlingRow(n, (_, k) => k, budget);

/** By Euler's pentagonal number theorem. */
function partitions(n: bigint, budget: Budget): bigint {
  budget.spend(2 * Math.abs(Number(n)) ** 1.5);
  const counts = [1n];
  for (let m = 1; m <= n; m++) {
    let sum = 0n;
    for (let k = 1, j = 1; j <= m; k++, j = (k * (3 * k - 1)) / 2) {
      const pair = (counts[m - j] ?? 0n) + (counts[m - j - k] ?? 0n);
      sum += k % 2 ? pair : -pair;
    }
    counts.push(sum);
  }
  return counts[Number(n)] ?? 0n;
}

export const CLASSICAL: readonly StandardFunction[] = [
  ofIntegers(
    { name: "Fibonacci", aliases: ["Fib"], parameters: ["n"], about: "A000045, for every integer n" },
    (budget, n) => lucasSequence(1n, n, budget),
  ),
  ofIntegers(
    { name: "Lucas", aliases: ["LucasL"], parameters: ["n"], about: "A000032, for every integer n" },
    (budget, n) => lucasSequence(1n, n - 1n, budget) + lucasSequence(1n, n + 1n, budget),
  ),
  ofIntegers({ name: "Pell", parameters: ["n"], about: "A000129, for every integer n" }, (budget, n) =>
    lucasSequence(2n, n, budget),
  ),
  ofIntegers(
    {
      name: "Catalan",
      aliases: ["CatalanNumber"],
      parameters: ["n"],
      least: 0n,
      about: "A000108, for n >= 0",
    },
    (budget, n) => divide(binomial(2n * n, n, budget), n + 1n, budget),
  ),
  ofIntegers(
    {
      name: "Stirling1",
      aliases: ["StirlingS1"],
      parameters: ["n", "k"],
      least: 0n,
      about: "Signed, of the first kind; n, k >= 0",
    },
    (budget, n, k) => stirlingRow(n, (i) => 1 - i, budget)[Number(k)] ?? 0n,
  ),
  ofIntegers(
    {
      name: "Stirling2",
      aliases: ["StirlingS2"],
      parameters: ["n", "k"],
      least: 0n,
      about: "Of the second kind; n, k >= 0",
    },
    (budget, n, k) => subsetNumbers(n, budget)[Number(k)] ?? 0n,
  ),
  ofIntegers(
    { name: "Bell", aliases: ["BellB"], parameters: ["n"], least: 0n, about: "A000110, for n >= 0" },
    (budget, n) => subsetNumbers(n, budget).reduce((sum, count) => sum + count),
  ),
  ofIntegers(
    {
      name: "Bernoulli",
      aliases: ["BernoulliB"],
      parameters: ["n"],
      least: 0n,
      about: "For n >= 0; Bernoulli(1) = -1/2",
    },
    (budget, n) =>
      subsetNumbers(n, budget).reduce<Value>((sum, count, k) => {
        const weight = ratio(factorial(BigInt(k), budget), BigInt(k % 2 ? -k - 1 : k + 1));
        return add(sum, multiply(weight, count, budget), budget);
      }, 0n),
  ),
  ofIntegers(
    {
      name: "harmonic",
      aliases: ["HarmonicNumber"],
      parameters: ["n"],
      least: 0n,
      about: "1 + 1/2 + ... + 1/n, for n >= 0",
    },
    (budget, n) => {
      let sum: Value = 0n;
      for (let k = 1n; k <= n; k++) sum = add(sum, ratio(1n, k), budget);
      return sum;
    },
  ),
  ofIntegers(
    { name: "numbpart", aliases: ["PartitionsP"], parameters: ["n"], about: "A000041; 0 for n < 0" },
    (budget, n) => partitions(n, budget),
  ),
];

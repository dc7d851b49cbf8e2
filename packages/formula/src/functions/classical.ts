import {
  bell,
  bernoulli,
  choose,
  divide,
  eulerian,
  harmonic,
  lucasSequence,
  multiply,
  NoValue,
  partitionCount,
  stirlingFirst,
  stirlingSecond,
  toInteger,
  type Value,
  zigzag,
} from "@seqcheck/exact";
import { ofIntegers, ofValues, type StandardFunction } from "./function.ts";

export const CLASSICAL: readonly StandardFunction[] = [
  ofIntegers(
    { name: "Fibonacci", aliases: ["Fib"], parameters: ["n"], about: "A000045, for every integer n" },
    (budget, n) => lucasSequence("U", 1n, n, budget),
  ),
  ofIntegers(
    { name: "Lucas", aliases: ["LucasL"], parameters: ["n"], about: "A000032, for every integer n" },
    (budget, n) => lucasSequence("V", 1n, n, budget),
  ),
  ofIntegers({ name: "Pell", parameters: ["n"], about: "A000129, for every integer n" }, (budget, n) =>
    lucasSequence("U", 2n, n, budget),
  ),
  ofIntegers(
    {
      name: "Catalan",
      aliases: ["CatalanNumber"],
      parameters: ["n"],
      least: 0n,
      about: "A000108, for n >= 0",
    },
    (budget, n) => choose(2n * n, n, budget) / (n + 1n),
  ),
  ofIntegers(
    {
      name: "Stirling1",
      aliases: ["StirlingS1", "Stirling_1"],
      parameters: ["n", "k"],
      least: 0n,
      about: "Signed, of the first kind; n, k >= 0",
    },
    (budget, n, k) => stirlingFirst(n, k, budget),
  ),
  ofIntegers(
    {
      name: "Stirling2",
      aliases: ["StirlingS2", "Stirling_2"],
      parameters: ["n", "k"],
      least: 0n,
      about: "Of the second kind; n, k >= 0",
    },
    (budget, n, k) => stirlingSecond(n, k, budget),
  ),
  ofIntegers(
    { name: "Bell", aliases: ["BellB"], parameters: ["n"], least: 0n, about: "A000110, for n >= 0" },
    (budget, n) => bell(n, budget),
  ),
  ofIntegers(
    {
      name: "Bernoulli",
      aliases: ["BernoulliB", "bernfrac"],
      parameters: ["n"],
      least: 0n,
      about: "For n >= 0; Bernoulli(1) = -1/2",
    },
    (budget, n) => bernoulli(n, budget),
  ),
  ofIntegers(
    {
      name: "EulerE",
      aliases: ["eulerfrac"],
      parameters: ["n"],
      least: 0n,
      about: "A122045: 1, 0, -1, 0, 5, ...; n >= 0",
    },
    (budget, n) => (n % 2n === 1n ? 0n : (1n - (n % 4n)) * zigzag(n, budget)),
  ),
  ofIntegers(
    {
      name: "Eulerian1",
      parameters: ["n", "k"],
      least: 0n,
      about: "The permutations of n things with k ascents; n, k >= 0",
    },
    (budget, n, k) => eulerian(n, k, budget),
  ),
  ofIntegers(
    {
      name: "harmonic",
      aliases: ["HarmonicNumber"],
      parameters: ["n"],
      least: 0n,
      about: "1 + 1/2 + ... + 1/n, for n >= 0",
    },
    (budget, n) => harmonic(n, 1n, budget),
  ),
  ofValues(
    {
      name: "harmonic",
      aliases: ["HarmonicNumber"],
      parameters: ["n", "r"],
      about: "1 + 1/2^r + ... + 1/n^r, for n >= 0",
    },
    (budget, last, r) => {
      const n = toInteger(last, "harmonic");
      if (n < 0n) throw new NoValue("undefined", `harmonic(${n}, r) is undefined`);
      return harmonic(n, toInteger(r, "harmonic"), budget);
    },
  ),
  ofIntegers(
    {
      name: "numbpart",
      aliases: ["PartitionsP", "npartitions", "NumberOfPartitions"],
      parameters: ["n"],
      about: "A000041; 0 for n < 0",
    },
    (budget, n) => (n < 0n ? 0n : partitionCount(n, budget)),
  ),
  ofIntegers(
    {
      name: "PartitionsQ",
      parameters: ["n"],
      least: 0n,
      about: "A000009, the partitions into distinct parts; n >= 0",
    },
    (budget, n) => {
      // Their generating function is that of all partitions times Euler's product at x^2.
      let sum = partitionCount(n, budget);
      for (let k = 1n; k * (3n * k - 1n) <= n; k++) {
        const rests = [n - k * (3n * k - 1n), n - k * (3n * k + 1n)].filter((rest) => rest >= 0n);
        for (const rest of rests) sum += (k % 2n ? -1n : 1n) * partitionCount(rest, budget);
      }
      return sum;
    },
  ),
  ofIntegers(
    {
      name: "stirling",
      parameters: ["n", "k", "kind"],
      least: 0n,
      about: "Stirling1 or Stirling2, as kind is 1 or 2",
    },
    (budget, n, k, kind) => {
      if (kind !== 1n && kind !== 2n) throw new NoValue("undefined", `Stirling numbers of kind ${kind}`);
      return (kind === 1n ? stirlingFirst : stirlingSecond)(n, k, budget);
    },
  ),
  ofIntegers(
    {
      name: "Fibonomial",
      parameters: ["n", "k"],
      least: 0n,
      about: "A010048: binomial(n, k), with Fibonacci(j) for each factor j",
    },
    (budget, n, k) => {
      let value: Value = k > n ? 0n : 1n;
      for (let j = 1n; j <= k && k <= n; j++)
        value = divide(
          multiply(value, lucasSequence("U", 1n, n - j + 1n, budget), budget),
          lucasSequence("U", 1n, j, budget),
          budget,
        );
      return value;
    },
  ),
];

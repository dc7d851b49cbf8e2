import {
  add,
  asSeries,
  type Budget,
  divide,
  divisors,
  levelOf,
  min,
  multiply,
  NoValue,
  power,
  ratio,
  root,
  subtract,
  toInteger,
  type Value,
} from "@seqcheck/exact";
import { ambiguous, ofIntegers, ofValues, type StandardFunction, toIntegerFrom } from "./function.ts";
import { taylorSeries, toSeries } from "./taylor.ts";

/** q-analogues, and theta functions as power series in the nome q (DLMF, chapters 17 and 20). */

const squareRootOf = (n: bigint) => (root(n, 2n) ** 2n === n ? root(n, 2n) : undefined);

/** (a; q)_n = (1 - a)(1 - a q) ... with n factors, continued to n < 0 by the same recurrence. */
function pochhammer(a: Value, q: Value, n: bigint, budget: Budget): Value {
  if (n < 0n) return divide(1n, pochhammer(multiply(a, power(q, n, budget), budget), q, -n, budget), budget);
  budget.spend(4 * Number(n));
  let [product, term]: [Value, Value] = [1n, a];
  for (let k = 0n; k < n; k++, term = multiply(term, q, budget))
    product = multiply(product, subtract(1n, term, budget), budget);
  return product;
}

/** (a; q)_infinity: each factor is nearer to 1 than the one before, by the valuation of q. */
function infinitePochhammer(a: Value, nome: Value, budget: Budget): Value {
  const q = toSeries(nome, "an infinite q-Pochhammer symbol");
  if (q.valuation < 1 || levelOf(a) > levelOf(q))
    throw new NoValue("unsupported", "an infinite product that does not plainly converge as a power series");
  const { valuation } = asSeries(a, q);
  const count = Math.max(0, Math.ceil((q.width - valuation) / q.valuation));
  const product = asSeries(pochhammer(a, q, BigInt(count), budget), q);
  return product.truncated(product.valuation + valuation + count * q.valuation);
}

/** (q; q)_infinity, by Euler's pentagonal number theorem. */
function eulerFunction(q: Value, budget: Budget): Value {
  const coefficient = (k: bigint) => {
    const side = squareRootOf(24n * k + 1n);
    return side === undefined ? 0n : ((side + 1n) / 6n) % 2n ? -1n : 1n;
  };
  return taylorSeries(coefficient, q, "QPochhammer", budget);
}

/** By Pascal's rule, which needs no division and so holds at roots of unity too. */
function gaussianBinomial(n: bigint, k: bigint, q: Value, budget: Budget): Value {
  if (k < 0n || k > n) return 0n;
  const lower = Number(min(k, n - k));
  if (typeof q === "bigint" && q * q > 1n) {
    const top = pochhammer(power(q, n - BigInt(lower) + 1n, budget), q, BigInt(lower), budget);
    return divide(top, pochhammer(q, q, BigInt(lower), budget), budget);
  }
  budget.spend(2 * lower * Number(n));
  const powers = Array.from({ length: lower + 1 }, (_, j) => power(q, BigInt(j), budget));
  const row = powers.map((): Value => 1n);
  for (let i = BigInt(lower); i < n && lower > 0; i++)
    for (let j = 1; j <= lower; j++)
      row[j] = add(row[j - 1] as Value, multiply(powers[j] as Value, row[j] as Value, budget), budget);
  return row[lower] as Value;
}

function qFactorial(n: bigint, q: Value, budget: Budget): Value {
  budget.spend(4 * Number(n));
  let [product, bracket]: [Value, Value] = [1n, 0n];
  for (let k = 0n; k < n; k++) {
    bracket = add(multiply(bracket, q, budget), 1n, budget);
    product = multiply(product, bracket, budget);
  }
  return product;
}

/** theta_2, theta_3 or theta_4, at z = 0. */
function theta(kind: Value, z: Value, q: Value, budget: Budget): Value {
  if (z !== 0n || (kind !== 2n && kind !== 3n && kind !== 4n))
    throw new NoValue("unsupported", "a theta function other than theta_2, theta_3 and theta_4 at z = 0");
  const sum = (coefficient: (k: bigint) => bigint) => taylorSeries(coefficient, q, `theta_${kind}`, budget);
  if (kind === 2n)
    return multiply(
      power(q, ratio(1n, 4n), budget),
      sum((k) => (squareRootOf(4n * k + 1n) ? 2n : 0n)),
      budget,
    );
  return sum((k) => (k === 0n ? 1n : !squareRootOf(k) ? 0n : kind === 4n && k % 2n ? -2n : 2n));
}

function thetaRecords(kind: bigint, about: string): StandardFunction[] {
  const names = { name: `theta_${kind}`, aliases: [`theta${kind}`, `JacobiTheta${kind}`] };
  return [
    ofValues({ ...names, parameters: ["q"], about }, (budget, q) => theta(kind, 0n, q, budget)),
    ofValues({ ...names, parameters: ["z", "q"], about: "The same, for z = 0" }, (budget, z, q) =>
      theta(kind, z, q, budget),
    ),
  ];
}

/** Niebur's formula (Illinois J. Math. 19 (1975), 448-449). */
function ramanujanTau(n: bigint, budget: Budget): bigint {
  budget.spend(20 * Number(n));
  const sigma = (m: bigint) => divisors(m, budget).reduce((sum, d) => sum + d);
  let sum = 0n;
  for (let k = 1n; k < n; k++)
    sum += k * k * (35n * k * k - 52n * k * n + 18n * n * n) * sigma(k) * sigma(n - k);
  return n ** 4n * sigma(n) - 24n * sum;
}

export const Q_SERIES: readonly StandardFunction[] = [
  ofValues(
    { name: "QPochhammer", parameters: ["a", "q", "n"], about: "(1 - a)(1 - a*q)... with n factors" },
    (budget, a, q, n) => pochhammer(a, q, toInteger(n, "QPochhammer"), budget),
  ),
  ofValues(
    { name: "QPochhammer", parameters: ["a", "q"], about: "The same without end, for a series q" },
    (budget, a, q) => (a === q ? eulerFunction(q, budget) : infinitePochhammer(a, q, budget)),
  ),
  ofValues(
    { name: "QPochhammer", parameters: ["q"], about: "(1 - q)(1 - q^2)..., for a series q" },
    (budget, q) => eulerFunction(q, budget),
  ),
  ambiguous(
    "eta(q) was taken to be QPochhammer(q), without Dedekind's factor q^(1/24)",
    ofValues(
      { name: "eta", parameters: ["q"], about: "QPochhammer(q), as in PARI. Ambiguous" },
      (budget, q) => eulerFunction(q, budget),
    ),
  ),
  ofValues(
    {
      name: "qFactorial",
      parameters: ["n", "q"],
      about: "(1 + q)(1 + q + q^2)... with n - 1 factors; n >= 0",
    },
    (budget, n, q) => qFactorial(toIntegerFrom(0n, n, "qFactorial"), q, budget),
  ),
  ofValues(
    {
      name: "qBinomial",
      aliases: ["GaussianBinomial", "gaussian_binomial", "q_binomial"],
      parameters: ["n", "k", "q"],
      about: "The Gaussian binomial coefficient; n >= 0",
    },
    (budget, n, k, q) =>
      gaussianBinomial(toIntegerFrom(0n, n, "qBinomial"), toInteger(k, "qBinomial"), q, budget),
  ),
  ...thetaRecords(2n, "2 q^(1/4) (1 + q^2 + q^6 + ...), for a series q"),
  ...thetaRecords(3n, "1 + 2q + 2q^4 + 2q^9 + ..., for a series q"),
  ...thetaRecords(4n, "theta_3(-q)"),
  ofValues(
    { name: "EllipticTheta", parameters: ["j", "z", "q"], about: "theta_j(z, q)" },
    (budget, j, z, q) => theta(j, z, q, budget),
  ),
  ofIntegers({ name: "RamanujanTau", parameters: ["n"], least: 1n, about: "A000594; n >= 1" }, (budget, n) =>
    ramanujanTau(n, budget),
  ),
];

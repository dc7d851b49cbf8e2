import {
  add,
  type Budget,
  bernoulli,
  choose,
  divide,
  eulerGamma,
  factorial,
  harmonic,
  multiply,
  NoValue,
  pi,
  power,
  subtract,
  toInteger,
  type Value,
} from "@seqcheck/exact";
import { horner } from "./family.ts";
import { ofIntegers, ofValues, type StandardFunction } from "./function.ts";
import { hypergeometric } from "./hypergeometric.ts";
import { bernoulliPolynomial } from "./polynomials.ts";

/** Lerch's transcendent and its special cases, at integer s (DLMF, chapter 25). */

/** The sum of z^k/(k + a)^s over k >= 0, continued to every z but 1 if s <= 0. */
function lerch(z: Value, s: bigint, a: Value, budget: Budget): Value {
  budget.spend(Number(s) ** 2);
  if (s > 0n) {
    if (typeof a === "bigint" && a <= 0n) throw new NoValue("undefined", "division by zero");
    const repeated = (x: Value) => Array<Value>(Number(s)).fill(x);
    const sum = hypergeometric([1n, ...repeated(a)], repeated(add(a, 1n, budget)), z, budget);
    return divide(sum, power(a, s, budget), budget);
  }
  // Euler's transformation ends, since the terms are z^k times a polynomial.
  const values = Array.from({ length: Number(1n - s) }, (_, k) =>
    power(add(a, BigInt(k), budget), -s, budget),
  );
  const difference = (order: bigint) =>
    values.slice(0, Number(order) + 1).reduce<Value>((sum, value, k) => {
      const weight = choose(order, BigInt(k), budget);
      return add(sum, multiply((order - BigInt(k)) % 2n ? -weight : weight, value, budget), budget);
    }, 0n);
  const rest = subtract(1n, z, budget);
  return divide(horner(-s, difference, divide(z, rest, budget), budget), rest, budget);
}

function hurwitz(s: bigint, a: Value, budget: Budget): Value {
  if (s === 1n) throw new NoValue("undefined", "zeta has a pole at 1");
  return s > 1n ? lerch(1n, s, a, budget) : divide(bernoulliPolynomial(1n - s, a, budget), s - 1n, budget);
}

function zeta(s: bigint, budget: Budget): Value {
  if (s < 2n || s % 2n === 1n) return hurwitz(s, 1n, budget);
  const factor = divide(bernoulli(s, budget), (s % 4n === 0n ? -2n : 2n) * factorial(s, budget), budget);
  return multiply(factor, power(multiply(2n, pi(), budget), s, budget), budget);
}

export const ZETA: readonly StandardFunction[] = [
  ofIntegers({ name: "zeta", parameters: ["s"], about: "Riemann's, at an integer" }, (budget, s) =>
    zeta(s, budget),
  ),
  ofValues(
    {
      name: "HurwitzZeta",
      aliases: ["zeta", "zetahurwitz"],
      parameters: ["s", "a"],
      about: "The sum of 1/(k + a)^s over k >= 0, at an integer s",
    },
    (budget, s, a) => hurwitz(toInteger(s, "zeta"), a, budget),
  ),
  ofValues(
    {
      name: "polylog",
      stem: "li",
      parameters: ["s", "z"],
      about: "The sum of z^k/k^s over k >= 1, at an integer s; also written `Li_s(z)`",
    },
    (budget, s, z) => multiply(z, lerch(z, toInteger(s, "polylog"), 1n, budget), budget),
  ),
  ofValues(
    {
      name: "LerchPhi",
      parameters: ["z", "s", "a"],
      about: "The sum of z^k/(k + a)^s over k >= 0, at an integer s",
    },
    (budget, z, s, a) => lerch(z, toInteger(s, "LerchPhi"), a, budget),
  ),
  ofIntegers(
    { name: "digamma", parameters: ["n"], least: 1n, about: "harmonic(n - 1) - EulerGamma; n >= 1" },
    (budget, n) => subtract(harmonic(n - 1n, 1n, budget), eulerGamma(), budget),
  ),
  ofValues(
    { name: "polygamma", parameters: ["m", "x"], about: "The m-th derivative of digamma; m >= 1" },
    (budget, order, x) => {
      const m = toInteger(order, "polygamma");
      if (m < 1n) throw new NoValue("unsupported", `polygamma of order ${m}`);
      return multiply((m % 2n ? 1n : -1n) * factorial(m, budget), hurwitz(m + 1n, x, budget), budget);
    },
  ),
];

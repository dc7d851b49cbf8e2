import {
  abs,
  type Budget,
  bitLength,
  denominator,
  factorize,
  floorMod,
  inverseMod,
  kronecker,
  NoValue,
  numerator,
  powerMod,
  Q,
  type Rational,
  sizeOf,
  spendOnGcd,
  spendOnModularProducts,
  toInteger,
  toRational,
} from "@seqcheck/exact";
import { ofIntegers, ofValues, type StandardFunction } from "./function.ts";

/** The r from 0 to |m| - 1 for which r times the denominator of q is congruent to its numerator. */
export function residue(q: Rational, m: bigint, budget: Budget): bigint {
  if (m === 0n) throw new NoValue("undefined", "division by zero");
  spendOnGcd(budget, sizeOf(q), 4 * sizeOf(m));
  const inverse = inverseMod(denominator(q), abs(m));
  // The statement may be about the p-adic valuation of a difference, or about real numbers.
  if (inverse === undefined) throw new NoValue("unsupported", `${denominator(q)} has no inverse modulo ${m}`);
  return floorMod(numerator(q) * inverse, abs(m));
}

/** x^y modulo m >= 1, without the power itself. */
export function residueOfPower(x: Rational, y: bigint, m: bigint, budget: Budget): bigint {
  const base = typeof x === "bigint" && y >= 0n ? x % m : residue(y < 0n ? Q.invert(x) : x, m, budget);
  budget.spendBits(sizeOf(x));
  spendOnModularProducts(budget, 1.5 * bitLength(y), m);
  return powerMod(base, abs(y), m);
}

/** Euler's totient is a multiple of the order, from which each needless prime is removed. */
function multiplicativeOrder(a: bigint, m: bigint, budget: Budget): bigint {
  if (m < 1n || inverseMod(a, m) === undefined)
    throw new NoValue("undefined", `${a} has no order modulo ${m}`);
  let order = factorize(m, budget).reduce((product, [p, e]) => product * p ** (e - 1n) * (p - 1n), 1n);
  for (const [p] of factorize(order, budget)) {
    while (order % p === 0n && residueOfPower(a, order / p, m, budget) === 1n) order /= p;
  }
  return order;
}

export const MODULAR: readonly StandardFunction[] = [
  ofValues(
    {
      name: "residue",
      parameters: ["q", "m"],
      about: "A rational modulo m, by the inverse of its denominator: residue(1/3, 7) = 5",
    },
    (budget, q, m) => residue(toRational(q, "residue"), toInteger(m, "residue"), budget),
  ),
  ofIntegers(
    { name: "PowerMod", aliases: ["powmod"], parameters: ["a", "k", "m"], about: "residue(a^k, m); m >= 1" },
    (budget, a, k, m) => {
      if (m < 1n) throw new NoValue("undefined", `PowerMod modulo ${m}`);
      return residueOfPower(a, k, m, budget);
    },
  ),
  ofIntegers(
    {
      name: "MultiplicativeOrder",
      aliases: ["n_order"],
      parameters: ["a", "m"],
      about: "The least k >= 1 with a^k == 1 (mod m)",
    },
    (budget, a, m) => multiplicativeOrder(a, m, budget),
  ),
  ofIntegers(
    {
      name: "kronecker",
      aliases: ["jacobi", "legendre", "KroneckerSymbol", "JacobiSymbol", "LegendreSymbol"],
      parameters: ["a", "n"],
      about: "The Kronecker symbol, which extends Jacobi's and Legendre's",
    },
    (budget, a, n) => {
      budget.spend(sizeOf(a) / 64 + bitLength(n) * (1 + sizeOf(n) / 256));
      return kronecker(a, n);
    },
  ),
];

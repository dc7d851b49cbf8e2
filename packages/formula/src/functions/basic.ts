import {
  absoluteValue,
  add,
  argument,
  type Budget,
  ceiling,
  compare,
  conjugate,
  denominator,
  equal,
  floor,
  floorLog,
  modulo,
  NoValue,
  numerator,
  ratio,
  realAndImaginary,
  root,
  showValue,
  sign,
  sizeOf,
  spendOnProduct,
  subtract,
  toInteger,
  toRational,
  type Value,
} from "@seqcheck/exact";
import { ofValues, type StandardFunction } from "./function.ts";

const delimited = (open: string, close: string) => (printed: { args: readonly string[] }) =>
  `\\left${open} ${printed.args.join(", ")} \\right${close}`;

const extreme = (name: "max" | "min", direction: number) =>
  ofValues(
    {
      name,
      parameters: ["x", "y", "..."],
      about: `The ${direction > 0 ? "largest" : "least"} argument`,
      latex: (printed) => `\\${name}${delimited("\\{", "\\}")(printed)}`,
    },
    (budget, ...args) => args.reduce((best, x) => (compare(x, best, budget) === direction ? x : best)),
  );

function integerRoot(x: Value, k: bigint, budget: Budget): bigint {
  const n = floor(x, budget);
  if (n < 0n || k < 1n) throw new NoValue("undefined", `${showValue(x)} has no integer root of order ${k}`);
  spendOnProduct(budget, 2 * sizeOf(n));
  return root(n, k);
}

export const BASIC: readonly StandardFunction[] = [
  ofValues(
    {
      name: "floor",
      parameters: ["x"],
      about: "The largest integer at most x",
      latex: delimited("\\lfloor", "\\rfloor"),
    },
    (budget, x) => floor(x, budget),
  ),
  ofValues(
    {
      name: "ceiling",
      aliases: ["ceil"],
      parameters: ["x"],
      about: "The least integer at least x",
      latex: delimited("\\lceil", "\\rceil"),
    },
    (budget, x) => ceiling(x, budget),
  ),
  ofValues({ name: "round", parameters: ["x"], about: "floor(x + 1/2)" }, (budget, x) =>
    floor(add(x, ratio(1n, 2n), budget), budget),
  ),
  ofValues(
    { name: "truncate", aliases: ["trunc", "IntegerPart"], parameters: ["x"], about: "x rounded towards 0" },
    (budget, x) => (sign(x, budget) < 0 ? ceiling : floor)(x, budget),
  ),
  ofValues({ name: "frac", aliases: ["fract"], parameters: ["x"], about: "x - floor(x)" }, (budget, x) =>
    subtract(x, floor(x, budget), budget),
  ),
  ofValues(
    { name: "abs", parameters: ["x"], about: "The absolute value", latex: delimited("|", "|") },
    (budget, x) => absoluteValue(x, budget),
  ),
  ofValues(
    { name: "sign", aliases: ["sgn", "signum"], parameters: ["x"], about: "-1, 0 or 1" },
    (budget, x) => BigInt(sign(x, budget)),
  ),
  ofValues(
    { name: "sqrtint", aliases: ["isqrt"], parameters: ["x"], about: "floor(sqrt(x)); x >= 0" },
    (budget, x) => integerRoot(x, 2n, budget),
  ),
  ofValues(
    { name: "sqrtnint", aliases: ["iroot"], parameters: ["x", "k"], about: "floor(x^(1/k)); x >= 0, k >= 1" },
    (budget, x, k) => integerRoot(x, toInteger(k, "sqrtnint"), budget),
  ),
  ofValues(
    { name: "logint", parameters: ["x", "b"], about: "floor(log_b(x)); x >= 1, and an integer b >= 2" },
    (budget, x, b) => {
      const [n, base] = [floor(x, budget), toInteger(b, "logint")];
      if (n < 1n || base < 2n)
        throw new NoValue("undefined", `logint(${showValue(x)}, ${base}) is undefined`);
      spendOnProduct(budget, sizeOf(n));
      return floorLog(base, n);
    },
  ),
  extreme("max", 1),
  extreme("min", -1),
  ofValues({ name: "mod", parameters: ["x", "m"], about: "x - m*floor(x/m), as `x mod m`" }, (budget, x, m) =>
    modulo(x, m, budget),
  ),
  ofValues(
    { name: "numerator", aliases: ["numer"], parameters: ["q"], about: "Of a rational in lowest terms" },
    (_, q) => numerator(toRational(q, "numerator")),
  ),
  ofValues(
    {
      name: "denominator",
      aliases: ["denom"],
      parameters: ["q"],
      about: "Of a rational in lowest terms; positive",
    },
    (_, q) => denominator(toRational(q, "denominator")),
  ),
  ofValues({ name: "KroneckerDelta", parameters: ["x", "y"], about: "1 if x = y, else 0" }, (budget, x, y) =>
    equal(x, y, budget) ? 1n : 0n,
  ),
  ofValues(
    { name: "Re", aliases: ["real", "RealPart"], parameters: ["z"], about: "The real part" },
    (_, z) => realAndImaginary(z, "Re")[0],
  ),
  ofValues(
    { name: "Im", aliases: ["imag", "ImaginaryPart"], parameters: ["z"], about: "The imaginary part" },
    (_, z) => realAndImaginary(z, "Im")[1],
  ),
  ofValues(
    { name: "conj", aliases: ["Conjugate"], parameters: ["z"], about: "The complex conjugate" },
    (budget, z) => conjugate(z, budget),
  ),
  ofValues({ name: "arg", parameters: ["z"], about: "The argument, above -Pi and at most Pi" }, (budget, z) =>
    argument(z, budget),
  ),
];

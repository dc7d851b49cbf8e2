import {
  add,
  type Budget,
  choose,
  divide,
  factorial,
  multiply,
  NoValue,
  pi,
  power,
  progression,
  Q,
  ratio,
  showValue,
  subtract,
  toInteger,
  toRational,
  type Value,
} from "@seqcheck/exact";
import { ofIntegers, ofValues, type StandardFunction } from "./function.ts";

/** x (x+1) ... (x+k-1), continued to k < 0 by the same recurrence. */
export function rising(x: Value, k: bigint, budget: Budget): Value {
  if (k < 0n) return divide(1n, rising(add(x, k, budget), -k, budget), budget);
  if (typeof x === "bigint") return progression(x, 1n, k, budget);
  let product: Value = 1n;
  for (let i = 0n; i < k; i++) product = multiply(product, add(x, i, budget), budget);
  return product;
}

export function binomial(x: Value, k: bigint, budget: Budget): Value {
  if (typeof x === "bigint" && x < 0n && k <= x) {
    throw new NoValue("unsupported", `conventions differ on binomial(${x}, ${k})`);
  }
  if (k < 0n) return 0n;
  if (typeof x !== "bigint")
    return divide(rising(subtract(x, k - 1n, budget), k, budget), factorial(k, budget), budget);
  if (x < 0n) return (k % 2n === 0n ? 1n : -1n) * choose(k - x - 1n, k, budget);
  return k > x ? 0n : choose(x, k, budget);
}

function gamma(x: Value, budget: Budget): Value {
  const q = toRational(x, "Gamma");
  if (typeof q === "bigint") {
    if (q < 1n) throw new NoValue("undefined", `the factorial of ${q - 1n} is undefined`);
    return factorial(q - 1n, budget);
  }
  if (q.den !== 2n) throw new NoValue("unsupported", `Gamma(${showValue(q)})`);
  const half = ratio(1n, 2n);
  return multiply(rising(half, Q.floor(q), budget), power(pi(), half, budget), budget);
}

export const FACTORIALS: readonly StandardFunction[] = [
  ofValues(
    {
      name: "factorial",
      parameters: ["n"],
      about: "`n!`, which is Gamma(n + 1)",
      latex: ({ atoms }) => `${atoms[0]}!`,
    },
    (budget, n) => gamma(add(n, 1n, budget), budget),
  ),
  ofIntegers(
    {
      name: "doublefactorial",
      parameters: ["n"],
      least: -1n,
      about: "`n!!`, for n >= -1",
      latex: ({ atoms }) => `${atoms[0]}!!`,
    },
    (budget, n) => progression(n, -2n, (n + 1n) / 2n, budget),
  ),
  ofValues(
    { name: "Gamma", parameters: ["x"], about: "At positive integers and at halves of odd integers" },
    (budget, x) => gamma(x, budget),
  ),
  ofValues(
    {
      name: "binomial",
      aliases: ["C", "binom", "bin"],
      parameters: ["x", "k"],
      about:
        "For any x and integer k; 0 if k < 0, but no value if k <= x < 0 in integers, where conventions differ",
      latex: ({ args }) => `\\binom{${args[0]}}{${args[1]}}`,
    },
    (budget, x, k) => binomial(x, toInteger(k, "the lower index of binomial"), budget),
  ),
  ofValues(
    {
      name: "Pochhammer",
      aliases: ["risefac", "RisingFactorial"],
      parameters: ["x", "k"],
      about: "x(x+1)...(x+k-1)",
    },
    (budget, x, k) => rising(x, toInteger(k, "Pochhammer"), budget),
  ),
  ofValues(
    { name: "FallingFactorial", aliases: ["fallfac"], parameters: ["x", "k"], about: "x(x-1)...(x-k+1)" },
    (budget, x, k) =>
      rising(add(subtract(x, k, budget), 1n, budget), toInteger(k, "FallingFactorial"), budget),
  ),
];

import {
  type Assumption,
  add,
  type Budget,
  choose,
  divide,
  exp,
  factorial,
  gamma,
  isRational,
  multiply,
  NoValue,
  negate,
  power,
  progression,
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
  if (isRational(x)) return divide(progression(x.num, x.den, k, budget), power(x.den, k, budget), budget);
  return productTo(k, (i) => add(x, i - 1n, budget), budget);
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

const gammaOf = (x: Value, budget: Budget): Value => gamma(toRational(x, "Gamma"), budget);
const factorialOf = (x: Value, budget: Budget): Value =>
  typeof x === "bigint" && x >= 0n ? factorial(x, budget) : gammaOf(add(x, 1n, budget), budget);

const BY_GAMMA: Assumption = {
  note: "a binomial coefficient of an integer over a fraction was taken by the Gamma function, not as 0",
  isRisky: true,
};

/** x!/(y! (x - y)!), where y is no integer. */
function binomialOfFraction(x: Value, y: Value, budget: Budget): Value {
  if (typeof x === "bigint") budget.assume([BY_GAMMA]);
  const rest = subtract(x, y, budget);
  if (typeof rest === "bigint") return binomial(x, rest, budget);
  return divide(
    divide(factorialOf(x, budget), factorialOf(y, budget), budget),
    factorialOf(rest, budget),
    budget,
  );
}

function multinomial(parts: readonly bigint[], budget: Budget): Value {
  let [total, product]: [bigint, Value] = [0n, 1n];
  for (const k of parts) {
    total += k;
    product = multiply(product, choose(total, k, budget), budget);
  }
  return product;
}

/** Gamma(n, x) = e^-x g(n), where g(1) = 1 and g(k+1) = k g(k) + x^k (DLMF 8.8.2). */
function incompleteGamma(n: bigint, x: Value, budget: Budget): Value {
  if (n < 1n) throw new NoValue("unsupported", `the incomplete Gamma function of order ${n}`);
  budget.spend(4 * Number(n));
  let [sum, raised]: [Value, Value] = [1n, 1n];
  for (let k = 1n; k < n; k++) {
    raised = multiply(raised, x, budget);
    sum = add(multiply(sum, k, budget), raised, budget);
  }
  return multiply(sum, exp(negate(x, budget), budget), budget);
}

/** The product of factor(k) for k from 1 to n. */
function productTo(n: bigint, factor: (k: bigint) => Value, budget: Budget): Value {
  budget.spend(Math.max(0, Number(n)));
  let product: Value = 1n;
  for (let k = 1n; k <= n; k++) product = multiply(product, factor(k), budget);
  return product;
}

const superfactorial = (n: bigint, budget: Budget) => productTo(n, (k) => factorial(k, budget), budget);

export const FACTORIALS: readonly StandardFunction[] = [
  ofValues(
    {
      name: "factorial",
      parameters: ["n"],
      about: "`n!`, which is Gamma(n + 1)",
      latex: ({ atoms }) => `${atoms[0]}!`,
    },
    (budget, n) => factorialOf(n, budget),
  ),
  ofIntegers(
    {
      name: "doublefactorial",
      aliases: ["Factorial2"],
      parameters: ["n"],
      least: -1n,
      about: "`n!!`, for n >= -1",
      latex: ({ atoms }) => `${atoms[0]}!!`,
    },
    (budget, n) => progression(n, -2n, (n + 1n) / 2n, budget),
  ),
  ofValues({ name: "Gamma", parameters: ["x"], about: "At every rational but 0, -1, -2, ..." }, (budget, x) =>
    gammaOf(x, budget),
  ),
  ofValues(
    {
      name: "Gamma",
      aliases: ["incgam"],
      parameters: ["n", "x"],
      about: "The upper incomplete Gamma function; an integer n >= 1",
    },
    (budget, n, x) => incompleteGamma(toInteger(n, "the incomplete Gamma function"), x, budget),
  ),
  ofValues(
    { name: "Beta", parameters: ["x", "y"], about: "Gamma(x) Gamma(y)/Gamma(x + y)" },
    (budget, x, y) =>
      divide(
        multiply(gammaOf(x, budget), gammaOf(y, budget), budget),
        gammaOf(add(x, y, budget), budget),
        budget,
      ),
  ),
  ofValues(
    {
      name: "binomial",
      aliases: ["C", "binom", "bin"],
      parameters: ["x", "k"],
      about:
        "For any x and integer k; 0 if k < 0, but no value if k <= x < 0 in integers, where conventions differ. By Gamma for a fraction k, which is ambiguous if x is an integer",
      latex: ({ args }) => `\\binom{${args[0]}}{${args[1]}}`,
    },
    (budget, x, k) =>
      typeof k === "bigint"
        ? binomial(x, k, budget)
        : binomialOfFraction(x, toRational(k, "the lower index of binomial"), budget),
  ),
  ofValues(
    {
      name: "Pochhammer",
      aliases: ["risefac", "RisingFactorial", "rising_factorial"],
      parameters: ["x", "k"],
      about: "x(x+1)...(x+k-1)",
    },
    (budget, x, k) => rising(x, toInteger(k, "Pochhammer"), budget),
  ),
  ofValues(
    {
      name: "FallingFactorial",
      aliases: ["fallfac", "FactorialPower", "falling_factorial"],
      parameters: ["x", "k"],
      about: "x(x-1)...(x-k+1)",
    },
    (budget, x, k) =>
      rising(add(subtract(x, k, budget), 1n, budget), toInteger(k, "FallingFactorial"), budget),
  ),
  ofIntegers(
    {
      name: "multinomial",
      parameters: ["n", "j", "k", "..."],
      least: 0n,
      about: "n!/(j! k! ...), where n = j + k + ...",
    },
    (budget, n, ...parts) => {
      if (parts.reduce((sum, k) => sum + k) === n) return multinomial(parts, budget);
      throw new NoValue("unsupported", `conventions differ on multinomial(${[n, ...parts].join(", ")})`);
    },
  ),
  ofIntegers(
    { name: "Multinomial", parameters: ["j", "k", "..."], least: 0n, about: "(j + k + ...)!/(j! k! ...)" },
    (budget, ...parts) => multinomial(parts, budget),
  ),
  ofIntegers(
    { name: "subfactorial", parameters: ["n"], least: 0n, about: "A000166, the derangements; n >= 0" },
    (budget, n) => divide(incompleteGamma(n + 1n, -1n, budget), exp(1n, budget), budget),
  ),
  ofIntegers(
    { name: "superfactorial", parameters: ["n"], least: 0n, about: "1! 2! ... n!; n >= 0" },
    (budget, n) => superfactorial(n, budget),
  ),
  ofIntegers(
    { name: "BarnesG", parameters: ["n"], about: "superfactorial(n - 2), and 0 for n < 1" },
    (budget, n) => (n < 1n ? 0n : superfactorial(n - 2n, budget)),
  ),
  ofIntegers(
    { name: "hyperfactorial", parameters: ["n"], least: 0n, about: "1^1 2^2 ... n^n; n >= 0" },
    (budget, n) => productTo(n, (k) => power(k, k, budget), budget),
  ),
];

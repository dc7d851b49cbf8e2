import {
  add,
  arctangent,
  type Budget,
  cosine,
  divide,
  exp,
  log,
  logInBase,
  multiply,
  negate,
  pi,
  power,
  ratio,
  Series,
  sine,
  sineAndCosine,
  subtract,
  type Value,
} from "@seqcheck/exact";
import { ofValues, type StandardFunction } from "./function.ts";

type Unary = (x: Value, budget: Budget) => Value;

const LATEX_OPERATORS = "exp log ln sin cos tan cot sec csc sinh cosh tanh coth arctan arcsin arccos".split(
  " ",
);

const operator = (name: string, about: string, apply: Unary, aliases: string[] = []) =>
  ofValues(
    {
      name,
      aliases,
      parameters: ["x"],
      about,
      bracketless: true,
      ...(LATEX_OPERATORS.includes(name) && { latex: ({ operands }) => `\\${name}${operands[0]}` }),
    },
    (budget, x) => apply(x, budget),
  );

const sqrt: Unary = (x, budget) => power(x, ratio(1n, 2n), budget);
const one: Unary = () => 1n;
const quotient =
  (top: Unary, bottom: Unary): Unary =>
  (x, budget) =>
    divide(top(x, budget), bottom(x, budget), budget);

const hyperbolic =
  (part: 0 | 1): Unary =>
  (x, budget) =>
    x instanceof Series && x.valuation > 0
      ? sineAndCosine(x, 1n, budget)[part]
      : divide((part ? add : subtract)(exp(x, budget), exp(negate(x, budget), budget), budget), 2n, budget);
const sinh = hyperbolic(0);
const cosh = hyperbolic(1);

/** sqrt(1 + sign x^2) */
const hypotenuse = (x: Value, sign: bigint, budget: Budget) =>
  sqrt(add(1n, multiply(sign, power(x, 2n, budget), budget), budget), budget);

const arcsin: Unary = (x, budget) =>
  multiply(2n, arctangent(divide(x, add(1n, hypotenuse(x, -1n, budget), budget), budget), budget), budget);
const arccos: Unary = (x, budget) => subtract(divide(pi(), 2n, budget), arcsin(x, budget), budget);
const arccosh: Unary = (x, budget) =>
  log(
    add(x, multiply(sqrt(add(x, 1n, budget), budget), sqrt(subtract(x, 1n, budget), budget), budget), budget),
    budget,
  );
const arcsinh: Unary = (x, budget) => log(add(x, hypotenuse(x, 1n, budget), budget), budget);
const arctanh: Unary = (x, budget) =>
  divide(log(divide(add(1n, x, budget), subtract(1n, x, budget), budget), budget), 2n, budget);

export const ELEMENTARY: readonly StandardFunction[] = [
  { ...operator("sqrt", "The principal square root", sqrt), latex: ({ args }) => `\\sqrt{${args[0]}}` },
  operator("exp", "e^x", exp),
  operator("log", "Natural, unless a collection declares a base; x > 0", log),
  operator("ln", "Always natural; x > 0", log),
  ofValues(
    {
      name: "logb",
      stem: "log",
      parameters: ["b", "x"],
      about: "The logarithm in base b, written `log_b(x)`",
      latex: ({ args, operands }) => `\\log_{${args[0]}}${operands[1]}`,
    },
    (budget, base, x) => logInBase(base, x, budget),
  ),
  operator("log2", "log_2(x)", (x, budget) => logInBase(2n, x, budget), ["lg"]),
  operator("log10", "log_10(x)", (x, budget) => logInBase(10n, x, budget)),
  operator("sin", "Exact at multiples of Pi/12 and odd multiples of Pi/10", sine),
  operator("cos", "Exact at multiples of Pi/12 and of Pi/5", cosine),
  operator("tan", "sin(x)/cos(x)", quotient(sine, cosine)),
  operator("cot", "cos(x)/sin(x)", quotient(cosine, sine), ["cotan"]),
  operator("sec", "1/cos(x)", quotient(one, cosine)),
  operator("csc", "1/sin(x)", quotient(one, sine), ["cosec"]),
  operator("sinh", "(exp(x) - exp(-x))/2", sinh),
  operator("cosh", "(exp(x) + exp(-x))/2", cosh),
  operator("tanh", "sinh(x)/cosh(x)", quotient(sinh, cosh)),
  operator("coth", "cosh(x)/sinh(x)", quotient(cosh, sinh)),
  operator("sech", "1/cosh(x)", quotient(one, cosh)),
  operator("csch", "1/sinh(x)", quotient(one, sinh), ["cosech"]),
  operator("arctan", "The inverse of tan", arctangent, ["atan"]),
  operator("arcsin", "The inverse of sin; -1 <= x <= 1", arcsin, ["asin"]),
  operator("arccos", "The inverse of cos; -1 <= x <= 1", arccos, ["acos"]),
  operator("arccosh", "The inverse of cosh; x >= 1", arccosh, ["acosh"]),
  operator("arcsinh", "The inverse of sinh", arcsinh, ["asinh"]),
  operator("arctanh", "The inverse of tanh; -1 < x < 1", arctanh, ["atanh"]),
];

import { Budget } from "@seqcheck/exact";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { compileFunction } from "../../src/compile/function.ts";
import { build, emptyScope, extendScope, parseExpr } from "../../src/index.ts";
import { nearEdge, plainly, STEPS } from "./helpers.js";

const double = {
  kind: "native",
  name: "f",
  arity: 1,
  first: 0n,
  small: (n) => (n < 2 ** 52 ? 2 * n : Number.NaN),
  apply: ([n]) => (typeof n === "bigint" && n >= 0n ? 2n * n : -1n),
};
const scope = extendScope(emptyScope, [double], 2n);

/** Each form of expression, with X for an operand and C for a condition. */
const FORMS = [
  "X + X",
  "X - X",
  "X * X",
  "X / X",
  "X mod X",
  "mod(X, X)",
  "-X",
  "X^2",
  "(X / X)^5 * 32",
  "X^0",
  "X^(X mod 70 - 2)",
  "(-1)^X",
  "X^X mod X",
  "floor(X / X)",
  "ceiling(X / X)",
  "round(X / X)",
  "floor(X * 0.75)",
  "(X / 3) * 6",
  "2*((X / 2) mod 3)",
  "floor(sqrt(X))",
  "ceiling(sqrt(X))",
  "round(sqrt(X))",
  "floor(X * sqrt(X))",
  "floor(X * (1 - sqrt(5)) / 2)",
  "floor(log(X))",
  "ceiling(log_2(X))",
  "floor(log10(X))",
  "floor(log_3(X) / 2)",
  "ceiling(1/2 - 2*log_4(X))",
  "floor(ln(X) / ln(3))",
  "floor(logb(X, X))",
  "floor(X * Pi)",
  "ceiling(X / log(3) - e * X)",
  "round(X * ln(X))",
  "floor(X * log_2(X))",
  "floor(exp(X mod 40) / X)",
  "floor((X mod 10^6)^(3/2))",
  "floor(sqrt(X) + sqrt(X))",
  "floor((X mod 50) * Pi / Pi + 1/2)",
  "sqrt(X^2)",
  "log2(X)",
  "abs(X)",
  "sign(X)",
  "max(X, X)",
  "min(X, X)",
  "gcd(X, X)",
  "lcm(X, X)",
  "binomial(X, 2)",
  "valuation(X, X)",
  "binomial(X mod 90 - 5, X mod 50 - 5)",
  "(X mod 60 - 2)!",
  "catalan(X mod 60 - 2)",
  "Sum_{k=0..X mod 70} binomial(2*k, k)*(70 - k)!*binomial(70 - k, k)",
  "f(X)",
  "hammingweight(X)",
  "sumdigits(X)",
  "sumdigits(X, 7)",
  "bitand(X, X)",
  "bitor(X, X)",
  "bitxor(X, X)",
  "Sum_{k=(X mod 3)..X mod 9} (k * X)",
  "numerator(Sum_{k=1..X mod 60} (X/k))",
  "denominator(Sum_{k=1..X mod 60} ((-1)^k/k^2))",
  "numerator(X / X) + denominator(X / X)",
  "floor(Product_{k=1..X mod 30} ((2*k + 1)/k))",
  "Sum_{k=n-2..n} k",
  "Product_{k=1..X mod 30} (k + 9)",
  "Sum_{k=0..X mod 9, k odd} k^2",
  "Max_{k=1..X mod 5} (X mod k)",
  "Min_{k=1..X mod 5} (k * X)",
  "Sum_{d|(X mod 99)} (d * X)",
  "[C]",
  "[C] * X",
];
const CONDITIONS = [
  "X = X",
  "X != X",
  "X < X <= X",
  "X / 3 >= X / X",
  "X > X or X is even",
  "X is odd and X | X",
  "X == X (mod X)",
  "X mod 1000 is prime",
  "X / X is an integer",
];

const fill = (form, operand, condition) =>
  fc
    .tuple(...[...form.matchAll(/[XC]/g)].map(([hole]) => (hole === "X" ? operand : condition)))
    .map(([...parts]) =>
      form.replace(/[XC]/g, (hole) => (hole === "X" ? `(${parts.shift()})` : parts.shift())),
    );

const leaf = fc
  .oneof(fc.constant("n"), fc.integer({ min: -3, max: 12 }), fc.constant("n"), nearEdge)
  .map(String);

function expressions(forms, operand) {
  const condition = fc.oneof(...CONDITIONS.map((form) => fill(form, operand)));
  return fc.oneof(...forms.map((form) => fill(form, operand, condition)));
}

/** Compares at several indices in a row, and counts how often compiled code gave the value. */
function compare(texts, numRuns) {
  const answered = { number: 0, bigint: 0, undefined: 0 };
  const agrees = (text, indices) => {
    const expr = parseExpr(text, { scope });
    const compiled = compileFunction(expr, "n", scope);
    for (const n of indices) {
      const value = compiled(n, new Budget(STEPS));
      answered[typeof value]++;
      if (value !== undefined) expect(BigInt(value), `${text} at ${n}`).toBe(plainly(expr, scope, n));
    }
  };
  const index = fc.oneof(nearEdge, fc.nat(100), fc.maxSafeInteger());
  fc.assert(fc.property(texts, fc.array(index, { minLength: 6, maxLength: 6 }), agrees), { numRuns });
  return answered;
}

test.each(FORMS)("%s is what the evaluator says", (form) => {
  const { number, bigint } = compare(expressions([form], leaf), 60);
  expect(number + bigint).toBeGreaterThan(5);
});

test("so are forms within forms, in both kinds of integer", () => {
  const { number, bigint } = compare(expressions(FORMS, fc.oneof(leaf, expressions(FORMS, leaf))), 1500);
  expect(Math.min(number, bigint)).toBeGreaterThan(500);
});

test.each([
  ["n + 1", 2 ** 53 - 2, 2 ** 53 - 1],
  ["n + 1", 2 ** 53 - 1, 2n ** 53n],
  ["n^2 - (n - 1)*(n + 1)", 94_906_267, 1n],
  ["floor(log_2(2^n - 1))", 80, 79n],
  ["floor(sqrt(n^2 - 1))", 94_906_265, 94_906_264],
  ["2^n", 257, 2n ** 257n],
  ["2^n", 2 ** 25, undefined],
  ["n/2", 3, undefined],
  ["floor(Pi * n)", 113, 354],
  ["floor(Pi * n)", 1_816_491_048_114_374, undefined],
  ["Sum_{k=1..n} 1", 10 ** 15, undefined],
])("%s at %i takes the narrowest integer that is exact", (text, n, value) => {
  expect(compileFunction(parseExpr(text), "n", emptyScope)(n, new Budget(STEPS))).toBe(value);
});

test("a running sum pays only for its new terms", () => {
  const sum = compileFunction(parseExpr("Sum_{k=1..n} k"), "n", emptyScope);
  const sums = Array.from({ length: 1000 }, (_, n) => sum(n, new Budget(10)));
  expect(sums.at(-1)).toBe(499_500);
});

afterEach(() => vi.unstubAllGlobals());

test("no name of the user's is in the generated text", () => {
  const texts = [];
  const record = (target, args) => texts.push(args.at(-1)) && new target(...args);
  vi.stubGlobal("Function", new Proxy(Function, { construct: record }));
  const name = 'mine"); ` //';
  const k = build.variable(name);
  const body = build.binary("+", build.call(name, k), k);
  const sum = { kind: "big", op: "sum", variable: name, range: { kind: "interval", from: k, to: k }, body };
  const compiled = compileFunction(sum, name, extendScope(emptyScope, [{ ...double, name }]));
  expect(compiled(5, new Budget(STEPS))).toBe(15);
  expect(texts.map((text) => text.includes("mine"))).toEqual([false, false]);
});

test("where code may not be generated, everything is left to the evaluator", () => {
  const forbid = () => {
    throw new EvalError("refused by the page's policy");
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct: forbid }));
  expect(compileFunction(parseExpr("n + 1"), "n", emptyScope)(1, new Budget(STEPS))).toBeUndefined();
});

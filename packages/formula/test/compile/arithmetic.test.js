import { Budget } from "@seqcheck/exact";
import { expect, test } from "vitest";
import { ARITHMETIC } from "../../src/compile/arithmetic.ts";
import { compileFunction } from "../../src/compile/function.ts";
import { emptyScope, parseExpr } from "../../src/index.ts";
import { plainly, STEPS } from "./helpers.js";

const calls = ARITHMETIC.map(([key]) => key.replace("/1", "(n)").replace("/2", "(n mod 10, n)"));

test.each([
  ...calls,
  ...calls.slice(0, 9).map((text) => text.replace("n)", "n^2)")),
  "Sum_{d|n} mu(n/d)*d^2",
  "Product_{p|n, p prime} (p+1)",
])("%s by a sieve is what the evaluator says, as the table grows", (text) => {
  const expr = parseExpr(text);
  const compiled = compileFunction(expr, "n", emptyScope);
  const indices = [
    ...Array.from({ length: 2100 }, (_, i) => i + 1),
    4096,
    5040,
    30_030,
    2 ** 24,
    2 ** 32 + 1,
  ];
  expect(indices.map((n) => BigInt(compiled(n, new Budget(STEPS))))).toEqual(
    indices.map((n) => plainly(expr, emptyScope, n)),
  );
  if (text !== "isprime(n)") expect(compiled(0, new Budget(STEPS))).toBeUndefined();
});

import { Budget } from "@seqcheck/exact";
import { define, Evaluator, emptyScope, parseExpr, parseFormula, toText } from "../../src/index.ts";

export const tex = String.raw;

/** Has the sequences a, F and T. */
export const scope = define(
  parseFormula("a(n) = n^2 + 1, F(n) = Fibonacci(n), T(n, k) = n - k").statements,
  emptyScope,
);

export const reading = (text) => toText(parseFormula(text, { scope }));
export const meaning = (text) => toText(parseExpr(text, { scope }));

export const valueAt = (expr, values) =>
  new Evaluator(new Budget(1e7)).value(
    expr,
    scope,
    new Map(Object.entries(values).map(([name, value]) => [name, BigInt(value)])),
  );

/** The error that reading `text` throws, or else its formula. */
export function outcomeOf(text, options = { scope }) {
  try {
    return parseFormula(text, options);
  } catch (error) {
    return error;
  }
}

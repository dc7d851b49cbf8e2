import { Budget, NoValue, showValue } from "@seqcheck/exact";
import { define, Evaluator, emptyScope, parseExpr, parseFormula } from "../../src/index.ts";

/**
 * The value of a typed expression as text, or the kind of obstacle that it meets. A `?` follows for each risky
 * assumption, and a `*` for each other.
 */
export function compute(text, { definitions, steps = 5_000_000, ...variables } = {}) {
  const scope = definitions ? define(parseFormula(definitions).statements, emptyScope) : emptyScope;
  const bound = new Map(Object.entries(variables).map(([name, value]) => [name, BigInt(value)]));
  const budget = new Budget(steps);
  try {
    const value = showValue(new Evaluator(budget).value(parseExpr(text, { scope }), scope, bound));
    return value + budget.assumptions.map(({ isRisky }) => (isRisky ? "?" : "*")).join("");
  } catch (error) {
    if (error instanceof NoValue) return error.obstacle;
    throw error;
  }
}

/** Its values at n = from, from + 1, ..., as many as `like` lists. */
export const computeTerms = (text, like, from = 0, options = {}) =>
  like
    .split(" ")
    .map((_, i) => compute(text, { ...options, n: from + i }))
    .join(" ");

/** Expressions of the formula language as functions, so that what is searched is what is written. */
import { Budget, NoValue, type Terms, type Value } from "@seqcheck/exact";
import { Evaluator, emptyScope, extendScope, parseExpr, type Scope, termsBinding } from "@seqcheck/formula";

/** It gives nothing where the expression has no value. */
type PartialFunction = (...args: bigint[]) => Value | undefined;

const STEPS_PER_VALUE = 20_000;

function inScope(scope: Scope, text: string, variables: readonly string[]): PartialFunction {
  const expr = parseExpr(text, { scope });
  const evaluator = new Evaluator(new Budget(0));
  return (...args) => {
    evaluator.budget = new Budget(STEPS_PER_VALUE);
    try {
      return evaluator.value(expr, scope, new Map(variables.map((name, i) => [name, args[i] as bigint])));
    } catch (error) {
      if (error instanceof NoValue) return undefined;
      throw error;
    }
  };
}

export const functionOf = (text: string, ...variables: string[]): PartialFunction =>
  inScope(emptyScope, text, variables);

/** A function of n, in which `a` has these terms. */
export const functionOn = (terms: Terms, text: string): PartialFunction =>
  inScope(extendScope(emptyScope, [termsBinding("a", terms)]), text, ["n"]);

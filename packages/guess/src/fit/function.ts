/** Expressions of the formula language as functions, so that what is searched is what is written. */
import { Budget, NoValue, type Terms, type Value } from "@seqcheck/exact";
import { Evaluator, emptyScope, extendScope, type Native, parseExpr, type Scope } from "@seqcheck/formula";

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

/** A function of n, in which `a` has those of these terms that come before n. */
export function functionOn({ offset, values }: Terms, text: string): (n: bigint) => Value | undefined {
  let end = offset;
  const apply: Native["apply"] = ([index]) => {
    const term = typeof index === "bigint" && index < end ? values[Number(index - offset)] : undefined;
    if (term === undefined) throw new NoValue("outside", "no earlier term");
    return term;
  };
  const at = inScope(extendScope(emptyScope, [{ kind: "native", name: "a", arity: 1, apply }]), text, ["n"]);
  return (n) => {
    end = n;
    return at(n);
  };
}

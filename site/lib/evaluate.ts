import { Budget, NoValue, type Value } from "@seqcheck/exact";
import { Evaluator, type Expr } from "@seqcheck/formula";
import { collection } from "./collection.ts";

const STEPS_PER_VALUE = 1_000_000;

/** An expression of the collection as a function of its variable; `undefined` where it has no value. */
export function functionOf(expr: Expr, variable: string): (index: bigint) => Value | undefined {
  const evaluator = new Evaluator(new Budget(0));
  return (index) => {
    evaluator.budget = new Budget(STEPS_PER_VALUE);
    try {
      return evaluator.value(expr, collection.scope, new Map([[variable, index]]));
    } catch (error) {
      if (error instanceof NoValue) return undefined;
      throw error;
    }
  };
}

import {
  compose,
  divide,
  type Exact,
  factorial,
  isSeries,
  multiply,
  NoValue,
  ofAnySeries,
  power,
  toCoefficient,
} from "@seqcheck/exact";
import { Evaluator } from "../evaluate/evaluator.ts";
import { call, integer } from "../tree/build.ts";
import type { Native, Scope } from "../tree/scope.ts";

/** The generating function of `sequence` as a function of series, named `name`: the A of `A(x^2)`. */
export function seriesOf(name: string, sequence: string, scope: Scope, exponential: boolean): Native {
  const first = scope.lookup(sequence, 1)?.first ?? 0n;
  const coefficients: Exact[] = [];
  let evaluator: Evaluator | undefined;
  const apply: Native["apply"] = ([f], budget) => {
    if (!isSeries(f)) throw new NoValue("unsupported", `the value of the series ${name} at a number`);
    evaluator ??= new Evaluator(budget);
    budget.assume(evaluator.budget.assumptions);
    evaluator.budget = budget;
    try {
      for (let n = first + BigInt(coefficients.length); coefficients.length <= f.width; n++) {
        const term = evaluator.value(call(sequence, integer(n)), scope);
        coefficients.push(toCoefficient(exponential ? divide(term, factorial(n, budget), budget) : term));
      }
    } catch (error) {
      // The series is then known as far as the terms are.
      if (!(error instanceof NoValue && error.obstacle === "missing")) throw error;
    }
    const sum = ofAnySeries(
      (g) => compose((k) => coefficients[k] as Exact, coefficients.length, g, budget),
      f,
      budget,
    );
    return first === 0n ? sum : multiply(sum, power(f, first, budget), budget);
  };
  return { kind: "native", name, arity: 1, apply, generates: { sequence, scope, exponential } };
}

/** A combination of the standard functions, such as sigma(n) - n; or the partial sums or products of one. */
import type { Terms } from "@seqcheck/exact";
import { combinationOf } from "../dictionary/index.ts";
import { definition, differences, type Fit, type Kind, plus, product, ratios } from "../fit/index.ts";
import { RATIONAL } from "./linear.ts";

function fit(terms: Terms): Fit[] {
  const direct = combinationOf(terms);
  if (direct) return [{ ...direct, forms: [definition(terms, direct.given, direct.text)] }];
  return [
    { steps: differences(terms), write: (step: string) => plus("a(n-1)", step) },
    { steps: ratios(terms), write: (step: string) => product("a(n-1)", step) },
  ].flatMap(({ steps, write }) => {
    const step = steps && combinationOf(steps);
    if (!step) return [];
    return {
      forms: [definition(terms, step.given + 1, write(step.text))],
      parameters: step.parameters + 1,
      choice: step.choice + 1,
    };
  });
}

export const arithmetic: Kind = {
  name: "combination of standard functions",
  example: "a(n) = sigma(n) + phi(n) - 2*n for n >= 1",
  unless: RATIONAL,
  fit,
};

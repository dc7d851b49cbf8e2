import { Budget, NoValue } from "@seqcheck/exact";
import { Evaluator, unknownsOf } from "@seqcheck/formula";

function* grid(names, values) {
  if (names.length === 0) return yield [];
  for (const rest of grid(names.slice(1), values))
    for (const value of values) yield [[names[0], value], ...rest];
}

export const between = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => BigInt(first + i));

/** The first small point of the domain at which the evaluator finds a claim false or without a value. */
export function firstFault(proposition, scope) {
  const names = unknownsOf(proposition);
  const evaluator = new Evaluator(new Budget(Infinity));
  for (const point of grid(names, between(-2, [0, 20, 7, 4, 3][names.length]))) {
    const variables = new Map(point);
    if (!evaluator.truth(proposition.domain, scope, variables)) continue;
    try {
      if (!evaluator.truth(proposition.claim, scope, variables)) return point.join(" ");
    } catch (error) {
      if (error instanceof NoValue) return `${point.join(" ")}: ${error.message}`;
      throw error;
    }
  }
  return undefined;
}

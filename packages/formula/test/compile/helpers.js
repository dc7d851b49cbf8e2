import { Budget, NoValue } from "@seqcheck/exact";
import fc from "fast-check";
import { Evaluator } from "../../src/index.ts";

export const STEPS = 100_000;

/** The evaluator's value at n, or the kind of obstacle that it meets. */
export function plainly(expr, scope, n) {
  try {
    return new Evaluator(new Budget(10 * STEPS)).value(expr, scope, new Map([["n", BigInt(n)]]));
  } catch (error) {
    if (error instanceof NoValue) return error.obstacle;
    throw error;
  }
}

const EDGES = [0, 2 ** 16, 208_063, 94_906_265, 2 ** 31, 2 ** 32, 2 ** 52, 3 ** 33, 94_906_265 ** 2, 2 ** 53];

/** Safe integers around the sizes at which machine arithmetic, or its squares and cubes, go wrong. */
export const nearEdge = fc
  .tuple(fc.constantFrom(...EDGES), fc.integer({ min: -4, max: 4 }), fc.constantFrom(1, 1, 1, -1))
  .map(([edge, step, sign]) => sign * Math.min(edge + step, Number.MAX_SAFE_INTEGER) + 0);

import { isSeries } from "@seqcheck/exact";
import type { Expr } from "../tree/ast.ts";
import { children, type Node } from "../tree/walk.ts";
import type { Bounds } from "./bounds.ts";
import * as B from "./bounds.ts";
import type { Estimator } from "./estimator.ts";
import { factorsOf } from "./factors.ts";

/** Looks in the tail of a sum for an index at which a term has no value, as binomial(3, k)/(k - 4) has none at 4. */

/** An operand, and what its bounds must show for the operation to have a value. */
type Hazard = readonly [operand: Expr, isSafe: (bounds: Bounds) => boolean];

const ARGUMENTS: Readonly<Record<string, Hazard[1]>> = {
  factorial: B.isNonnegative,
  Gamma: B.isPositive,
  log: B.isPositive,
  ln: B.isPositive,
  log2: B.isPositive,
  log10: B.isPositive,
  logb: B.isPositive,
};

/** The search gives up after bounding an operand so many times. */
const MAX_VISITS = 1_000;

function hazardsOf(node: Node, estimator: Estimator): Hazard[] {
  if (!estimator.moves(node) || node.kind === "big" || node.kind === "coefficient") return [];
  const inside = (part: Node) => children(part).flatMap((child) => hazardsOf(child, estimator));
  const nonzero = (expr: Expr) => factorsOf(expr).map(([factor]): Hazard => [factor, B.isNonzero]);
  if (node.kind === "call") {
    const isSafe = ARGUMENTS[estimator.standardName(node) ?? ""];
    return isSafe ? [[node.args.at(-1) as Expr, isSafe], ...inside(node)] : inside(node);
  }
  if (node.kind !== "binary") return inside(node);
  const { op, left, right } = node;
  if (op === "^" && estimator.moves(left) && !B.isNonnegative(estimator.bounds(right)))
    return [...nonzero(left), ...inside(node)];
  if (op !== "/" && op !== "mod") return inside(node);
  // One over a factorial always has a value.
  const divisors = nonzero(right).flatMap((hazard) => {
    const [factor] = hazard;
    const isFactorial = factor.kind === "call" && estimator.standardName(factor) === "factorial";
    return isFactorial ? inside(factor) : [hazard, ...hazardsOf(factor, estimator)];
  });
  return [...hazardsOf(left, estimator), ...divisors];
}

/**
 * Calls `visit` at the indices from `start` to `end` at which bounds cannot show that `body` has a value, by
 * bisection. An operand that is not bounded even at `end`, such as a sequence known by its terms, is let be.
 */
export function findPole(
  body: Expr,
  name: string,
  [start, end]: readonly [bigint, bigint],
  outer: Estimator,
  visit: (k: bigint) => void,
): void {
  const direction = end > start ? 1n : -1n;
  const tail = outer.with(name, B.tail(start, direction));
  for (const [operand, isSafe] of hazardsOf(body, tail)) {
    if (!tail.moves(operand) || tail.parameters(operand).some(isSeries) || isSafe(tail.bounds(operand)))
      continue;
    const far = outer.with(name, B.tail(end, direction)).bounds(operand);
    if (!B.isPositive(far) && !B.isNegative(far)) continue;
    let visits = 0;
    const search = (a: bigint, b: bigint): void => {
      if (++visits > MAX_VISITS || isSafe(outer.with(name, B.tail(a, direction)).bounds(operand))) return;
      const between = direction > 0n ? B.integersBetween(a, b) : B.integersBetween(b, a);
      if (isSafe(outer.with(name, between).bounds(operand))) return;
      if (a === b) {
        visit(a);
        return;
      }
      const middle = a + (b - a) / 2n;
      search(a, middle);
      search(middle + direction, b);
    };
    search(start, end);
  }
}

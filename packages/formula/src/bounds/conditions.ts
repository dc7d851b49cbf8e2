import type { Cases, Condition, Expr, Relation } from "../tree/ast.ts";
import { links } from "../tree/build.ts";
import type { Bounds } from "./bounds.ts";
import * as B from "./bounds.ts";
import type { Estimator } from "./estimator.ts";

/** What bounds say of a condition, over a whole tail. */

/** Nothing, unless the condition is true throughout or false throughout. */
export function truthOf(condition: Condition, estimator: Estimator): boolean | undefined {
  const all = (parts: (boolean | undefined)[], settling: boolean) =>
    parts.includes(settling) ? settling : parts.includes(undefined) ? undefined : !settling;
  switch (condition.kind) {
    case "and":
    case "or":
      return all(
        condition.operands.map((part) => truthOf(part, estimator)),
        condition.kind === "or",
      );
    case "not": {
      const truth = truthOf(condition.operand, estimator);
      return truth === undefined ? undefined : !truth;
    }
    case "chain":
      return all(
        links(condition).map(({ left, relation, right }) =>
          relates(estimator.bounds(left), relation, estimator.bounds(right)),
        ),
        false,
      );
    default:
      return undefined;
  }
}

/** The values of the branches that may apply; at least one. */
export function possibleBranches({ branches }: Cases, estimator: Estimator): Expr[] {
  const truths = branches.map(({ when }) => !when || truthOf(when, estimator));
  const last = truths.includes(true) ? truths.indexOf(true) : branches.length - 1;
  return branches.filter((_, i) => i === last || (i < last && truths[i] !== false)).map(({ value }) => value);
}

function relates(x: Bounds, relation: Relation, y: Bounds): boolean | undefined {
  const opposite = (truth: boolean | undefined) => (truth === undefined ? undefined : !truth);
  switch (relation) {
    case "<":
      return B.isBelow(x, y) ? true : B.isAtMost(y, x) ? false : undefined;
    case ">":
      return relates(y, "<", x);
    case ">=":
      return opposite(relates(x, "<", y));
    case "<=":
      return opposite(relates(y, "<", x));
    case "=":
      return B.isNonzero(B.subtract(x, y)) ? false : undefined;
    case "!=":
      return opposite(relates(x, "=", y));
    case "divides":
      return B.isPositive(y) && B.isBelow(y, x) ? false : undefined;
  }
}

import { showValue } from "@seqcheck/exact";
import {
  build,
  type Condition,
  type Evaluator,
  type Expr,
  isRelated,
  type Scope,
  toText,
} from "@seqcheck/formula";
import type { Point } from "./region.ts";
import type { Counterexample } from "./result.ts";

/** Why `claim`, which is false at `point`, is so. */
export function sidesAt(
  claim: Condition,
  scope: Scope,
  point: Point,
  evaluator: Evaluator,
): Omit<Counterexample, "at"> {
  const value = (expr: Expr) => evaluator.value(expr, scope, point);
  const shown = (expr: Expr) => showValue(value(expr));
  switch (claim.kind) {
    case "chain": {
      const links = build.links(claim);
      const i = links.findIndex(
        ({ left, relation, right }) => !isRelated(value(left), relation, value(right), evaluator.budget),
      );
      const { left, right } = links[i] as build.Link;
      return { left: shown(left), right: shown(right), ...(links.length > 1 && { link: i + 1 }) };
    }
    case "congruence": {
      const residue = (side: Expr) => `${shown(side)} (mod ${shown(claim.modulus)})`;
      return { left: residue(claim.left), right: residue(claim.right) };
    }
    case "property":
      return { left: shown(claim.operand), right: claim.property };
    case "and":
    case "or": {
      const part = claim.operands.find((operand) => !evaluator.truth(operand, scope, point)) as Condition;
      return sidesAt(part, scope, point, evaluator);
    }
    case "not":
      return { left: toText(claim.operand), right: "false" };
  }
}

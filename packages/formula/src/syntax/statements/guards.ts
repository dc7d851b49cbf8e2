import { standardFunction } from "../../functions/registry.ts";
import type { Condition, Expr } from "../../tree/ast.ts";
import { conjuncts, equationSides, type Link, links } from "../../tree/build.ts";
import { calls, descendants, freeVariables, type Node } from "../../tree/walk.ts";

/**
 * Tells a condition from a second statement, where only a comma or "and" comes before it. A statement that is
 * taken for a condition is never tested, so whatever is in doubt is a statement.
 */

const isVariable = (expr: Expr | undefined) => expr?.kind === "variable";
export const hasSum = (node: Node): boolean =>
  descendants(node).some(({ kind }) => kind === "big" || kind === "coefficient");
const hasBothSides = ({ left, right }: Link) =>
  [...freeVariables(left)].some((name) => freeVariables(right).has(name));

export const hasOnlyStandardCalls = (node: Node): boolean =>
  calls(node).every(({ name, args }) => standardFunction(name, args.length));

const isLinear = (node: Node) =>
  descendants(node).every(
    (next) =>
      !["call", "big", "coefficient", "iverson", "cases"].includes(next.kind) &&
      !(next.kind === "binary" && (next.op === "^" || next.op === "mod")) &&
      !(
        next.kind === "binary" &&
        next.op === "*" &&
        freeVariables(next.left).size * freeVariables(next.right).size > 0
      ),
  );

/** `gcd(m, n) = 1`, `n mod 3 > 0` and `|x| < 1` are never claimed of every value. */
function isSelection({ left, right }: Link): boolean {
  const isRemainder = left.kind === "binary" && left.op === "mod";
  const isCommon = left.kind === "call" && /^(?:gcd|abs)$/i.test(left.name);
  const parts = isRemainder ? [left.left, left.right] : isCommon ? left.args : [];
  return parts.length > 0 && parts.every(isVariableOrNumber) && isVariableOrNumber(right);
}

const isVariableOrNumber = (expr: Expr) => isVariable(expr) || freeVariables(expr).size === 0;

/** Does a condition with no "for" or "if" before it plainly restrict or name a variable? */
export function isPlainGuard(condition: Condition): boolean {
  switch (condition.kind) {
    case "and":
    case "or":
      return condition.operands.every(isPlainGuard);
    case "not":
      return isPlainGuard(condition.operand);
    case "property":
      return isVariable(condition.operand);
    case "congruence":
      return isVariable(condition.left) && !hasBothSides({ ...condition, relation: "=" });
    case "chain": {
      const steps = links(condition);
      const [first] = steps as [Link];
      if (freeVariables(condition).size === 0) return false;
      if (steps.length === 1 && isSelection(first)) return true;
      if (equationSides(condition)) {
        // `g = 1 + x*g^2` names a series; `n = Sum_{d|n} phi(d)` is a claim.
        const isClaim =
          hasBothSides(first) && first.left.kind === "variable" && /^[i-n]$/.test(first.left.name);
        return isVariable(first.left) && steps.length === 1 && hasOnlyStandardCalls(condition) && !isClaim;
      }
      const isBound = (step: Link) =>
        !hasBothSides(step) && (isVariable(step.left) || isVariable(step.right));
      return (
        isLinear(condition) || (steps.every(isBound) && hasOnlyStandardCalls(condition) && !hasSum(condition))
      );
    }
  }
}

/** An identity, or an estimate of a sum: after "for ... and", it is more likely a statement than a condition. */
export function looksLikeClaim(condition: Condition): boolean {
  if (condition.kind !== "chain" || isPlainGuard(condition) || isLinear(condition)) return false;
  return hasSum(condition) || (equationSides(condition) !== undefined && links(condition).some(hasBothSides));
}

/** Inequalities alone. */
export const isRange = (condition: Condition): boolean =>
  conjuncts(condition).every(
    (part) => part.kind === "chain" && part.relations.every((relation) => /^[<>]/.test(relation)),
  );

/** As `n >= 1`, which two formulas for one term may share. Any other condition picks out a case. */
export const isLowerBound = (condition: Condition): boolean =>
  condition.kind === "chain" &&
  /^>=?$/.test(condition.relations.join()) &&
  condition.operands[1]?.kind === "integer";

/** As `0 <= k <= n`. */
export const isInterval = (condition: Condition): boolean =>
  condition.kind === "chain" && condition.relations.length > 1;

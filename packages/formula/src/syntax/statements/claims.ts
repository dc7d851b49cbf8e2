import { standardFunction } from "../../functions/registry.ts";
import type { Condition, Expr, Statement } from "../../tree/ast.ts";
import { anyOf, conjuncts, equationSides, integer, iverson, proposition, relate } from "../../tree/build.ts";
import { fingerprint, freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { parseGuard, parseRelation } from "../grammar/condition.ts";
import { hasOnlyStandardCalls } from "./guards.ts";

/** What a phrase claims, and the equations that only look like claims. */

/** One claim; `A iff B`, as an equation between truth values; or `A implies B`, as B with the domain A. */
export function parseClaims(cursor: Cursor): Statement[] {
  const operands = [parseRelation(cursor)];
  while (cursor.accept("or")) operands.push(parseRelation(cursor));
  let claim = anyOf(operands);
  const steps: Statement[] = [];
  while (cursor.at("iff", "implies")) {
    const isEquivalence = cursor.next().text.toLowerCase() === "iff";
    const next = parseGuard(cursor);
    steps.push(
      isEquivalence ? proposition(relate(iverson(claim), "=", iverson(next))) : proposition(next, claim),
    );
    claim = next;
  }
  if (steps.length > 0) return steps;
  // `c = Pi/2 = 1.57...` names c, and says of the rest that the digits are right.
  const parts = conjuncts(claim);
  const isNaming = equationSides(parts[0] as Condition)?.[0].kind === "variable";
  return (isNaming ? parts : [claim]).map((part) => proposition(part));
}

/** `i^2 = -1`. */
export const isImaginaryUnit = (left: Expr, right: Expr): left is Expr & { kind: "binary" } =>
  left.kind === "binary" &&
  left.op === "^" &&
  left.left.kind === "variable" &&
  fingerprint([left.right, right]) === fingerprint([integer(2n), integer(-1n)]);

/** After "where" or "with", whatever names nothing and gives no term is a condition: `where omega(n) = 2`. */
export function isRestriction(condition: Condition): boolean {
  const [left, right] = equationSides(condition) ?? [];
  if (freeVariables(condition).size === 0 || left?.kind === "variable") return false;
  if (!left || !right) return true;
  if (left.kind !== "call") return hasOnlyStandardCalls(condition);
  return left.name.length > 1 && hasOnlyStandardCalls(left) && freeVariables(right).size === 0;
}

/** In `... for n > 0 and a(0) = 1`, what follows "and" is a new statement. */
export function definesTerm(cursor: Cursor, part: Condition): boolean {
  const [left, right] = equationSides(part) ?? [];
  if (left?.kind !== "call" || !right || standardFunction(left.name, left.args.length)) return false;
  return (
    freeVariables(left).size === 0 ||
    freeVariables(right).size > 0 ||
    cursor.at("if", "for", "when", "otherwise")
  );
}

import type { Expr } from "../tree/ast.ts";

/** A factor of a product, and whether it stands below the line. */
export type Factor = readonly [factor: Expr, isBelow: boolean];

/** Signs and positive powers are left off: what matters is where a factor is 0. */
export function factorsOf(expr: Expr, isBelow = false): Factor[] {
  if (expr.kind === "negate") return factorsOf(expr.operand, isBelow);
  if (expr.kind !== "binary") return [[expr, isBelow]];
  const { op, left, right } = expr;
  if (op === "^" && right.kind === "integer" && right.value > 0n) return factorsOf(left, isBelow);
  if (op !== "*" && op !== "/") return [[expr, isBelow]];
  return [...factorsOf(left, isBelow), ...factorsOf(right, isBelow !== (op === "/"))];
}

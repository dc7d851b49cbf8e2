import type { Binary, Expr } from "./ast.ts";
import { binary, call, integer, plus } from "./build.ts";

/** Strict bounds, as in `0 <= k < m`, turned into the inclusive ones that a range has. */

/** Built by +, - and * from integers and the letters that stand for them unless they are defined. */
export function looksWhole(expr: Expr): boolean {
  if (expr.kind === "variable") return /^[a-df-sA-Z]$/.test(expr.name);
  if (expr.kind === "negate") return looksWhole(expr.operand);
  if (expr.kind !== "binary") return expr.kind === "integer";
  return ["+", "-", "*"].includes(expr.op) && looksWhole(expr.left) && looksWhole(expr.right);
}

function nextInteger(bound: Expr, op: "+" | "-"): Expr {
  if (bound.kind === "integer") return plus(bound, op === "+" ? 1n : -1n);
  if (looksWhole(bound)) return { kind: "binary", op, left: bound, right: integer(1n), rounds: true };
  return binary(op, call(op === "+" ? "floor" : "ceiling", bound), integer(1n));
}

/** The least integer above `bound`. */
export const justAbove = (bound: Expr): Expr => nextInteger(bound, "+");

/** The greatest integer below `bound`. */
export const justBelow = (bound: Expr): Expr => nextInteger(bound, "-");

/** `node` with other operands. A strict bound that no longer looks whole, as once m is n/2, is rounded. */
export const withOperands = (node: Binary, left: Expr, right: Expr): Expr =>
  node.rounds && !looksWhole(left) ? nextInteger(left, node.op as "+" | "-") : { ...node, left, right };

import type { Expr } from "./ast.ts";
import type { Pattern } from "./scope.ts";
import { freeVariables } from "./walk.ts";

/** The value of an expression in + - and * alone, with `name` at `value`; nothing for any other expression. */
function plainValue(expr: Expr, name?: string, value = 0n): bigint | undefined {
  if (expr.kind === "integer") return expr.value;
  if (expr.kind === "variable") return expr.name === name ? value : undefined;
  if (expr.kind === "negate") return combine(0n, "-", plainValue(expr.operand, name, value));
  if (expr.kind !== "binary") return undefined;
  return combine(plainValue(expr.left, name, value), expr.op, plainValue(expr.right, name, value));
}

function combine(x: bigint | undefined, op: string, y: bigint | undefined): bigint | undefined {
  if (x === undefined || y === undefined) return undefined;
  return op === "+" ? x + y : op === "-" ? x - y : op === "*" ? x * y : undefined;
}

/** The integer c for which `expr` is c times `name` plus something without `name`, if it plainly has that form. */
export function affineIn(expr: Expr, name: string): bigint | undefined {
  if (!freeVariables(expr).has(name)) return 0n;
  if (expr.kind === "variable") return 1n;
  if (expr.kind === "negate") return combine(0n, "-", affineIn(expr.operand, name));
  if (expr.kind !== "binary") return undefined;
  const { op, left, right } = expr;
  if (op !== "*") return combine(affineIn(left, name), op, affineIn(right, name));
  return (
    combine(plainValue(left), op, affineIn(right, name)) ??
    combine(affineIn(left, name), op, plainValue(right))
  );
}

/** `2*n + 1` or `3` as a pattern; nothing for anything else. */
export function patternOf(expr: Expr): Pattern | undefined {
  const [variable] = freeVariables(expr);
  const shift = plainValue(expr, variable);
  if (shift === undefined) return undefined;
  if (variable === undefined) return { scale: 0n, shift };
  const scale = affineIn(expr, variable);
  return scale ? { variable, scale, shift } : undefined;
}

import { build, type Expr } from "@seqcheck/formula";

export interface Factor {
  readonly expr: Expr;
  /** It divides. */
  readonly isBelow: boolean;
}

/** The factors of a product or quotient as written. A divisor's own divisors stay within it, since they must not be 0. */
export function factorsOf(expr: Expr, isBelow = false): Factor[] {
  if (expr.kind === "negate")
    return [{ expr: build.integer(-1n), isBelow }, ...factorsOf(expr.operand, isBelow)];
  if (expr.kind !== "binary" || !(expr.op === "*" || (expr.op === "/" && !isBelow)))
    return [{ expr, isBelow }];
  return [...factorsOf(expr.left, isBelow), ...factorsOf(expr.right, isBelow || expr.op === "/")];
}

export function productOf(factors: readonly Factor[]): Expr {
  const [first, ...rest] =
    factors[0]?.isBelow === false ? factors : [{ expr: build.integer(1n), isBelow: false }, ...factors];
  return rest.reduce(
    (product, { expr, isBelow }) => build.binary(isBelow ? "/" : "*", product, expr),
    (first as Factor).expr,
  );
}

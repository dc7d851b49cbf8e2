import {
  build,
  type Call,
  calls,
  type Expr,
  fingerprint,
  mapChildren,
  type Node,
  type Proposition,
  patternOf,
} from "@seqcheck/formula";

const { binary, equationSides, integer, proposition, relate } = build;

/** The degree of `expr` as a polynomial in `term`; infinite if it is none. */
function degree(expr: Expr, term: string): number {
  if (fingerprint(expr) === term) return 1;
  if (!calls(expr).some((other) => fingerprint(other) === term)) return 0;
  if (expr.kind === "negate") return degree(expr.operand, term);
  if (expr.kind !== "binary") return Infinity;
  const [left, right] = [degree(expr.left, term), degree(expr.right, term)];
  if (expr.op === "+" || expr.op === "-") return Math.max(left, right);
  return expr.op === "*" || (expr.op === "/" && right === 0) ? left + right : Infinity;
}

const replaced = (node: Node, term: string, value: Expr): Node =>
  fingerprint(node) === term ? value : mapChildren(node, (child) => replaced(child, term, value));

/** `(n+1)*a(n) - 2*(2*n-1)*a(n-1) = 0` as an equation for its furthest term, or for `term`. Any other equation is left as it is. */
export function solved(equation: Proposition, name: string, term?: Call): Proposition {
  const [left, right] = equationSides(equation.claim) ?? [];
  if (!left || !right || (term ? left === term : left.kind === "call")) return equation;
  const difference = binary("-", left, right);
  const shiftOf = ({ args }: Call) => (args[0] && patternOf(args[0])?.shift) ?? 0n;
  const [furthest] = (term ? [term] : calls(difference))
    .filter((term) => term.name === name)
    .sort((a, b) => Number(shiftOf(b) - shiftOf(a)));
  if (!furthest || degree(difference, fingerprint(furthest)) !== 1) return equation;
  const at = (value: bigint) => replaced(difference, fingerprint(furthest), integer(value)) as Expr;
  return proposition(
    relate(furthest, "=", binary("/", at(0n), binary("-", at(0n), at(1n)))),
    equation.domain,
  );
}

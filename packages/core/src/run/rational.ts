/** Generating functions that are plainly rational. */
import { P, type Polynomial } from "@seqcheck/exact";
import { type Binding, build, type Expr, fingerprint, isFixedSeries, patternOf } from "@seqcheck/formula";

const MOST_DEGREE = 2000;

export type RationalFunction = readonly [num: Polynomial, den: Polynomial];

function operate(
  op: string,
  [a, b]: RationalFunction,
  [c, d]: RationalFunction,
): RationalFunction | undefined {
  if (a.length + b.length + c.length + d.length > 2 * MOST_DEGREE) return undefined;
  if (op === "*") return [P.multiply(a, c), P.multiply(b, d)];
  if (op === "/") return P.isZero(c) ? undefined : [P.multiply(a, d), P.multiply(b, c)];
  const combine = op === "+" ? P.add : op === "-" ? P.subtract : undefined;
  return combine && [combine(P.multiply(a, d), P.multiply(c, b)), P.multiply(b, d)];
}

/** An expression in one variable as a quotient of polynomials, if it plainly is one. */
function asRationalFunction(expr: Expr): RationalFunction | undefined {
  if (expr.kind === "integer") return [P.constant(expr.value), P.ONE];
  if (expr.kind === "variable") return [P.X, P.ONE];
  if (expr.kind === "negate") return asRationalFunction(build.binary("-", build.integer(0n), expr.operand));
  const f = expr.kind === "binary" ? asRationalFunction(expr.left) : undefined;
  if (!f || expr.kind !== "binary") return undefined;
  if (expr.op !== "^") {
    const g = asRationalFunction(expr.right);
    return g && operate(expr.op, f, g);
  }
  const exponent = patternOf(expr.right);
  const size = Math.abs(Number(exponent?.shift));
  if (!exponent || exponent.variable || size * Math.max(1, ...f.map(P.degree)) > MOST_DEGREE)
    return undefined;
  return operate(exponent.shift < 0n ? "/" : "*", [P.ONE, P.ONE], [P.power(f[0], size), P.power(f[1], size)]);
}

/** The generating function of a sequence that is defined by nothing but a rational one. */
export function rationalSeriesOf(binding: Binding): RationalFunction | undefined {
  const [clause, other] = binding.kind === "definition" ? binding.clauses : [];
  const { body, when, patterns: [pattern] = [] } = clause ?? {};
  if (other || body?.kind !== "coefficient" || !isFixedSeries(body) || !pattern?.variable) return undefined;
  const n = build.variable(pattern.variable);
  const isWhole = !when || fingerprint(when) === fingerprint(build.relate(n, ">=", build.integer(0n)));
  const isPlain = pattern.scale === 1n && pattern.shift === 0n && fingerprint(body.index) === fingerprint(n);
  return isWhole && isPlain ? asRationalFunction(body.body) : undefined;
}

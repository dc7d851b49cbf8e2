/** The coefficients of a rational generating function. */
import { abs, toRational } from "@seqcheck/exact";
import { build, type Coefficient, type Expr, freeVariables } from "@seqcheck/formula";
import { outside, unreadable } from "../common/outside.ts";
import type { Reader } from "./reader.ts";
import { closedForm, type Form } from "./region.ts";

const { integer } = build;

/** Bounds on the degrees of a numerator and a denominator. */
type Degrees = readonly [above: number, below: number];

const MAX_DEGREE = 1000;
const NOT_RATIONAL = "a generating function that is not rational";

function degreesOf<O>(reader: Reader<O>, expr: Expr, x: string): Degrees {
  if (!freeVariables(expr).has(x)) return [0, 0];
  if (expr.kind === "variable") return [1, 0];
  if (expr.kind === "negate") return degreesOf(reader, expr.operand, x);
  if (expr.kind !== "binary" || expr.op === "mod") return unreadable(NOT_RATIONAL);
  const [p, q] = degreesOf(reader, expr.left, x);
  if (expr.op === "^") {
    const exponent = freeVariables(expr.right).has(x) ? undefined : reader.constant(expr.right);
    if (typeof exponent !== "bigint" || abs(exponent) > MAX_DEGREE) return unreadable(NOT_RATIONAL);
    const times = Number(abs(exponent));
    return exponent < 0n ? [times * q, times * p] : [times * p, times * q];
  }
  const [r, s] = degreesOf(reader, expr.right, x);
  if (expr.op === "*") return [p + r, q + s];
  return expr.op === "/" ? [p + s, q + r] : [Math.max(p + s, r + q), q + s];
}

/** Past the degree of P, the coefficients of P/Q satisfy a recurrence whose order is at most the degree of Q. */
export function readCoefficient<O>(reader: Reader<O>, node: Coefficient): Form<O> {
  const { region, scope } = reader;
  const { context } = region;
  const { variable, body } = node;
  if ([...freeVariables(body)].some((name) => name !== variable))
    outside("a generating function with a parameter");
  const [above, below] = degreesOf(reader, body, variable);
  if (!(above <= MAX_DEGREE && below <= MAX_DEGREE))
    outside(`a generating function of degree above ${MAX_DEGREE}`);
  const at = (n: bigint) => context.evaluator.value({ ...node, index: integer(n) }, scope);
  // If one coefficient exists then no denominator is 0, and all exist.
  at(0n);
  return region.sample(
    {
      key: `series ${context.idOf(body)} ${context.idOf(scope)}`,
      order: Math.max(1, below),
      range: { start: 0n, from: BigInt(above + 1) },
      term: (n) => toRational(at(n), "a proof"),
    },
    closedForm(region.integer(reader.value(node.index), "an index"), "an index"),
  );
}

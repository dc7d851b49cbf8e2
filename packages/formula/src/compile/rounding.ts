/**
 * Floors in integers alone, of rationals and of a square root or logarithm with rational steps around it.
 * For integers p and q > 0, floor((x + p)/q) = floor((floor(x) + p)/q); so each step can be moved outside
 * the floor, until only an integer multiple of the root or logarithm is left inside.
 */

import type { Binary, Expr } from "../tree/ast.ts";
import * as build from "../tree/build.ts";
import type { Scope } from "../tree/scope.ts";
import { standardName } from "./call.ts";
import type { Atom, Context } from "./code.ts";
import * as D from "./doubles.ts";
import { integer, rational } from "./expression.ts";
import * as F from "./fractions.ts";
import { bounds, isReal, logarithmBase } from "./reals.ts";

/** Bounds in doubles come first where they can save work. They settle nothing at an integer, or past 2^52. */
export function floor(expr: Expr, context: Context): Atom {
  const { code, scope } = context;
  const exactly = () => floorOfMultiple(code.one, expr, context);
  if (!isReal(expr, context) || asIrrational(expr, scope) || code.isLong) return exactly();
  const result = code.let(`${code.import(D.floor)}(${bounds(expr, context)})`);
  code.block(`if (Number.isNaN(${result}))`, () => code.line(`${result} = ${exactly()};`));
  return code.let(`narrow(${result})`);
}

export const ceiling = (expr: Expr, context: Context): Atom =>
  context.code.let(`-${floor(build.negate(expr), context)}`);

/** A square root, or a logarithm in a base other than e. */
interface Irrational {
  readonly of: Expr;
  readonly base?: Expr;
}

function asIrrational(expr: Expr, scope: Scope): Irrational | undefined {
  if (expr.kind === "binary" && expr.op === "/") {
    const [top, bottom] = [expr.left, expr.right].map((side) => side.kind === "call" && side);
    if (!top || !bottom) return undefined;
    const name = standardName(top, scope);
    const isChangeOfBase = (name === "log" || name === "ln") && name === standardName(bottom, scope);
    return isChangeOfBase ? { of: top.args[0] as Expr, base: bottom.args[0] } : undefined;
  }
  if (expr.kind !== "call") return undefined;
  const name = standardName(expr, scope) ?? "";
  const of = expr.args.at(-1) as Expr;
  if (name === "sqrt") return { of };
  const base = logarithmBase(expr, scope);
  return base && { of, base };
}

function hasIrrational(expr: Expr, scope: Scope): boolean {
  if (asIrrational(expr, scope)) return true;
  if (expr.kind === "negate") return hasIrrational(expr.operand, scope);
  return expr.kind === "binary" && (hasIrrational(expr.left, scope) || hasIrrational(expr.right, scope));
}

/** floor(factor * expr), for an integer factor. */
function floorOfMultiple(factor: Atom, expr: Expr, context: Context): Atom {
  const { code, scope } = context;
  if (!hasIrrational(expr, scope))
    return F.floor(code, F.multiply(code, F.whole(code, factor), rational(expr, context)));
  const irrational = asIrrational(expr, scope);
  if (irrational) return floorOfIrrational(factor, irrational, context);
  if (expr.kind === "negate") return floorOfMultiple(code.let(`-${factor}`), expr.operand, context);
  return floorOfOperation(factor, expr as Binary, context);
}

function floorOfOperation(factor: Atom, { op, left, right }: Binary, context: Context): Atom {
  const { code, scope } = context;
  if (op === "-") return floorOfMultiple(factor, build.binary("+", left, build.negate(right)), context);
  if (op === "^" || op === "mod") return code.giveUp();
  const [x, other] = op === "/" || hasIrrational(left, scope) ? [left, right] : [right, left];
  const y = rational(other, context);
  const { num, den } = F.multiply(code, F.whole(code, factor), op === "/" ? F.reciprocal(code, y) : y);
  if (op !== "+") return F.floor(code, { num: floorOfMultiple(num, x, context), den });
  const scaled = floorOfMultiple(F.times(code, factor, den), x, context);
  return F.floor(code, { num: code.let(`fit(${scaled} + ${num})`), den });
}

function floorOfIrrational(factor: Atom, { of, base }: Irrational, context: Context): Atom {
  const { code } = context;
  const x = integer(of, context);
  const b = base && integer(base, context);
  code.require(b ? `${b} >= 2 && ${x} >= 1` : `${x} >= 0`);
  if (factor === code.one) return code.let(b ? `floorLog(${b}, ${x})` : `floorSqrt(${x})`);
  // The size of the factor moves inside. If it is negative, the floor is minus a ceiling.
  const size = code.let(`${factor} < 0 ? -${factor} : ${factor}`);
  const inside = b ? code.let(`power(${x}, ${size})`) : F.times(code, F.times(code, size, size), x);
  const down = code.let(b ? `floorLog(${b}, ${inside})` : `floorSqrt(${inside})`);
  const isExact = `${b ? `power(${b}, ${down})` : `${down} * ${down}`} === ${inside}`;
  return code.let(`${factor} >= 0 ? ${down} : ${isExact} ? -${down} : -${down} - ${code.one}`);
}

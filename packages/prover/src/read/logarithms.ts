/** Logarithms have a form only where they are rounded, or exact. */

import { ceiling, floor, Q } from "@seqcheck/exact";
import { build, type Expr, standardFunction } from "@seqcheck/formula";
import * as C from "../common/closed.ts";
import { outside } from "../common/outside.ts";
import type { Reader } from "./reader.ts";
import { closedForm, constantForm, type Form } from "./region.ts";

const { integer } = build;

export interface Logarithm {
  /** Natural if absent. */
  readonly base?: Expr;
  readonly argument: Expr;
}

/** `expr` as a logarithm, if it is a call to one or has the form log(x)/log(b). */
export function logarithmIn<O>(reader: Reader<O>, expr: Expr): Logarithm | undefined {
  const { scope } = reader;
  if (expr.kind === "binary" && expr.op === "/" && expr.left.kind === "call") {
    const [above, below] = [logarithmIn(reader, expr.left), logarithmIn(reader, expr.right)];
    const areNatural = above && below && !above.base && !below.base;
    return areNatural ? { base: below.argument, argument: above.argument } : undefined;
  }
  if (expr.kind !== "call" || scope.lookup(expr.name, expr.args.length)) return undefined;
  const argument = expr.args.at(-1) as Expr;
  switch (standardFunction(expr.name, expr.args.length)?.name) {
    case "ln":
      return { argument };
    case "log":
      return { base: scope.logBase ? integer(scope.logBase) : undefined, argument };
    case "log2":
      return { base: integer(2n), argument };
    case "log10":
      return { base: integer(10n), argument };
    case "logb":
      return { base: expr.args[0], argument };
    default:
      return undefined;
  }
}

/** The floor of a logarithm, and a way to ask whether that is all of it. */
function floorOfLogarithm<O>(reader: Reader<O>, logarithm: Logarithm) {
  const { region } = reader;
  const base = logarithm.base && reader.constant(logarithm.base);
  if (typeof base !== "bigint" || base < 2n) outside("a logarithm whose base is not a fixed integer");
  const x = closedForm(reader.value(logarithm.argument), "the logarithm of something");
  if (region.isNegative({ closed: C.plus(x, -1n) })) outside("the logarithm of a number below 1");
  const whole = region.floorLog(base, x);
  const isExact = () => {
    const power = C.exponential(base, whole) ?? outside("a logarithm that is not rounded");
    return !region.isNegative({ closed: C.subtract(power, x) });
  };
  return { whole, isExact };
}

export function readLogarithm<O>(reader: Reader<O>, logarithm: Logarithm): Form<O> {
  const { whole, isExact } = floorOfLogarithm(reader, logarithm);
  return isExact() ? { closed: whole } : outside("a logarithm that is not rounded");
}

/** Whether a logarithm stands in `expr` under nothing but signs and the four operations. */
function hasLogarithm<O>(reader: Reader<O>, expr: Expr): boolean {
  if (expr.kind === "negate") return hasLogarithm(reader, expr.operand);
  if (expr.kind !== "binary") return logarithmIn(reader, expr) !== undefined;
  const isArithmetic = expr.op !== "^" && expr.op !== "mod";
  return isArithmetic && (hasLogarithm(reader, expr.left) || hasLogarithm(reader, expr.right));
}

/**
 * The floor or the ceiling of `expr`. Rounding moves inwards to a logarithm, past the addition of an integer
 * and past division by a positive integer.
 */
export function readRounded<O>(reader: Reader<O>, expr: Expr, way: "floor" | "ceiling"): Form<O> {
  const { region } = reader;
  const constant = reader.constant(expr);
  if (constant !== undefined)
    return constantForm({ floor, ceiling }[way](constant, region.context.evaluator.budget));
  const logarithm = logarithmIn(reader, expr);
  if (logarithm) {
    const { whole, isExact } = floorOfLogarithm(reader, logarithm);
    return { closed: way === "floor" || isExact() ? whole : C.plus(whole, 1n) };
  }
  const plainly = () => region[way](reader.value(expr));
  if (!hasLogarithm(reader, expr)) return plainly();
  const negated = (x: Expr) =>
    region.scale(readRounded(reader, x, way === "floor" ? "ceiling" : "floor"), -1n);
  if (expr.kind !== "binary") return expr.kind === "negate" ? negated(expr.operand) : plainly();

  const { op, left, right } = expr;
  const isLeft = hasLogarithm(reader, left);
  const [inner, other] = isLeft ? [left, right] : [right, left];
  if (op === "+" || op === "-") {
    const term = reader.value(other);
    if (!region.isInteger(term)) return plainly();
    if (op === "+") return region.add(readRounded(reader, inner, way), term);
    return isLeft ? region.subtract(readRounded(reader, inner, way), term) : region.add(term, negated(inner));
  }
  const factor = reader.constant(other);
  if (!Q.isRational(factor) || Q.sign(factor) <= 0 || (op === "/" && !isLeft)) return plainly();
  const scale = op === "/" ? Q.invert(factor) : factor;
  return Q.numerator(scale) === 1n
    ? region[way](region.scale(readRounded(reader, inner, way), scale))
    : plainly();
}

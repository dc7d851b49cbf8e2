import { type Budget, bitLength, floorMod, powerMod } from "@seqcheck/exact";
import type { Binary, Cases, Expr } from "../tree/ast.ts";
import { translateCall } from "./call.ts";
import type { Atom, Context } from "./code.ts";
import { truth } from "./condition.ts";
import * as F from "./fractions.ts";
import { translateBig } from "./loops.ts";

/** Writes the code for an expression. That code gives up wherever the value is not rational. */
export function rational(expr: Expr, context: Context): F.Fraction {
  const { code } = context;
  switch (expr.kind) {
    case "integer":
      return F.whole(code, code.literal(expr.value));
    case "decimal": {
      const [whole, fraction = ""] = expr.digits.split(".");
      return {
        num: code.literal(BigInt(whole + fraction)),
        den: code.literal(10n ** BigInt(fraction.length)),
      };
    }
    case "variable":
      return F.whole(code, context.variables.get(expr.name) ?? code.giveUp());
    case "negate":
      return F.negate(code, rational(expr.operand, context));
    case "binary":
      return binary(expr, context);
    case "call":
      return F.whole(code, translateCall(expr, context));
    case "big":
      return translateBig(expr, context);
    case "iverson":
      return F.whole(code, code.let(`${truth(expr.condition, context)} ? ${code.one} : ${code.zero}`));
    case "cases":
      return F.whole(code, cases(expr, context));
    case "coefficient":
      return F.whole(code, code.giveUp());
  }
}

/** The same, where the value must be an integer. */
export const integer = (expr: Expr, context: Context): Atom =>
  F.exactly(context.code, rational(expr, context));

/** Up to here, plain products are the quickest way to a power or to its remainder. */
const isSmallExponent = (expr: Expr): expr is Expr & { kind: "integer" } =>
  expr.kind === "integer" && expr.value <= 8n;

function binary({ op, left, right }: Binary, context: Context): F.Fraction {
  const { code } = context;
  if (op === "mod" && left.kind === "binary" && left.op === "^" && !isSmallExponent(left.right)) {
    const [x, y, m] = [left.left, left.right, right].map((operand) => integer(operand, context));
    code.require(`${y} >= 0 && ${m} >= 1`);
    return F.whole(code, code.let(`narrow(${code.import(remainderOfPower)}(${x}, ${y}, ${m}, budget))`));
  }
  const [x, y] = [rational(left, context), rational(right, context)];
  switch (op) {
    case "+":
    case "-":
      return F.add(code, x, op, y);
    case "*":
      return F.multiply(code, x, y);
    case "/":
      return F.multiply(code, x, F.reciprocal(code, y));
    case "^":
      return isSmallExponent(right)
        ? F.smallPower(code, x, right.value)
        : F.power(code, x, F.exactly(code, y));
    case "mod":
      return F.modulo(code, x, y);
  }
}

function remainderOfPower(
  x: number | bigint,
  y: number | bigint,
  m: number | bigint,
  budget: Budget,
): bigint {
  budget.spend(2 * bitLength(BigInt(y)));
  return powerMod(floorMod(BigInt(x), BigInt(m)), BigInt(y), BigInt(m));
}

function cases({ branches }: Cases, context: Context): Atom {
  const { code } = context;
  const [result, label] = [code.let(code.zero), code.name()];
  code.block(`${label}:`, () => {
    for (const { value, when } of branches) {
      code.block(`if (${when ? truth(when, context) : true})`, () => {
        code.line(`${result} = ${integer(value, context)}; break ${label};`);
      });
    }
    code.giveUp();
  });
  return result;
}

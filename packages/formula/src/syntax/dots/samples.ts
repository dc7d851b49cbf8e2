import {
  add,
  Budget,
  divide,
  equal,
  multiply,
  NoValue,
  negate,
  power,
  subtract,
  type Value,
} from "@seqcheck/exact";
import { standardFunction } from "../../functions/registry.ts";
import type { Expr } from "../../tree/ast.ts";
import { fingerprint } from "../../tree/walk.ts";

/**
 * Compares short terms, such as `x^0` and `1`, by their values at two points (Schwartz's test). A function is a
 * mere symbol, so that `F(1)` is not `F(2)`, unless it is one that people work out when they write a term.
 */

const WORKED_OUT = new Set(["factorial", "doublefactorial", "binomial", "sqrt", "floor"]);
const OPERATIONS = { "+": add, "-": subtract, "*": multiply, "/": divide, "^": power } as const;
const STEPS = 2_000;

/** FNV-1a. */
const hash = (text: string) =>
  [...text].reduce((h, c) => Math.imul(h ^ c.charCodeAt(0), 16_777_619) >>> 0, 2_166_136_261);

/** The letters of upper limits are the larger, so that `binomial(n, k)` is not 0. */
const valueOfLetter = (name: string, point: number) =>
  BigInt((/^[nN]$/.test(name) ? 61 : 11) + (hash(`${name}${point}${name}`) % 47));

function sample(expr: Expr, point: number, budget: Budget): Value {
  const at = (part: Expr) => sample(part, point, budget);
  if (expr.kind === "integer") return expr.value;
  if (expr.kind === "variable") return valueOfLetter(expr.name, point);
  if (expr.kind === "negate") return negate(at(expr.operand), budget);
  if (expr.kind === "binary" && expr.op !== "mod")
    return OPERATIONS[expr.op](at(expr.left), at(expr.right), budget);
  if (expr.kind !== "call" && expr.kind !== "binary")
    throw new NoValue("unsupported", "a term that is not short");
  const [name, args] =
    expr.kind === "call" ? [expr.name, expr.args.map(at)] : [expr.op, [at(expr.left), at(expr.right)]];
  const record = standardFunction(name, args.length);
  if (record && WORKED_OUT.has(record.name)) {
    const value = record.apply(args, budget);
    // `binomial(1, n)` and `binomial(0, n)` are both 0 here, and yet are two terms.
    if (value !== 0n || record.name !== "binomial") return value;
  }
  return BigInt(2 + (hash(`${point} ${name} ${args.join()}`) % 499));
}

export function agree(x: Expr, y: Expr): boolean {
  const budget = new Budget(STEPS);
  try {
    return [0, 1].every((point) => equal(sample(x, point, budget), sample(y, point, budget), budget));
  } catch (error) {
    // A term such as `x^(2^n)` is too large to sample.
    if (error instanceof NoValue) return fingerprint(x) === fingerprint(y);
    throw error;
  }
}

import type { Expr } from "../../tree/ast.ts";
import { binary, integer } from "../../tree/build.ts";
import { SERIES_LETTERS } from "../../tree/letters.ts";
import { freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { until } from "./brackets.ts";
import { atPrimary } from "./primary.ts";
import { parseProduct } from "./product.ts";

/** `[x^n] f`, `[x^n*y^k] f`, and `[x^n/n!] f`, which is n! times the coefficient. */

interface Monomial {
  readonly powers: readonly (readonly [variable: string, index: Expr])[];
  readonly divisors: readonly Expr[];
}

function monomialOf(expr: Expr): Monomial | undefined {
  const isLetter = (base: Expr): base is Expr & { kind: "variable" } =>
    base.kind === "variable" && SERIES_LETTERS.has(base.name);
  if (isLetter(expr)) return { powers: [[expr.name, integer(1n)]], divisors: [] };
  if (expr.kind !== "binary") return undefined;
  if (expr.op === "^")
    return isLetter(expr.left) ? { powers: [[expr.left.name, expr.right]], divisors: [] } : undefined;
  const left = monomialOf(expr.left);
  if (!left) return undefined;
  if (expr.op === "/") {
    const isNumber = !left.powers.some(([name]) => freeVariables(expr.right).has(name));
    return isNumber ? { ...left, divisors: [...left.divisors, expr.right] } : undefined;
  }
  const right = expr.op === "*" ? monomialOf(expr.right) : undefined;
  if (!right || right.powers.some(([name]) => left.powers.some(([other]) => other === name)))
    return undefined;
  return { powers: [...left.powers, ...right.powers], divisors: [...left.divisors, ...right.divisors] };
}

/** Starts after the opening bracket. Nothing if the brackets hold no monomial, or no series follows them. */
export function parseCoefficient(cursor: Cursor): Expr | undefined {
  const first = [0, 1, 2]
    .map((ahead) => cursor.peek(ahead).text)
    .find((text) => !/^(?:\(|\{|\\frac)$/.test(text));
  if (!SERIES_LETTERS.has(first ?? "")) return undefined;
  const written = until(cursor, "]");
  const monomial = monomialOf(written);
  const isPower = written.kind === "binary" && written.op === "^";
  if (!monomial || !(atPrimary(cursor) || (isPower && cursor.at("-")))) return undefined;
  const body = parseProduct(cursor);
  // `[x/2] x` is a floor.
  const hasExponent = monomial.powers.some(([, index]) => index.kind !== "integer" || index.value !== 1n);
  if (!isPower && !hasExponent && (monomial.divisors.length > 0 || !freeVariables(body).has(first ?? "")))
    return undefined;
  const coefficient = monomial.powers.reduceRight(
    (inner: Expr, [variable, index]): Expr => ({ kind: "coefficient", variable, index, body: inner }),
    body,
  );
  return monomial.divisors.reduce((product, divisor) => binary("*", divisor, product), coefficient);
}

import type { Expr } from "../../tree/ast.ts";
import { binary, call, integer, variable } from "../../tree/build.ts";
import { SERIES_LETTERS } from "../../tree/letters.ts";
import { freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";

/** Dots that end a power series or a continued fraction stand for `O(x^n)`: what is written fixes the rest. */

const order = (x: string, exponent: bigint): Expr => call("O", binary("^", variable(x), integer(exponent)));

/** The n of a term `c*x^n`. */
function degree(term: Expr, x: string): bigint | undefined {
  if (!freeVariables(term).has(x)) return 0n;
  if (term.kind === "variable") return 1n;
  if (term.kind === "negate") return degree(term.operand, x);
  if (term.kind !== "binary") return undefined;
  const [left, right] = [degree(term.left, x), degree(term.right, x)];
  if (left === undefined || right === undefined) return undefined;
  if (term.op === "^") return term.right.kind === "integer" ? left * term.right.value : undefined;
  return term.op === "*" ? left + right : term.op === "/" ? left - right : undefined;
}

/** What follows `1 + x + 2x^2`; nothing unless the powers of one letter rise from term to term. */
export function remainderOf(terms: readonly Expr[]): Expr | undefined {
  for (const x of SERIES_LETTERS) {
    const degrees = terms.map((term) => degree(term, x));
    if (terms.length < 2 || !degrees.every((n) => n !== undefined)) continue;
    if (degrees.every((n, i) => i === 0 || n > (degrees[i - 1] as bigint)))
      return order(x, (degrees.at(-1) as bigint) + 1n);
  }
  return undefined;
}

/** The letter of a continued fraction, if the cursor is two or more denominators deep and the last numerator has it. */
function letterOfFraction(cursor: Cursor): string | undefined {
  const [inner, outer] = cursor.openBrackets();
  const textAt = (i: number) => cursor.tokens[i]?.text ?? "";
  if (
    inner === undefined ||
    outer === undefined ||
    ![inner, outer].every((i) => /^[/}]$/.test(textAt(i - 1)))
  )
    return undefined;
  const level = cursor.tokens.slice(outer, inner).map(({ text }) => text);
  const isSign = (text: string, i: number) =>
    /^[+-]$/.test(text) &&
    !level
      .slice(i)
      .join("")
      .match(/^[^({]*[)}]/);
  const numerator = level.slice(level.findLastIndex(isSign) + 1);
  return numerator.findLast((text) => SERIES_LETTERS.has(text));
}

/** For the dots of `1/(1 - x/(1 - 2x/(1 - ...)))`: every numerator is a multiple of x. */
export function tailOfFraction(cursor: Cursor): Expr | undefined {
  const x = letterOfFraction(cursor);
  return x === undefined ? undefined : order(x, 1n);
}

/** For `numerator/...`, which is a multiple of the numerator. */
export function quotientByDots(cursor: Cursor, numerator: Expr): Expr {
  const x = letterOfFraction(cursor);
  const exponent = x === undefined ? undefined : degree(numerator, x);
  return x && exponent
    ? order(x, exponent)
    : cursor.fail("the terms around the dots follow no clear pattern");
}

import type { Expr } from "../../tree/ast.ts";
import { binary, call, negate } from "../../tree/build.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { ENDS_PRODUCT } from "../tokens/words.ts";
import { parseDifferentiated } from "./calculus.ts";
import { parsePrimary } from "./primary.ts";
import { tightly } from "./product.ts";
import { parseLowered, parseRaised } from "./scripts.ts";

/** What binds tighter than a product: a sign, a power, a factorial. */

export function parseSigned(cursor: Cursor): Expr {
  if (cursor.accept("-")) return negate(cursor.nested(() => parseSigned(cursor)));
  if (cursor.accept("+")) return cursor.nested(() => parseSigned(cursor));
  return parsePower(cursor);
}

export function parsePower(cursor: Cursor): Expr {
  const primary = parsePrimary(cursor);
  if (ENDS_PRODUCT.has(cursor.key) || cursor.key === "*") return primary;
  const fraction =
    primary.kind === "integer" && cursor.at("\\frac")
      ? cursor.attempt(() => parseProperFraction(cursor))
      : undefined;
  if (fraction) return binary("+", primary, fraction);
  const base = withFactorials(cursor, parseDifferentiated(cursor, parseLowered(cursor, primary)));
  if (!cursor.accept("^")) return base;
  if (cursor.latex) return withFactorials(cursor, parseRaised(cursor, base));
  const exponent = cursor.nested(() => parseSigned(cursor));
  const isGlued = exponent.kind === "integer" && cursor.adjacent && cursor.peek().type === "name";
  return binary("^", base, isGlued ? tightly(cursor, exponent) : exponent);
}

/** The second part of the mixed number `2\frac{1}{3}`. */
function parseProperFraction(cursor: Cursor): Expr | undefined {
  const fraction = parsePrimary(cursor);
  const [top, bottom] = fraction.kind === "binary" ? [fraction.left, fraction.right] : [];
  const isProper = top?.kind === "integer" && bottom?.kind === "integer" && top.value < bottom.value;
  return isProper && !cursor.at("^") && !cursor.prefers("multiplication") ? fraction : undefined;
}

function withFactorials(cursor: Cursor, operand: Expr): Expr {
  if (
    cursor.at("!=") &&
    cursor.adjacent &&
    !cursor.place.insideGuard &&
    cursor.source.startsWith("!", cursor.peek().offset)
  )
    cursor.fail('"!=" may be a factorial or "not equal": write "! =" or " != "');
  if (!cursor.accept("!")) return operand;
  return call(cursor.accept("!") ? "doublefactorial" : "factorial", operand);
}

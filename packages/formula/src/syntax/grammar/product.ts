import type { Expr } from "../../tree/ast.ts";
import { binary, call, integer } from "../../tree/build.ts";
import { calls, freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { type Item, type Operand, withoutDots } from "../dots/dots.ts";
import { quotientByDots } from "../dots/first-terms.ts";
import { DOTS, ENDS_PRODUCT } from "../tokens/words.ts";
import { atFactor } from "./juxtaposition.ts";
import { parsePower, parseSigned } from "./power.ts";

/** Products, quotients and remainders, with a sign between the factors or without. */

/** `\` is PARI's quotient. */
type Multiplication = "*" | "/" | "\\" | "mod";

export function parseProduct(cursor: Cursor): Expr {
  const first = parseSigned(cursor);
  if (ENDS_PRODUCT.has(cursor.key)) return first;
  const items: Item<Multiplication>[] = [{ op: "*", expr: first }];
  while (!ENDS_PRODUCT.has(cursor.key)) {
    if (cursor.at("/") && cursor.peek(1).text === "...") {
      cursor.position += 2;
      return quotientByDots(cursor, multiplied(cursor, items));
    }
    if (cursor.accept("*")) {
      if (cursor.atDifferential) break;
      items.push(cursor.accept(...DOTS) ? { op: "*" } : { op: "*", expr: parseSigned(cursor) });
    } else if (cursor.at("/", "\\"))
      items.push({ op: cursor.next().text as "/", expr: parseDivisor(cursor) });
    else if (cursor.accept("%")) items.push({ op: "mod", expr: parseSigned(cursor) });
    else if (cursor.at("mod", "modulo")) {
      if (cursor.prefers("looseMod")) break;
      cursor.next();
      items.push({ op: "mod", expr: multiplied(cursor, juxtaposed(cursor, parseSigned(cursor))) });
    } else if (!acceptJuxtaposed(cursor, items)) break;
  }
  return multiplied(cursor, withLastFactorWhole(cursor, items));
}

/** `1*2*...*n - 1` may lack the brackets of (n - 1). */
function withLastFactorWhole(cursor: Cursor, items: Item<Multiplication>[]): Item<Multiplication>[] {
  const last = items.at(-1)?.expr;
  const isOpen = last?.kind === "variable" && cursor.at("+", "-") && /^\d+$/.test(cursor.peek(1).text);
  if (!isOpen || items.every(({ expr }) => expr) || !cursor.prefers("otherPattern")) return items;
  return items.with(-1, { op: "*", expr: binary(cursor.next().text as "+" | "-", last, parsePower(cursor)) });
}

/** A factor or dots with no sign before them. In a range, and after a decimal, dots are no factor. */
function acceptJuxtaposed(cursor: Cursor, items: Item<Multiplication>[]): boolean {
  const isRange = () =>
    cursor.place.insideGuard && !calls(items.at(-1)?.expr ?? integer(0n)).some(({ subscript }) => subscript);
  const isDots = cursor.at("...") && !isRange() && !cursor.peek(-1).text.includes(".");
  // `(3)... a(n) = ...` starts with a label.
  const isLabel = () => !cursor.latex && items.length === 1 && !["(", "*"].includes(cursor.peek(1).text);
  if (isDots && !isLabel() && cursor.next()) items.push({ op: "*" });
  else if (atFactor(cursor)) items.push({ op: "*", expr: parsePower(cursor) });
  else return false;
  return true;
}

function juxtaposed(cursor: Cursor, first: Expr): Item<Multiplication>[] {
  const items: Item<Multiplication>[] = [{ op: "*", expr: first }];
  while (acceptJuxtaposed(cursor, items));
  return items;
}

function multiplied(cursor: Cursor, items: readonly Item<Multiplication>[]): Expr {
  const [first, ...rest] = withoutDots(cursor, items, "*");
  return rest.reduce(
    (left, { op, expr }) => {
      if (op === "mod") return remainder(cursor, left, expr);
      return op === "\\" ? call("floor", binary("/", left, expr)) : binary(op, left, expr);
    },
    (first as Operand).expr,
  );
}

/** `1/2n` is (1/2)n, but some mean 1/(2n). `1/(1-x)(1-2x)...(1-kx)` can mean nothing else. */
function parseDivisor(cursor: Cursor): Expr {
  const first = parseSigned(cursor);
  if (!atFactor(cursor) && !cursor.at("...")) return first;
  const dotted =
    cursor.hasAhead("...") &&
    cursor.attempt(() => {
      const items = juxtaposed(cursor, first);
      return items.every(({ expr }) => expr) ? undefined : multiplied(cursor, items);
    });
  return dotted || tightly(cursor, first);
}

export const tightly = (cursor: Cursor, first: Expr): Expr =>
  atFactor(cursor) && cursor.prefers("tightJuxtaposition")
    ? multiplied(cursor, juxtaposed(cursor, first))
    : first;

/** Is a factor of it written `a^(-1)`? */
function hasInverse(expr: Expr): boolean {
  if (expr.kind !== "binary") return false;
  const { op, left, right } = expr;
  if (op === "*") return hasInverse(left) || hasInverse(right);
  return op === "^" && left.kind !== "negate" && right.kind === "negate" && right.operand.kind === "integer";
}

const divides = (x: Expr, y: Expr) =>
  x.kind === "integer" && y.kind === "integer" && x.value > 1n && y.value % x.value === 0n;

/** `3^(-1) mod 7` is the inverse, 5. For `1/3 mod 7` that is one meaning of two. */
export function remainder(cursor: Cursor, left: Expr, modulus: Expr): Expr {
  // As it stands, `4*n mod 2` is a long way to write 0.
  const isOpenProduct = left.kind === "binary" && left.op === "*" && !cursor.bracketed.has(left);
  if (isOpenProduct && divides(modulus, left.left) && cursor.prefers("tightMod"))
    return binary("*", left.left, binary("mod", left.right, modulus));
  const isQuotient = left.kind === "binary" && left.op === "/";
  const mayInvert = isQuotient && (left.left.kind === "integer" || freeVariables(modulus).has("p"));
  const isUnit = modulus.kind === "integer" && modulus.value === 1n;
  const inverts = !isUnit && (hasInverse(left) || (mayInvert && cursor.prefers("modularInverse")));
  return inverts ? call("residue", left, modulus) : binary("mod", left, modulus);
}

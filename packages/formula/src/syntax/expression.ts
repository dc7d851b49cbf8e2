import type { Expr } from "../tree/ast.ts";
import { binary, call, integer, negate } from "../tree/build.ts";
import { calls, freeVariables } from "../tree/walk.ts";
import { parseDifferentiated } from "./calculus.ts";
import type { Cursor } from "./cursor.ts";
import { type Item, type Operand, withoutDots } from "./dots.ts";
import { quotientByDots } from "./first-terms.ts";
import { atFactor } from "./juxtaposition.ts";
import { parsePrimary } from "./primary.ts";
import { parseLowered, parseRaised } from "./scripts.ts";
import { stacked } from "./stacks.ts";
import { BITWISE } from "./words.ts";

/** Operators, loosest first: XOR, AND and OR; + and -; *, /, mod and juxtaposition; a sign; ^; !. */

type Term = Operand<"+" | "-">;
/** `\` is PARI's quotient. */
type Multiplication = "*" | "/" | "\\" | "mod";

/** The commonest ends of a product, which need no further look. */
const ENDS_PRODUCT = new Set(["", ..."+ - ) ] } , . .. = < <= > >=".split(" ")]);
const DOTS = ["...", ".."];

export function parseExpression(cursor: Cursor): Expr {
  let left = parseSum(cursor);
  if (ENDS_PRODUCT.has(cursor.key)) return left;
  while (cursor.reads("looseMod") && cursor.accept("mod", "modulo"))
    left = remainder(cursor, left, parseSum(cursor));
  if (cursor.at("choose", "\\over", "\\brace", "\\brack"))
    return stacked(cursor.next().text, left, parseSum(cursor));
  const word = cursor.peek().text;
  const bitwise = BITWISE.get(word);
  while (bitwise && cursor.peek().text === word) {
    cursor.next();
    const right = parseSum(cursor);
    if (isBareSum(cursor, left) || isBareSum(cursor, right))
      cursor.fail(`${word} beside + or - needs brackets`);
    left = call(bitwise, left, right);
  }
  return left;
}

export const isSum = (expr: Expr): boolean => expr.kind === "binary" && (expr.op === "+" || expr.op === "-");
const isBareSum = (cursor: Cursor, expr: Expr) => isSum(expr) && !cursor.bracketed.has(expr);

function parseSum(cursor: Cursor): Expr {
  const first = parseProduct(cursor);
  if (!cursor.at("+", "-")) return first;
  const items: Item<Term["op"]>[] = [{ op: "+", expr: first }];
  while (cursor.at("+", "-")) {
    const op = cursor.next().text as Term["op"];
    const isDots = cursor.accept(...DOTS);
    items.push(isDots ? { op } : { op, expr: parseProduct(cursor) });
    // `1 + 2 + ... n`
    if (isDots && atFactor(cursor)) items.push({ op: "+", expr: parseProduct(cursor) });
  }
  const terms = withoutDots(cursor, items, "+");
  for (let i = terms.length - 2; i >= 0; i--) {
    const { op, expr } = terms[i] as Term;
    if (!endsOpen(cursor, expr)) continue;
    const later = terms.splice(i + 1);
    terms[i] = { op, expr: absorb(cursor, expr, later) };
    terms.push(...later);
  }
  return addUp((terms[0] as Term).expr, terms.slice(1));
}

const addUp = (first: Expr, rest: readonly Term[]) =>
  rest.reduce((sum, { op, expr }) => binary(op, sum, expr), first);

/** Does it end in a sum, product or coefficient whose body has no closing bracket? */
function endsOpen(cursor: Cursor, expr: Expr): boolean {
  if (cursor.bracketed.has(expr)) return false;
  if (expr.kind === "negate") return endsOpen(cursor, expr.operand);
  if (expr.kind === "binary") return expr.op !== "^" && endsOpen(cursor, expr.right);
  return expr.kind === "big" || expr.kind === "coefficient";
}

/**
 * In `Sum_{k=1..n} k^2 + k`, the last k can only be the sum's. If `expr` ends in an unbracketed sum or product,
 * this moves into its body the `later` terms up to the last that has its variable.
 */
function absorb(cursor: Cursor, expr: Expr, later: Term[]): Expr {
  if (!endsOpen(cursor, expr)) return expr;
  if (expr.kind === "negate") return { ...expr, operand: absorb(cursor, expr.operand, later) };
  if (expr.kind === "binary") return { ...expr, right: absorb(cursor, expr.right, later) };
  if (expr.kind !== "big" && expr.kind !== "coefficient") return expr;
  const body = absorb(cursor, expr.body, later);
  const needed = later.findLastIndex((term) => freeVariables(term.expr).has(expr.variable)) + 1;
  const count =
    needed < later.length && expr.kind === "big" && cursor.prefers("wideBody") ? later.length : needed;
  return { ...expr, body: addUp(body, later.splice(0, count)) };
}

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
  return multiplied(cursor, items);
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

/** `3^(-1) mod 7` is the inverse, 5. For `1/3 mod 7` that is one meaning of two. */
function remainder(cursor: Cursor, left: Expr, modulus: Expr): Expr {
  const isQuotient = left.kind === "binary" && left.op === "/";
  const mayInvert = isQuotient && (left.left.kind === "integer" || freeVariables(modulus).has("p"));
  const isUnit = modulus.kind === "integer" && modulus.value === 1n;
  const inverts = !isUnit && (hasInverse(left) || (mayInvert && cursor.prefers("modularInverse")));
  return inverts ? call("residue", left, modulus) : binary("mod", left, modulus);
}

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

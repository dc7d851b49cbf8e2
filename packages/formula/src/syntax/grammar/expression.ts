import type { Expr } from "../../tree/ast.ts";
import { binary, call } from "../../tree/build.ts";
import { freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { type Item, type Operand, withoutDots } from "../dots/dots.ts";
import { BITWISE, DOTS, ENDS_PRODUCT } from "../tokens/words.ts";
import { atFactor } from "./juxtaposition.ts";
import { parseProduct, remainder } from "./product.ts";
import { stacked } from "./stacks.ts";

/** Operators, loosest first: XOR, AND and OR; + and -; *, /, mod and juxtaposition; a sign; ^; !. */

type Term = Operand<"+" | "-">;

export function parseExpression(cursor: Cursor): Expr {
  let left = parseSum(cursor);
  if (ENDS_PRODUCT.has(cursor.key)) return left;
  while (cursor.reads("looseMod") && cursor.accept("mod", "modulo"))
    left = remainder(cursor, left, parseSum(cursor));
  if (cursor.at("choose", "\\over", "\\brace", "\\brack")) {
    const [command, bottom] = [cursor.next().text, parseSum(cursor)];
    const isOpen =
      command === "choose" && !cursor.at(")", "}") && [left, bottom].some((part) => isBareSum(cursor, part));
    return isOpen ? cursor.fail('"choose" beside + or - needs brackets') : stacked(command, left, bottom);
  }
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

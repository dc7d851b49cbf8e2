import type { BinaryOp, Expr } from "../tree/ast.ts";
import { binary, call, negate } from "../tree/build.ts";
import { freeVariables } from "../tree/walk.ts";
import type { Cursor } from "./cursor.ts";
import { atPrimary, parsePrimary, parseScript } from "./primary.ts";
import { BITWISE } from "./words.ts";

/** Operators, loosest first: XOR, AND and OR; + and -; *, /, mod and juxtaposition; a sign; ^; !. */

interface Term {
  readonly op: "+" | "-";
  readonly expr: Expr;
}

export function parseExpression(cursor: Cursor): Expr {
  let left = parseSum(cursor);
  while (cursor.reads("looseMod") && cursor.accept("mod", "modulo"))
    left = binary("mod", left, parseSum(cursor));
  if (cursor.accept("choose")) return call("binomial", left, parseSum(cursor));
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

const isBareSum = (cursor: Cursor, expr: Expr) =>
  expr.kind === "binary" && (expr.op === "+" || expr.op === "-") && !cursor.bracketed.has(expr);

function parseSum(cursor: Cursor): Expr {
  const terms: Term[] = [{ op: "+", expr: parseProduct(cursor) }];
  while (cursor.at("+", "-"))
    terms.push({ op: cursor.next().text as Term["op"], expr: parseProduct(cursor) });
  for (let i = terms.length - 2; i >= 0; i--) {
    const { op, expr } = terms[i] as Term;
    const later = terms.splice(i + 1);
    terms[i] = { op, expr: absorb(cursor, expr, later) };
    terms.push(...later);
  }
  return addUp((terms[0] as Term).expr, terms.slice(1));
}

const addUp = (first: Expr, rest: readonly Term[]) =>
  rest.reduce((sum, { op, expr }) => binary(op, sum, expr), first);

/**
 * In `Sum_{k=1..n} k^2 + k`, the last k can only be the sum's. If `expr` ends in an unbracketed sum or product,
 * this moves into its body the `later` terms up to the last that has its variable.
 */
function absorb(cursor: Cursor, expr: Expr, later: Term[]): Expr {
  if (cursor.bracketed.has(expr)) return expr;
  if (expr.kind === "negate") return { ...expr, operand: absorb(cursor, expr.operand, later) };
  if (expr.kind === "binary" && expr.op !== "^") return { ...expr, right: absorb(cursor, expr.right, later) };
  if (expr.kind !== "big") return expr;
  const body = absorb(cursor, expr.body, later);
  const needed = later.findLastIndex((term) => freeVariables(term.expr).has(expr.variable)) + 1;
  const count = needed < later.length && cursor.prefers("wideBody") ? later.length : needed;
  return { ...expr, body: addUp(body, later.splice(0, count)) };
}

export function parseProduct(cursor: Cursor): Expr {
  let left = parseSigned(cursor);
  for (;;) {
    if (cursor.at("*", "/")) {
      const op = cursor.next().text as BinaryOp;
      const right = parseSigned(cursor);
      left = binary(op, left, op === "/" ? withJuxtaposed(cursor, right) : right);
    } else if (cursor.at("mod", "modulo")) {
      if (cursor.prefers("looseMod")) return left;
      cursor.next();
      left = binary("mod", left, juxtaposed(cursor, parseSigned(cursor)));
    } else if (atFactor(cursor)) left = binary("*", left, parsePower(cursor));
    else return left;
  }
}

/** Does a factor follow with no operator? A remark or a range in brackets is not one, nor is `2 3`. */
function atFactor(cursor: Cursor): boolean {
  if (cursor.peek().type === "number" && cursor.peek(-1).type === "number") return false;
  if (cursor.at("|")) return !cursor.insideBars && !cursor.insideGuard && closesBars(cursor);
  if (cursor.at("(") && !cursor.adjacent && holdsWords(cursor)) return false;
  if (cursor.at("(") && cursor.peek(1).text.startsWith("mod") && cursor.peek(2).text !== "(") return false;
  return atPrimary(cursor) && !cursor.at("if");
}

function closesBars(cursor: Cursor): boolean {
  for (let i = 1; cursor.peek(i).type !== "end" && ![",", "="].includes(cursor.peek(i).text); i++) {
    if (cursor.peek(i).text === "|") return true;
  }
  return false;
}

const WORDS_OF_A_CONDITION = new Set(["=", "<", ">", "<=", ">=", "!=", "==", "odd", "even", "for"]);

function holdsWords(cursor: Cursor): boolean {
  if (cursor.peek(1).text === "mod") return true;
  if (cursor.peek(1).text === "if") return false;
  for (let i = 1; !["(", ")", "{", "[", "\\cases", ""].includes(cursor.peek(i).text); i++) {
    if (WORDS_OF_A_CONDITION.has(cursor.peek(i).text)) return true;
  }
  return false;
}

function juxtaposed(cursor: Cursor, first: Expr): Expr {
  let product = first;
  while (atFactor(cursor)) product = binary("*", product, parsePower(cursor));
  return product;
}

/** `1/2n` is (1/2)n, but some mean 1/(2n). */
const withJuxtaposed = (cursor: Cursor, first: Expr): Expr =>
  atFactor(cursor) && cursor.prefers("tightJuxtaposition") ? juxtaposed(cursor, first) : first;

function parseSigned(cursor: Cursor): Expr {
  if (cursor.accept("-")) return negate(cursor.nested(() => parseSigned(cursor)));
  if (cursor.accept("+")) return cursor.nested(() => parseSigned(cursor));
  return parsePower(cursor);
}

export function parsePower(cursor: Cursor): Expr {
  const base = withFactorials(cursor, parsePrimary(cursor));
  if (!cursor.accept("^")) return base;
  if (cursor.latex) return withFactorials(cursor, binary("^", base, parseScript(cursor)));
  const exponent = cursor.nested(() => parseSigned(cursor));
  const glued = exponent.kind === "integer" && cursor.adjacent && cursor.peek().type === "name";
  return binary("^", base, glued ? withJuxtaposed(cursor, exponent) : exponent);
}

function withFactorials(cursor: Cursor, operand: Expr): Expr {
  if (
    cursor.at("!=") &&
    cursor.adjacent &&
    !cursor.insideGuard &&
    cursor.source.startsWith("!", cursor.peek().offset)
  ) {
    cursor.fail('"!=" may be a factorial or "not equal": write "! =" or " != "');
  }
  if (!cursor.accept("!")) return operand;
  return call(cursor.accept("!") ? "doublefactorial" : "factorial", operand);
}

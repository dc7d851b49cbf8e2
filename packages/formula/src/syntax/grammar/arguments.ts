import type { Expr } from "../../tree/ast.ts";
import { binary, call } from "../../tree/build.ts";
import { looksWhole } from "../../tree/strict.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { CLOSERS } from "../tokens/words.ts";
import { isSum, parseExpression } from "./expression.ts";
import { atFactor } from "./juxtaposition.ts";
import { parsePower } from "./power.ts";
import { atPrimary, parseScript } from "./primary.ts";
import { parseProduct } from "./product.ts";

/** The arguments of a function, with brackets and without. */

/** Expressions with commas between them. */
export function parseList(cursor: Cursor): Expr[] {
  const items: Expr[] = [];
  do items.push(cursor.enclosed(() => parseExpression(cursor)));
  while (cursor.accept(","));
  return items;
}

/** A list in brackets of any kind. */
export function parseArguments(cursor: Cursor): Expr[] {
  const closer = CLOSERS.get(cursor.peek().text) ?? cursor.expected("a bracket");
  cursor.next();
  const args = parseList(cursor);
  cursor.expect(closer);
  return args;
}

/** A number, a letter or a fraction, but no function or bracket: `\sin x \cos x` is two factors. */
function atSimpleFactor(cursor: Cursor): boolean {
  const { type, text } = cursor.peek();
  if (!atFactor(cursor)) return false;
  if (type !== "name") return type === "number" || text === "\\frac" || text === "\\sqrt";
  return cursor.isVariable(text) && !cursor.names.isOperator(text) && !cursor.names.takesOperand(text);
}

/** `first` times the factors that follow it with no operator, while `goesOn`. */
function extended(cursor: Cursor, first: Expr, goesOn: (cursor: Cursor) => boolean): Expr {
  let product = first;
  while (goesOn(cursor)) product = binary("*", product, parsePower(cursor));
  return product;
}

/** `\cos 2\pi n` takes all three factors. It may take fewer, or run on over `/` and brackets. */
function parseBare(cursor: Cursor, name: string): Expr {
  if (!atPrimary(cursor)) cursor.expected("an argument");
  const start = cursor.position;
  const first = parsePower(cursor);
  const isShort =
    atSimpleFactor(cursor) &&
    (name === "sqrt") !== cursor.prefers(name === "sqrt" ? "longArgument" : "shortArgument");
  const argument = isShort ? first : extended(cursor, first, atSimpleFactor);
  const mayGoOn = cursor.at("/", "*") || (cursor.at("(") && atFactor(cursor));
  if (!mayGoOn || !cursor.prefers("longArgument")) return argument;
  cursor.position = start;
  return parseProduct(cursor);
}

/** What follows `log` or `sin`: `(x)`, `x`, `2x`, or a power and then one of those. */
export function parseOperand(cursor: Cursor, name: string, ...before: Expr[]): Expr {
  if (cursor.accept("^")) {
    const exponent = parseScript(cursor);
    const isInverse =
      exponent.kind === "negate" && exponent.operand.kind === "integer" && exponent.operand.value === 1n;
    if (isInverse && cursor.names.isFunction(`arc${name}`)) return parseOperand(cursor, `arc${name}`);
    if (exponent.kind !== "integer" && exponent.kind !== "variable" && name !== "log" && name !== "ln")
      cursor.fail("write this power after the argument");
    if (exponent.kind === "negate") cursor.fail("write this power after the argument");
    return binary(
      "^",
      cursor.nested(() => parseOperand(cursor, name, ...before)),
      exponent,
    );
  }
  if (!CLOSERS.has(cursor.peek().text)) return call(name, ...before, parseBare(cursor, name));
  const isBase = name === "log" && cursor.at("[") && cursor.peek(2).text + cursor.peek(3).text === "](";
  const args = parseArguments(cursor);
  // Maple's `log[2](n)`.
  if (isBase && !cursor.latex) return call("logb", ...args, ...parseArguments(cursor));
  // `\sin (n+1)x`
  const mayGoOn = /^(?:sin|cos|tan|cot)/.test(name) && args.length === 1 && atSimpleFactor(cursor);
  const isMultiple = mayGoOn && cursor.latex && isSum(args[0] as Expr) && looksWhole(args[0] as Expr);
  if (mayGoOn && (isMultiple ? !cursor.prefers("shortArgument") : cursor.prefers("longArgument")))
    return call(name, extended(cursor, args[0] as Expr, atSimpleFactor));
  return call(name, ...before, ...args);
}

import { standardFunctionNamed, subscriptedFunction } from "../functions/registry.ts";
import type { Expr } from "../tree/ast.ts";
import { binary, call, integer, variable } from "../tree/build.ts";
import { freeVariables } from "../tree/walk.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression, parsePower } from "./expression.ts";
import { atPrimary, CLOSERS, parseScript } from "./primary.ts";
import { parseBig } from "./sums.ts";
import { BIG_OPERATORS } from "./words.ts";

export const bareName = (name: string): Expr => variable(name === "pi" ? "Pi" : name);

/** A variable, a call, or a sum or product over a range. */
export function parseName(cursor: Cursor): Expr {
  const name = cursor.next().text;
  const op = BIG_OPERATORS.get(name.toLowerCase());
  if (op === "sum" || op === "product") return parseBig(cursor, op);
  const big = op && cursor.attempt(() => parseBig(cursor, op));
  if (big) return big;
  if (/^hypergeom(etric)?(pfq)?$/i.test(name)) return parseHypergeometric(cursor);
  if (cursor.accept("_")) return parseSubscripted(cursor, name);
  if (cursor.at("'")) return parseDerivative(cursor, name);
  if (standardFunctionNamed(name).some((record) => record.bracketless) && !cursor.isBound(name)) {
    return parseOperand(cursor, (...args) => call(name, ...args));
  }
  const args = atArguments(cursor, name) && cursor.attempt(() => argumentsOf(cursor, name));
  return args ? call(name, ...args) : bareName(name);
}

function atArguments(cursor: Cursor, name: string): boolean {
  if (cursor.at("(")) return cursor.adjacent || cursor.isFunction(name) || !cursor.isVariable(name);
  if (cursor.at("[")) return cursor.adjacent && !cursor.isVariable(name);
  return (
    CLOSERS.has(cursor.peek().text) && standardFunctionNamed(name).length > 0 && !cursor.isVariable(name)
  );
}

/** Nothing for `n(n+1)`, which is a product: its name is a variable elsewhere, or inside the brackets. */
function argumentsOf(cursor: Cursor, name: string): Expr[] | undefined {
  const mayBeVariable = name.length === 1 && cursor.isVariable(name);
  const args = parseArguments(cursor);
  const [only, second] = args;
  if (!mayBeVariable || !only || second) return args;
  return cursor.isBound(name) && !freeVariables(only).has(name) ? args : undefined;
}

function parseArguments(cursor: Cursor): Expr[] {
  const closer = CLOSERS.get(cursor.next().text) as string;
  const args: Expr[] = [];
  do args.push(cursor.nested(() => parseExpression(cursor), { insideBars: false, insideGuard: false }));
  while (cursor.accept(","));
  cursor.expect(closer);
  return args;
}

/** What follows `log` or `sin`: `(x)`, `x`, `2x`, or a power and then one of those. */
function parseOperand(cursor: Cursor, apply: (...args: Expr[]) => Expr): Expr {
  if (cursor.accept("^")) {
    // A negative power would mean the inverse function.
    const exponent = parseScript(cursor);
    if (exponent.kind !== "integer") cursor.fail("write this power after the argument");
    return binary("^", parseOperand(cursor, apply), exponent);
  }
  if (CLOSERS.has(cursor.peek().text)) return apply(...parseArguments(cursor));
  if (!atPrimary(cursor)) cursor.expected("an argument");
  const first = parsePower(cursor);
  const multiple = first.kind === "integer" && cursor.atName && cursor.isVariable(cursor.peek().text);
  return apply(multiple ? binary("*", first, parsePower(cursor)) : first);
}

/** `log_2 n`, the name in `r_1(n)`, or the term `b_i`. */
function parseSubscripted(cursor: Cursor, name: string): Expr {
  const indices = cursor.at("{", "(") ? parseArguments(cursor) : [parseScript(cursor)];
  const [index, second] = indices as [Expr, ...Expr[]];
  const record = second ? undefined : subscriptedFunction(name);
  const numbered = !second && index.kind === "integer" ? `${name}_${index.value}` : undefined;
  if (record && !(numbered && cursor.isBound(numbered)) && atPrimary(cursor)) {
    return parseOperand(cursor, (...args) => call(record.name, index, ...args));
  }
  if (numbered && cursor.at("(") && cursor.adjacent) return call(numbered, ...parseArguments(cursor));
  return { ...call(name, ...indices), subscript: true };
}

/** `A'(x)` is `diff(A(x), x)`. */
function parseDerivative(cursor: Cursor, name: string): Expr {
  let order = 0;
  while (cursor.accept("'")) order++;
  cursor.expect("(");
  if (!cursor.atName) cursor.expected("the variable of the series");
  const x = variable(cursor.next().text);
  cursor.expect(")");
  let derivative = call(name, x);
  while (order-- > 0) derivative = call("diff", derivative, x);
  return derivative;
}

/** `hypergeom([a, b], [c], z)`. */
function parseHypergeometric(cursor: Cursor): Expr {
  const list = () => {
    if (!cursor.at("[", "{")) cursor.expected("a list such as [a, b]");
    const isEmpty = cursor.peek(1).text === CLOSERS.get(cursor.peek().text);
    const items = isEmpty && cursor.next() && cursor.next() ? [] : parseArguments(cursor);
    if (!cursor.accept(",", ";")) cursor.expected('","');
    return items;
  };
  cursor.expect("(");
  const [upper, lower] = [list(), list()];
  const z = parseExpression(cursor);
  cursor.expect(")");
  return call("pFq", integer(BigInt(upper.length)), z, ...upper, ...lower);
}

import type { Expr } from "../../tree/ast.ts";
import { binary, call, integer, variable } from "../../tree/build.ts";
import { SERIES_LETTERS } from "../../tree/letters.ts";
import { fingerprint, freeVariables, substitute } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { CLOSERS } from "../tokens/words.ts";
import { parseExpression } from "./expression.ts";
import { parseScript } from "./primary.ts";
import { parseProduct } from "./product.ts";

/** Derivatives and integrals of power series: `diff(f, x)`, and `integral(f, x)`, which runs from 0. */

/** A higher order is surely a slip, and would be a deep tree. */
const MAX_ORDER = 50n;

export function derivative(cursor: Cursor, f: Expr, x: Expr, order: Expr | bigint): Expr {
  const count = typeof order === "bigint" ? order : order.kind === "integer" ? order.value : undefined;
  if (count === undefined || count > MAX_ORDER)
    cursor.fail(`the order of a derivative must be a number up to ${MAX_ORDER}`);
  return count === 0n ? f : call("diff", derivative(cursor, f, x, count - 1n), x);
}

function countPrimes(cursor: Cursor): bigint {
  let order = 0n;
  while (cursor.accept("'")) order++;
  return order;
}

/** `A'(x)`, `P_n''(x)`, and the `y'` of a differential equation, where y is a function of x. */
export function parseDerivative(cursor: Cursor, name: string, indices: readonly Expr[] = []): Expr {
  const order = countPrimes(cursor);
  const isApplied = cursor.at("(") && cursor.peek(2).text === ")";
  if (!isApplied && !cursor.at("(") && indices.length === 0 && /^[yA-Z]$/.test(name))
    return derivative(cursor, variable(name), variable("x"), order);
  cursor.expect("(");
  if (!cursor.atName) cursor.expected("the variable of the series");
  const x = variable(cursor.next().text);
  cursor.expect(")");
  const f = { ...call(name, ...indices, x), ...(indices.length > 0 && { indices: indices.length }) };
  return derivative(cursor, f, x, order);
}

/** `(x*A(x))'`. */
export function parseDifferentiated(cursor: Cursor, f: Expr): Expr {
  if (!cursor.at("'") || !cursor.bracketed.has(f)) return f;
  const [x, other] = [...freeVariables(f)].filter((name) => SERIES_LETTERS.has(name));
  if (x === undefined || other !== undefined) cursor.fail("cannot tell the variable of this derivative");
  return derivative(cursor, f, variable(x), countPrimes(cursor));
}

/** The x of `dx`, which LaTeX has as two letters. */
function acceptDifferential(cursor: Cursor): Expr | undefined {
  const { text } = cursor.peek();
  if (/^d[xyztqu]$/.test(text)) return variable(cursor.next().text.charAt(1));
  if (text !== "d" || !SERIES_LETTERS.has(cursor.peek(1).text)) return undefined;
  cursor.next();
  return variable(cursor.next().text);
}

/** `d/dx f`, `(d^2/dx^2) f`, `dy/dx` and `\frac{d}{dx} f`; nothing for anything else. */
export function parseDifferentialOperator(cursor: Cursor): Expr | undefined {
  const opening = cursor.at("\\frac") ? 2 : cursor.at("(") ? 1 : 0;
  if (!/^d[yA-Z]?$/.test(cursor.peek(opening).text)) return undefined;
  return cursor.attempt(() => {
    cursor.position += opening;
    const letter = cursor.next().text.charAt(1);
    const order = cursor.accept("^") ? parseScript(cursor) : 1n;
    const named = letter || (/^[yA-Z]$/.test(cursor.peek().text) && cursor.next().text);
    const isApplied = named && cursor.at("(") && cursor.peek(2).text === ")";
    if (isApplied) cursor.position += 3;
    if (!(opening === 2 ? cursor.accept("}") && cursor.accept("{") : cursor.accept("/"))) return undefined;
    const x = acceptDifferential(cursor);
    if (!x) return undefined;
    if (cursor.accept("^")) parseScript(cursor);
    if (opening > 0) cursor.expect(opening === 2 ? "}" : ")");
    const f = named
      ? isApplied
        ? call(named, x)
        : variable(named)
      : cursor.nested(() => parseProduct(cursor));
    return derivative(cursor, f, x, order);
  });
}

/** The integral of `f` over `t`, if its limits are 0 and the variable of a series. */
export function integralFromZero(cursor: Cursor, f: Expr, t: Expr, from: Expr, x: Expr): Expr {
  const isSeries = x.kind === "variable" && SERIES_LETTERS.has(x.name) && t.kind === "variable";
  if (
    !isSeries ||
    from.kind !== "integer" ||
    from.value !== 0n ||
    (t.name !== x.name && freeVariables(f).has(x.name))
  )
    cursor.fail("only the integral of a series from 0 to its variable is read");
  return call("integral", substitute(f, new Map([[t.name, x]])), x);
}

/** `Integral_{t=0..x} f dt`, `\int_0^x f \, dt`, and `Integral f dx`, which the OEIS takes from 0. */
export function parseIntegral(cursor: Cursor): Expr {
  const isLowered = cursor.accept("_");
  const isDeclared = CLOSERS.has(cursor.peek().text) && cursor.peek(2).text === "=";
  const limits = isDeclared ? parseDeclaredLimits(cursor) : isLowered ? parseTexLimits(cursor) : undefined;
  if (!limits && cursor.latex) cursor.fail("an indefinite integral has no one value");
  const written = cursor.nested(() => parseExpression(cursor), { insideIntegral: true });
  const stated = acceptDifferential(cursor);
  const [f, above] = stated ? [written] : withoutDifferential(written);
  const t = stated ?? above ?? limits?.t ?? cursor.expected('"dx"');
  return limits ? integralFromZero(cursor, f, t, limits.from, limits.to) : call("integral", f, t);
}

/** `\frac{dt}{1-t}` as `1/(1-t)` and t. */
function withoutDifferential(f: Expr): [integrand: Expr, variable?: Expr] {
  if (f.kind !== "binary" || f.op !== "/") return [f];
  const [, letter] = /^d\*?([xyztqu])$/.exec([...freeVariables(f.left)].join("*")) ?? [];
  const isAlone =
    f.left.kind === "variable" ||
    fingerprint(f.left) === fingerprint(binary("*", variable("d"), variable(letter ?? "")));
  return letter && isAlone ? [{ ...f, left: integer(1n) }, variable(letter)] : [f];
}

interface Limits {
  readonly t?: Expr;
  readonly from: Expr;
  readonly to: Expr;
}

function parseDeclaredLimits(cursor: Cursor): Limits {
  const closer = CLOSERS.get(cursor.next().text) as string;
  const t = variable(cursor.next().text);
  cursor.expect("=");
  const from = cursor.nested(() => parseExpression(cursor), { insideGuard: true });
  if (!cursor.accept("..", "...", "to")) cursor.expected('".."');
  const to = parseExpression(cursor);
  cursor.expect(closer);
  return { t, from, to };
}

function parseTexLimits(cursor: Cursor): Limits {
  const from = parseScript(cursor);
  cursor.expect("^");
  return { from, to: parseScript(cursor) };
}

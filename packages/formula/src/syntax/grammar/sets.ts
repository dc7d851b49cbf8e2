import type { Chain, Condition, Expr } from "../../tree/ast.ts";
import { allOf, anyOf, has, integer, plus, relate } from "../../tree/build.ts";
import { Linear } from "../../tree/linear.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { CLOSERS, RELATION_SIGNS } from "../tokens/words.ts";
import { parseExpression } from "./expression.ts";
import { parseScript } from "./primary.ts";

/** Sets of values: `k = 1, 2, ..., n`, `k in {1, 3}`, `n in N`, `x in [0, 1)`. */

const both = (...conditions: Condition[]) => allOf(conditions) as Condition;

/** `index = from..to`, which under a sum declares an index. */
export function declaration(cursor: Cursor, from: Expr, index: Expr, to: Expr): Chain {
  const chain: Chain = { kind: "chain", operands: [from, index, to], relations: ["<=", "<="] };
  cursor.declarations.add(chain);
  return chain;
}

/** The value after the next comma or "or", unless it starts a relation or a case of its own. */
function nextValue(cursor: Cursor, fits: (value: Expr) => boolean): Expr | undefined {
  return cursor.attempt(() => {
    if (!cursor.atListComma && !cursor.at("or")) return undefined;
    cursor.next();
    cursor.accept("or");
    const value = parseExpression(cursor);
    const goesOn =
      RELATION_SIGNS.has(cursor.peek().text) ||
      cursor.at("if", "when", "otherwise", "else", "is", "in", "divides", "does", "|", "∤");
    return fits(value) && !goesOn ? value : undefined;
  });
}

/** Integers, or after `n` such as `n + 1`; the last may carry a modulus. */
export function parseValues(cursor: Cursor, first: Expr): Expr[] {
  const isAlike = (value: Expr): boolean =>
    value.kind === "binary" && value.op === "mod"
      ? isAlike(value.left)
      : Linear.of(value).minus(Linear.of(first)).isConstant;
  const values = [first];
  // Spares the second statement of `a(0) = 1, a(n) = ...` a reading as a value.
  if (cursor.peek(1).type === "name" && cursor.peek(2).text === "(") return values;
  for (let next = nextValue(cursor, isAlike); next; next = nextValue(cursor, isAlike)) values.push(next);
  return values;
}

/** `index` is one of `values`, or with dots after them, of their arithmetic progression. */
export function parseProgression(cursor: Cursor, index: Expr, values: readonly Expr[]): Condition {
  if (cursor.at(",") && cursor.peek(1).text.startsWith("..")) cursor.next();
  if (!cursor.accept("...", "..")) return anyOf(values.map((value) => relate(index, "=", value)));
  const [first, ...rest] = values as [Expr, ...Expr[]];
  const offsets = rest.map((value) => Linear.of(value).minus(Linear.of(first)).constant);
  const step = offsets[0] ?? 1n;
  if (step === 0n || offsets.some((offset, i) => offset !== step * BigInt(i + 1)))
    cursor.fail("expected equally spaced values before the dots");
  const bound = nextValue(cursor, () => true);
  const last = bound && (parseValues(cursor, bound).at(-1) as Expr);
  const [from, to] = step > 0n ? [first, last] : [last, first];
  const range = from && to ? declaration(cursor, from, index, to) : relate(index, from ? ">=" : "<=", first);
  const modulus = step < 0n ? -step : step;
  return modulus === 1n
    ? range
    : both(range, { kind: "congruence", left: index, right: first, modulus: integer(modulus) });
}

/** What follows the letter of a set in `N_0`, `N^*`, `Z^+` and `Z_{>=2}`. */
function parseRestriction(cursor: Cursor, subject: Expr): Condition | undefined {
  if (!cursor.accept("_", "^")) return undefined;
  const isBraced = cursor.accept("{");
  const relation = cursor.at(">", ">=") ? (cursor.next().text as ">" | ">=") : ">=";
  const bound = cursor.accept("+", "*")
    ? relate(subject, ">", integer(0n))
    : relate(subject, relation, parseScript(cursor));
  if (isBraced) cursor.expect("}");
  return bound;
}

function parseInterval(cursor: Cursor, subject: Expr): Condition {
  const lower = cursor.next().text === "[" ? "<=" : "<";
  const from = parseExpression(cursor);
  // `[n]` is the set of 1 to n.
  if (lower === "<=" && cursor.accept("]")) return declaration(cursor, integer(1n), subject, from);
  const isRange = cursor.accept("..", "...");
  if (!isRange) cursor.expect(",");
  const to = parseExpression(cursor);
  if (!cursor.at("]", ")")) cursor.expected('"]" or ")"');
  const upper = cursor.next().text === "]" ? "<=" : "<";
  if (isRange) return declaration(cursor, from, subject, to);
  return { kind: "chain", operands: [from, subject, to], relations: [lower, upper] };
}

/** Python's `range(n)` and `range(1, n)`, which leave out their end. */
function parsePythonRange(cursor: Cursor, subject: Expr): Condition {
  cursor.expect("(");
  const first = parseExpression(cursor);
  const [from, end] = cursor.accept(",") ? [first, parseExpression(cursor)] : [integer(0n), first];
  cursor.expect(")");
  return declaration(cursor, from, subject, Linear.of(plus(end, -1n)).toExpr());
}

/** What follows "in". */
export function parseMembership(cursor: Cursor, subject: Expr): Condition {
  if (cursor.accept("N"))
    return (
      parseRestriction(cursor, subject) ??
      relate(subject, ">=", integer(cursor.prefers("positiveNaturals") ? 1n : 0n))
    );
  if (cursor.at("Z", "R")) {
    const kind = has(cursor.next().text === "Z" ? "integer" : "real", subject);
    return allOf([kind, parseRestriction(cursor, subject)]) as Condition;
  }
  if (cursor.accept("range")) return parsePythonRange(cursor, subject);
  if (cursor.at("[", "(")) return parseInterval(cursor, subject);
  const closer = CLOSERS.get(cursor.peek().text) ?? cursor.expected("a set such as Z, N, R or {1, ..., n}");
  cursor.next();
  const values = [parseExpression(cursor)];
  if (cursor.accept("..")) {
    const range = declaration(cursor, values[0] as Expr, subject, parseExpression(cursor));
    cursor.expect(closer);
    return range;
  }
  for (let next = nextValue(cursor, () => true); next; next = nextValue(cursor, () => true))
    values.push(next);
  const isSpaced = values.every((value) => Linear.of(value).minus(Linear.of(values[0] as Expr)).isConstant);
  if (!isSpaced && !cursor.at(closer)) cursor.expected(`"${closer.slice(-1)}"`);
  const members = parseProgression(cursor, subject, values);
  cursor.expect(closer);
  return members;
}

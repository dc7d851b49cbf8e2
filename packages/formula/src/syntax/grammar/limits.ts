import type { Condition, Expr } from "../../tree/ast.ts";
import { conjuncts, equationSides, has, integer, relate, variable } from "../../tree/build.ts";
import { fingerprint } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { CLOSERS } from "../tokens/words.ts";
import { parseGuard } from "./condition.ts";
import { parseExpression } from "./expression.ts";
import { parseScript } from "./primary.ts";
import { declaration } from "./sets.ts";

/** The limits of a sum, in each spelling, as a list of conditions. */

export const takeVariable = (cursor: Cursor): Expr =>
  cursor.atName ? variable(cursor.next().text) : cursor.expected("the name of an index");

function afterComma(cursor: Cursor): Expr {
  cursor.expect(",");
  return parseExpression(cursor);
}

/** `k` or `j, k` with no limits: every integer. */
function parseBareIndices(cursor: Cursor, end: string): Condition[] | undefined {
  const indices = [takeVariable(cursor)];
  while (cursor.accept(",")) indices.push(takeVariable(cursor));
  return cursor.at(end) ? indices.map((index) => has("integer", index)) : undefined;
}

/** PARI's `k=0, n`. */
function parseCommaRange(cursor: Cursor, end: string): Condition[] | undefined {
  const index = takeVariable(cursor);
  if (!cursor.accept("=")) return undefined;
  const from = cursor.nested(() => parseExpression(cursor), { insideGuard: true });
  if (!cursor.at(",")) return undefined;
  const range = declaration(cursor, from, index, afterComma(cursor));
  return cursor.at(end) ? [range] : undefined;
}

/** Conditions up to `end`, perhaps after the name of their index: `k: 0 <= k <= n`. */
export function parseLimits(cursor: Cursor, end: string): Condition[] {
  const bare = end !== "," && cursor.attempt(() => parseBareIndices(cursor, end));
  if (bare) return bare;
  const { text } = cursor.peek();
  const isRepeated = [2, 4].some((ahead) => cursor.peek(ahead).text === text);
  const isNamed =
    cursor.atName && (cursor.peek(1).text === ":" || (cursor.peek(1).text === "," && isRepeated));
  const named = isNamed ? [has("integer", takeVariable(cursor))] : [];
  if (named[0] && cursor.next()) cursor.declarations.add(named[0]);
  return [
    ...named,
    ...(cursor.attempt(() => parseCommaRange(cursor, end)) ?? conjuncts(parseGuard(cursor, true))),
  ];
}

/** `k=0` below the sign and `to` above it. With `j,k=0`, both indices have that range. */
export function withUpperLimit(cursor: Cursor, conditions: readonly Condition[], to: Expr): Condition[] {
  const startOf = (condition: Condition | undefined) => {
    if (condition?.kind !== "chain" || condition.relations.join() !== ">=")
      return condition && equationSides(condition);
    return condition.operands;
  };
  const [, from] = startOf(conditions[0]) ?? [];
  if (!from) cursor.fail("expected a lower limit such as k=0");
  return conditions.map((condition) => {
    const [index, start] = startOf(condition) ?? [];
    const isLimited = start && fingerprint(start) === fingerprint(from);
    return isLimited && index?.kind === "variable" ? declaration(cursor, from, index, to) : condition;
  });
}

/** `_{k=0}^n`, `^n_{k=0}`, `_k`, and `{k=0..n}` or `(k=0..n)`, of which there may be several. */
export function parseScripts(cursor: Cursor): Condition[] {
  const above = cursor.accept("^") ? parseScript(cursor) : undefined;
  const isLowered = cursor.accept("_");
  const closer = CLOSERS.get(cursor.peek().text);
  if (!closer && isLowered) return [has("integer", takeVariable(cursor))];
  if (!closer) cursor.expected("a range in braces, as in Sum_{k=1..n}");
  cursor.next();
  // In `sum(k, k=1..n)` the first k is the body, and `max(j, k)` has no range.
  const isBody = cursor.peek(1).text === ":" || (closer === ")" && cursor.peek(1).text === ",");
  if (!isLowered && (isBody || cursor.attempt(() => parseBareIndices(cursor, closer))))
    cursor.fail("expected a range");
  const conditions = cursor.enclosed(() => parseLimits(cursor, closer));
  cursor.expect(closer);
  const to = above ?? (cursor.accept("^") ? parseScript(cursor) : undefined);
  if (to) return withUpperLimit(cursor, conditions, to);
  const hasMore = !cursor.latex && cursor.at("{") && cursor.peek(2).text === "=";
  return hasMore ? [...conditions, ...parseScripts(cursor)] : conditions;
}

/** Mathematica's `{k, 0, n}`, `{k, n}`, `{k, 1, n, 2}` and `{d, Divisors[n]}`; SymPy's `(k, 0, n)`; Maxima's `k, 0, n`. */
export function parseIterator(cursor: Cursor): Condition[] {
  const closer = CLOSERS.get(cursor.peek().text);
  if (closer) cursor.next();
  const index = takeVariable(cursor);
  const values = [afterComma(cursor)];
  while (cursor.at(",") && values.length < (closer ? 3 : 2)) values.push(afterComma(cursor));
  if (closer) cursor.expect(closer);
  const [from, to, step] = values as [Expr, ...Expr[]];
  if (!to) {
    if (closer !== "}") cursor.expected('"," and an upper limit');
    const of = from.kind === "call" && /^divisors$/i.test(from.name) ? from.args[0] : undefined;
    return [of ? relate(index, "divides", of) : declaration(cursor, integer(1n), index, from)];
  }
  const range = declaration(cursor, from, index, to);
  if (!step) return [range];
  if (step.kind !== "integer" || step.value === 0n) cursor.fail("expected a positive integer as the step");
  return [range, { kind: "congruence", left: index, right: from, modulus: step }];
}

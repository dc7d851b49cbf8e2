import type { Expr } from "../../tree/ast.ts";
import { call, integer } from "../../tree/build.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { CLOSERS, COMMA } from "../tokens/words.ts";
import { parseList } from "./arguments.ts";
import { parseExpression } from "./expression.ts";

/** Hypergeometric series. Each spelling becomes `pFq(p, z, ...upper, ...lower)`. */

const SEMICOLON = new Set([";"]);

const pFq = (upper: readonly Expr[], lower: readonly Expr[], z: Expr) =>
  call("pFq", integer(BigInt(upper.length)), z, ...upper, ...lower);

/** Parameters in brackets, or up to a semicolon. None is written `[]`, `-` or nothing. */
function parseParameters(cursor: Cursor): Expr[] {
  const isListed =
    CLOSERS.has(cursor.peek().text) &&
    (cursor.at("[", "{") ? true : cursor.peek(cursor.closing(0) + 1).text === ";");
  const closer = isListed ? CLOSERS.get(cursor.next().text) : undefined;
  if (cursor.at("-") && cursor.peek(1).text === ";") cursor.next();
  const parameters = cursor.at(closer ?? ";") ? [] : parseList(cursor);
  if (closer) cursor.expect(closer);
  if (!cursor.accept(";") && !(closer && cursor.accept(","))) cursor.expected('";"');
  return parameters;
}

/** Inside the brackets: `[a, b], [c], z`, or `a, b; c; z`; or `a, b, c, z` if the name has the `counts`. */
export function parseHypergeometric(cursor: Cursor, counts?: readonly [p: number, q: number]): Expr {
  const isFlat = counts && !cursor.at("[", "{") && !cursor.encloses(SEMICOLON, -1);
  const flat = isFlat ? parseList(cursor) : [];
  const upper = isFlat ? flat.slice(0, counts[0]) : parseParameters(cursor);
  const lower = isFlat ? flat.slice(counts[0], -1) : parseParameters(cursor);
  if (
    counts &&
    (upper.length !== counts[0] || lower.length !== counts[1] || (isFlat && flat.length === counts[0]))
  )
    cursor.fail(`expected ${counts[0]} upper and ${counts[1]} lower parameters`);
  return pFq(upper, lower, flat.at(-1) ?? parseExpression(cursor));
}

/** `2F1(a, b; c; z)`, `{}_2F_1(a, b; c; z)` and `F(a, b; c; z)`; nothing for anything else. */
export function parseHypergeometricSymbol(cursor: Cursor): Expr | undefined {
  if (!cursor.at("F", "{", "_") && !/^F/.test(cursor.peek(1).text)) return undefined;
  const texts = cursor.tokens.slice(cursor.position, cursor.position + MAX_SYMBOL).map(({ text }) => text);
  const length = texts.findIndex((text) => text === "(" || text === "[");
  const symbol = /^(?:(?:\{\})?_?\{?(\d)\}?F_?\{?(\d)\}?|F)$/.exec(texts.slice(0, length).join(""));
  if (length < 0 || !symbol) return undefined;
  const counts = symbol[1] ? ([Number(symbol[1]), Number(symbol[2])] as const) : undefined;
  const hasLists = cursor.encloses(SEMICOLON, length) || (counts && cursor.encloses(COMMA, length));
  if (!hasLists) return undefined;
  cursor.position += length;
  const closer = CLOSERS.get(cursor.next().text) as string;
  const series = cursor.enclosed(() => parseHypergeometric(cursor, counts));
  cursor.expect(closer);
  return series;
}

/** The tokens of `{}_{2}F_{1}(`. */
const MAX_SYMBOL = 12;

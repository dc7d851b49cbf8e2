import type { Expr } from "../../tree/ast.ts";
import { binary, call, integer } from "../../tree/build.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { parseBraces, parseGroup, parseRoundBrackets, parseSquareBrackets, until } from "./brackets.ts";
import { parseDifferentialOperator } from "./calculus.ts";
import { parseIf, parseRows } from "./cases.ts";
import { parseHypergeometricSymbol } from "./hypergeometric.ts";
import { parseMatrixRows } from "./matrices.ts";
import { bareName, parseName } from "./name.ts";
import { stacked } from "./stacks.ts";
import { parseCount } from "./sums.ts";

/** Numbers, names, and everything that is closed on both sides. */

type Form = (cursor: Cursor) => Expr;

const stack =
  (command: string): Form =>
  (cursor) =>
    stacked(command, parseScript(cursor), parseScript(cursor));

/** By their first token. The modules import each other, so each entry waits to be called. */
const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ["(", (cursor) => parseRoundBrackets(cursor)],
  ["{", (cursor) => parseGroup(cursor)],
  ["\\{", (cursor) => parseBraces(cursor)],
  ["[", (cursor) => parseSquareBrackets(cursor)],
  ["⌊", (cursor) => call("floor", until(cursor, "⌋"))],
  ["⌈", (cursor) => call("ceiling", until(cursor, "⌉"))],
  ["|", parseBars],
  ["#", (cursor) => parseCount(cursor)],
  ["\\frac", stack("\\over")],
  ["\\binom", stack("choose")],
  ["\\cycles", stack("\\brack")],
  ["\\subsets", stack("\\brace")],
  ["\\sqrt", parseRoot],
  ["\\cases", (cursor) => parseRows(cursor)],
  ["\\matrix", (cursor) => parseMatrixRows(cursor)],
  ["if", (cursor) => parseIf(cursor)],
]);

const COLON = new Set([":"]);
const ENDS_OPERAND = new Set(["", ..."+ - * ) ] } , . .. = < <= > >= !".split(" ")]);

export const atPrimary = (cursor: Cursor): boolean =>
  cursor.peek().type === "number" || cursor.atName || FORMS.has(cursor.peek().text);

export function parsePrimary(cursor: Cursor): Expr {
  const { type, text } = cursor.peek();
  // Most operands are a number or a letter before an operator, and are spared every test below.
  const isPlain =
    (type === "number" || (type === "name" && text.length === 1)) && ENDS_OPERAND.has(cursor.peek(1).text);
  const special = isPlain
    ? undefined
    : (parseHypergeometricSymbol(cursor) ?? parseDifferentialOperator(cursor));
  if (special) return special;
  if (isPlain && type === "name") return bareName(cursor.next().text);
  if (type === "number") {
    cursor.next();
    return text.includes(".") ? { kind: "decimal", digits: text } : integer(BigInt(text));
  }
  if (cursor.atName) return cursor.nested(() => parseName(cursor));
  const form = FORMS.get(text) ?? cursor.expected("a number, a name or a bracket");
  cursor.next();
  const expr = cursor.nested(() => form(cursor));
  if (expr.kind !== "coefficient" || text !== "[") cursor.bracketed.add(expr);
  return expr;
}

/** What follows ^ or _, or is given to a LaTeX command: one name, one number or one group. */
export function parseScript(cursor: Cursor): Expr {
  if (cursor.atName) return bareName(cursor.next().text);
  if (!cursor.accept("{")) return parsePrimary(cursor);
  const expr = until(cursor, "}");
  cursor.bracketed.add(expr);
  return expr;
}

/** An absolute value, or the size of a set. */
function parseBars(cursor: Cursor): Expr {
  if (!cursor.at("{", "\\{") || !cursor.encloses(COLON)) return call("abs", until(cursor, "|"));
  const size = parseCount(cursor);
  cursor.expect("|");
  return size;
}

function parseRoot(cursor: Cursor): Expr {
  if (!cursor.accept("[")) return call("sqrt", parseScript(cursor));
  const degree = until(cursor, "]");
  return binary("^", parseScript(cursor), binary("/", integer(1n), degree));
}

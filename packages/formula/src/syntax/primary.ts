import type { Cases, Expr } from "../tree/ast.ts";
import { binary, call, integer } from "../tree/build.ts";
import { parseCondition, parseGuard } from "./condition.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression, parseProduct } from "./expression.ts";
import { bareName, parseName } from "./name.ts";

/** Numbers, names, and everything that is closed on both sides. */

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ["\\{", "\\}"],
]);

const FORMS: ReadonlyMap<string, (cursor: Cursor) => Expr> = new Map<string, (cursor: Cursor) => Expr>([
  ["(", (cursor) => until(cursor, ")")],
  ["{", (cursor) => until(cursor, "}")],
  ["\\{", (cursor) => until(cursor, "\\}")],
  ["[", parseSquareBrackets],
  ["⌊", (cursor) => call("floor", until(cursor, "⌋"))],
  ["⌈", (cursor) => call("ceiling", until(cursor, "⌉"))],
  ["|", (cursor) => call("abs", until(cursor, "|"))],
  ["\\frac", (cursor) => binary("/", parseScript(cursor), parseScript(cursor))],
  ["\\binom", (cursor) => call("binomial", parseScript(cursor), parseScript(cursor))],
  ["\\sqrt", parseRoot],
  ["\\cases", parseCases],
  ["if", parseIf],
]);

export const atPrimary = (cursor: Cursor): boolean =>
  cursor.peek().type === "number" || cursor.atName || FORMS.has(cursor.peek().text);

export function parsePrimary(cursor: Cursor): Expr {
  const { type, text } = cursor.peek();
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
  return cursor.atName ? bareName(cursor.next().text) : parsePrimary(cursor);
}

function until(cursor: Cursor, closer: string): Expr {
  const inner = cursor.nested(() => parseExpression(cursor), {
    insideBars: closer === "|",
    insideGuard: false,
  });
  cursor.expect(closer);
  return inner;
}

function parseRoot(cursor: Cursor): Expr {
  if (!cursor.accept("[")) return call("sqrt", parseScript(cursor));
  const degree = until(cursor, "]");
  return binary("^", parseScript(cursor), binary("/", integer(1n), degree));
}

const SERIES_VARIABLES = ["x", "y", "z", "t", "q", "u", "w"];

/** `[x^n] f`, Iverson's `[n > 0]`, or grouping. */
function parseSquareBrackets(cursor: Cursor): Expr {
  const { text } = cursor.peek();
  const coefficient = cursor.attempt((): Expr | undefined => {
    if (!SERIES_VARIABLES.includes(text) || cursor.peek(1).text !== "^") return undefined;
    const power = until(cursor, "]");
    if (power.kind !== "binary" || power.op !== "^" || !(atPrimary(cursor) || cursor.at("-")))
      return undefined;
    return { kind: "coefficient", variable: text, index: power.right, body: parseProduct(cursor) };
  });
  if (coefficient) return coefficient;
  const inner = cursor.attempt(() => until(cursor, "]"));
  if (inner) return cursor.prefers("floorBrackets") ? call("floor", inner) : inner;
  const condition = cursor.nested(() => parseCondition(cursor), { insideBars: false, insideGuard: true });
  cursor.expect("]");
  return { kind: "iverson", condition };
}

/** `if C then X else Y`, or PARI's `if(C, X, Y)`. */
function parseIf(cursor: Cursor): Expr {
  const pari = cursor.attempt((): Cases => {
    cursor.expect("(");
    const when = cursor.nested(() => parseCondition(cursor), { insideGuard: true });
    cursor.expect(",");
    const value = parseExpression(cursor);
    cursor.expect(",");
    return { kind: "cases", branches: [{ value, when }, { value: until(cursor, ")") }] };
  });
  if (pari) return pari;
  const branches: Cases["branches"][number][] = [];
  do {
    const when = parseGuard(cursor);
    cursor.accept(",");
    cursor.expect("then");
    branches.push({ value: parseExpression(cursor), when });
    if (cursor.at(",", ";") && ["else", "otherwise"].includes(cursor.peek(1).text)) cursor.next();
    if (!cursor.accept("else", "otherwise")) return { kind: "cases", branches };
  } while (cursor.accept("if"));
  return { kind: "cases", branches: [...branches, { value: parseExpression(cursor) }] };
}

/** The rows of a LaTeX `cases` or array. */
function parseCases(cursor: Cursor): Expr {
  const branches: Cases["branches"][number][] = [];
  do {
    const value = cursor.nested(() => parseExpression(cursor), { insideBars: false, insideGuard: false });
    cursor.accept(",");
    cursor.expect("&");
    cursor.accept("if", "for", "when");
    branches.push(cursor.accept("otherwise", "else") ? { value } : { value, when: parseGuard(cursor, true) });
    cursor.accept(",", ";", ".");
  } while (cursor.accept("\\\\") && !cursor.at("\\end"));
  cursor.expect("\\end");
  return { kind: "cases", branches };
}

import type { Expr } from "../../tree/ast.ts";
import { binary, call, integer } from "../../tree/build.ts";
import { calls } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { CLOSERS, COMMA } from "../tokens/words.ts";
import { parseArguments, parseList } from "./arguments.ts";
import { parseExpression } from "./expression.ts";
import { stacked } from "./stacks.ts";

/** A matrix is the call `matrix(columns, ...entries by rows)`, and `M[i, j]` is `entry(M, i, j)`, counted from 1. */

function matrixOf(cursor: Cursor, rows: readonly (readonly Expr[])[]): Expr {
  const columns = rows[0]?.length ?? 0;
  if (rows.some((row) => row.length !== columns)) cursor.fail("the rows of this matrix differ in length");
  return call("matrix", integer(BigInt(columns)), ...rows.flat());
}

/** PARI's `[1,1; 1,0]`, Maple's `[[1,1], [1,0]]` and Mathematica's `{{1,1}, {1,0}}`. Starts inside the bracket. */
export function parseMatrix(cursor: Cursor, closer: string): Expr {
  const isNested = CLOSERS.get(cursor.peek().text) === closer && cursor.encloses(COMMA);
  const rows: Expr[][] = [];
  do rows.push(isNested ? parseArguments(cursor) : parseList(cursor));
  while (cursor.accept(isNested ? "," : ";"));
  cursor.expect(closer);
  return matrixOf(cursor, rows);
}

/** The arguments of PARI's `matrix(rows, columns, i, j, entry)`. */
export function parseTabulated(cursor: Cursor): Expr {
  const [rows, columns, i, j, entry, more] = parseList(cursor);
  if (!rows || !columns || i?.kind !== "variable" || j?.kind !== "variable" || !entry || more)
    cursor.fail("expected a list of rows, or matrix(rows, columns, i, j, entry)");
  const over = (variable: string, to: Expr, body: Expr): Expr => ({
    kind: "big",
    op: "sum",
    variable,
    range: { kind: "interval", from: integer(1n), to },
    body,
  });
  return over(
    i.name,
    rows,
    over(j.name, columns, binary("*", entry, call("MatrixUnit", rows, columns, i, j))),
  );
}

const STACKS: ReadonlyMap<string, string> = new Map([
  ["(", "choose"],
  ["[", "\\brack"],
  ["\\{", "\\brace"],
]);

/** A LaTeX matrix, from its delimiter on. Two rows of one column are a binomial or a Stirling number, unless beside a matrix. */
export function parseMatrixRows(cursor: Cursor): Expr {
  const delimiter = cursor.next().text;
  const rows: Expr[][] = [];
  do {
    const row: Expr[] = [];
    do row.push(cursor.enclosed(() => parseExpression(cursor)));
    while (cursor.accept("&"));
    rows.push(row);
  } while (cursor.accept("\\\\") && !cursor.at("\\end"));
  cursor.expect("\\end");
  const [top, bottom, ...more] = rows.flat() as [Expr, ...Expr[]];
  const stack = STACKS.get(delimiter);
  const isBesideMatrix = cursor.tokens.some(({ text }) => text === "&");
  if (stack && bottom && rows.length === 2 && more.length === 0 && !isBesideMatrix)
    return stacked(stack, top, bottom);
  const matrix = matrixOf(cursor, rows);
  return delimiter === "|" ? call("det", matrix) : matrix;
}

/** `(M^n)[1, 2]` and `(M^n)[[1, 2]]`; `base` itself if the bracket starts a factor. */
export function parseEntry(cursor: Cursor, base: Expr): Expr {
  const isDouble = cursor.peek(1).text === "[" && cursor.peek(cursor.closing(0) - 1).text === "]";
  const isPair = cursor.encloses(COMMA, isDouble ? 1 : 0) && !cursor.encloses(new Set([";"]));
  const isShort =
    cursor.peek(isDouble ? 3 : 2).text === "]" && calls(base).some(({ name }) => name === "matrix");
  const isClosed = cursor.bracketed.has(base) || (base.kind === "variable" && /^[A-Z]$/.test(base.name));
  if (cursor.latex || !cursor.adjacent || !isClosed || !(isPair || isShort)) return base;
  if (isDouble) cursor.next();
  const entry = call("entry", base, ...parseArguments(cursor));
  if (isDouble) cursor.expect("]");
  return entry;
}

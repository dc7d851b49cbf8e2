import type { Expr } from "../../tree/ast.ts";
import { binary, call } from "../../tree/build.ts";
import { freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { parseArguments } from "./arguments.ts";
import { parseEntry } from "./matrices.ts";
import { parseScript } from "./primary.ts";
import { inBrackets } from "./stacks.ts";

/** Superscripts and subscripts that are neither powers nor the indices of a sequence. */

const FACTORIAL_POWERS: ReadonlyMap<string, string> = new Map([
  ["\\underline", "FallingFactorial"],
  ["\\overline", "Pochhammer"],
]);

const factorialPower = (cursor: Cursor, x: Expr, n: Expr) =>
  call(cursor.prefers("falling") ? "FallingFactorial" : "Pochhammer", x, n);

/** What follows ^ in LaTeX: a power, `x^{\underline n}`, `x^{\overline n}` or `x^{(n)}`. */
export function parseRaised(cursor: Cursor, base: Expr): Expr {
  const name = cursor.at("{") ? FACTORIAL_POWERS.get(cursor.peek(1).text) : undefined;
  if (name) {
    cursor.position += 2;
    const power = call(name, base, parseScript(cursor));
    cursor.expect("}");
    return power;
  }
  const isLetterInBrackets =
    cursor.at("{") && cursor.peek(1).text === "(" && cursor.peek(3).text + cursor.peek(4).text === ")}";
  const exponent = parseScript(cursor);
  if (isLetterInBrackets && base.kind !== "integer" && cursor.at("("))
    cursor.fail("this may be a derivative or an index");
  const isFactorial =
    isLetterInBrackets && base.kind === "variable" && base.name !== "e" && !cursor.prefers("power");
  return isFactorial ? factorialPower(cursor, base, exponent) : binary("^", base, exponent);
}

/** A subscript after a bracket: `(x)_n`, `{n \brack k}_q`, the entry `(M^n)_{1,2}`; and PARI's `(M^n)[1,2]`. */
export function parseLowered(cursor: Cursor, base: Expr): Expr {
  if (cursor.at("[")) return parseEntry(cursor, base);
  if (!cursor.at("_") || !cursor.bracketed.has(base)) return base;
  const isRound = cursor.peek(-1).text === ")";
  cursor.next();
  const indices = cursor.at("{") ? parseArguments(cursor) : [parseScript(cursor)];
  const [index, second] = indices as [Expr, Expr?];
  if (second) return call("entry", base, ...indices);
  if (cursor.at("!")) cursor.fail("a subscript before ! may mean a multifactorial, a q-factorial or Gauss's");
  const isBinomial = base.kind === "call" && base.name === "binomial";
  const numbers = isBinomial ? base.args : inBrackets(base);
  const isQ = index.kind === "variable" && index.name === "q";
  if (numbers) return call(isBinomial && !isQ ? "binomial" : "qBinomial", ...numbers, index);
  // `(AB)_{ij}` is an entry of a matrix.
  const isNumber = ![...freeVariables(base)].some((name) => /^[A-Z]$/.test(name) && name !== "N");
  return isRound && isNumber
    ? factorialPower(cursor, base, index)
    : cursor.fail("expected no subscript here");
}

import { Budget, isPrime } from "@seqcheck/exact";
import type { Expr } from "../../tree/ast.ts";
import { binary, call, iverson, plus } from "../../tree/build.ts";
import { SERIES_LETTERS } from "../../tree/letters.ts";
import { descendants, freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { CONDITION_WORDS, RELATION_SIGNS } from "../tokens/words.ts";
import { parseList } from "./arguments.ts";
import { parseCasesAfter } from "./cases.ts";
import { parseCoefficient } from "./coefficients.ts";
import { parseCondition } from "./condition.ts";
import { isSum, parseExpression } from "./expression.ts";
import { atFactor } from "./juxtaposition.ts";
import { parseMatrix } from "./matrices.ts";
import { parseScript } from "./primary.ts";

/** Brackets group, but each kind has other meanings too. Every function here starts after the opening one. */

const IF = new Set(["if", "for"]);
const LIST = new Set([",", ";"]);
/** Round brackets with one of these directly inside may hold something other than an expression. */
const SPECIAL = new Set([...IF, ...CONDITION_WORDS, ...LIST, "not", "|", "∤", "&"]);

/** An expression up to `closer`. After dots, as in a continued fraction, closing brackets may be left out. */
export function until(cursor: Cursor, closer: string): Expr {
  const inner = cursor.nested(() => parseExpression(cursor), {
    insideBars: closer === "|",
    insideGuard: false,
    insideArguments: false,
  });
  if (!cursor.accept(closer) && !(closer === ")" && cursor.endsInDots)) cursor.expect(closer);
  return inner;
}

function parseTruth(cursor: Cursor, closer: string): Expr {
  const condition = cursor.nested(() => parseCondition(cursor), {
    insideBars: false,
    insideGuard: true,
    insideArguments: false,
  });
  cursor.expect(closer);
  return iverson(condition);
}

const isQuotient = (expr: Expr): expr is Expr & { kind: "binary" } =>
  expr.kind === "binary" && expr.op === "/";
const hasSeriesLetter = (expr: Expr) => [...freeVariables(expr)].some((name) => SERIES_LETTERS.has(name));

/** `(n == 0)` is 1 or 0, `(a; q)_n` a product, `(x if C, y otherwise)` a choice and `(a/p)` perhaps Legendre's symbol. */
export function parseRoundBrackets(cursor: Cursor): Expr {
  const before = cursor.peek(-2).text;
  const inner = cursor.encloses(SPECIAL, -1) ? parseSpecial(cursor) : until(cursor, ")");
  const isDoubled = cursor.latex && inner.kind === "call" && inner.name === "binomial" && !cursor.at("^");
  if (isDoubled && cursor.prefers("multisets")) {
    const [n, k] = inner.args as [Expr, Expr];
    return call("binomial", plus(binary("+", n, k), -1n), k);
  }
  if (!isQuotient(inner) || before === "^" || cursor.at("^", "!", "_") || hasSeriesLetter(inner))
    return inner;
  const { left, right } = inner;
  const isPrimeLetter = right.kind === "variable" && right.name === "p";
  const isOdd = right.kind === "integer" && right.value % 2n === 1n && right.value > 1n;
  const isAlone = [before, cursor.peek().text].every(
    (text) => ["", "\\pmod"].includes(text) || RELATION_SIGNS.has(text),
  );
  const mayBeSymbol =
    isPrimeLetter ||
    ((isOdd || right.kind === "variable") && (cursor.latex || isAlone || left.kind !== "integer"));
  if (!mayBeSymbol) return inner;
  const isLikely =
    cursor.latex &&
    (isPrimeLetter || (isAlone && isOdd && right.value < 2n ** 32n && isPrime(right.value, new Budget(1e6))));
  return (isLikely ? !cursor.prefers("plainBrackets") : cursor.prefers("legendre"))
    ? call("kronecker", left, right)
    : inner;
}

function parseSpecial(cursor: Cursor): Expr {
  if (cursor.encloses(IF, -1)) return cursor.at("if") ? until(cursor, ")") : parseCasesAfter(cursor, ")");
  if (cursor.encloses(LIST, -1) && cursor.peek(cursor.closing(-1) + 1).text === "_")
    return parseQPochhammer(cursor);
  if (cursor.encloses(CONDITION_WORDS, -1)) return parseTruth(cursor, ")");
  const after = cursor.closing(-1);
  if (cursor.encloses(LIST, -1) && cursor.peek(after + 1).text + cursor.peek(after + 2).text === "=1")
    return parseCoprime(cursor);
  // Outside a condition, `(a|p)` may be Legendre's symbol.
  if (!cursor.place.insideGuard) return until(cursor, ")");
  return cursor.attempt(() => until(cursor, ")")) ?? parseTruth(cursor, ")");
}

/** The number theorist's `(m, n) = 1`. */
function parseCoprime(cursor: Cursor): Expr {
  const gcd = call("gcd", ...parseList(cursor));
  cursor.expect(")");
  return gcd;
}

function parseQPochhammer(cursor: Cursor): Expr {
  const a = cursor.enclosed(() => parseExpression(cursor));
  cursor.expect(";");
  const q = until(cursor, ")");
  cursor.expect("_");
  const n = parseScript(cursor);
  return call("QPochhammer", a, q, ...(n.kind === "variable" && n.name === "infinity" ? [] : [n]));
}

/** `[x^n] f`, Iverson's `[n > 0]`, a matrix, the floor of `[n/2]`, or grouping. */
export function parseSquareBrackets(cursor: Cursor): Expr {
  const coefficient = cursor.attempt(() => parseCoefficient(cursor));
  if (coefficient) return coefficient;
  if (cursor.encloses(CONDITION_WORDS, -1) && !cursor.at("if")) return parseTruth(cursor, "]");
  if (cursor.encloses(LIST, -1)) return parseMatrix(cursor, "]");
  const isPower = cursor.peek(-2).text === "^";
  const inner = cursor.attempt(() => until(cursor, "]"));
  if (!inner) return parseTruth(cursor, "]");
  const isFloor =
    isQuotient(inner) &&
    inner.right.kind === "integer" &&
    !hasSeriesLetter(inner) &&
    freeVariables(inner).size > 0 &&
    (isPower || !cursor.at("^"));
  if (isFloor ? cursor.prefers("plainBrackets") : !cursor.prefers("floorBrackets"))
    return !hasSeriesLetter(inner) && isQuotient(inner) && !isFloor && cursor.prefers("roundBrackets")
      ? call("round", inner)
      : inner;
  return call(isFloor && cursor.prefers("roundBrackets") ? "round" : "floor", inner);
}

/** Could its fractional part be anything but 0? */
const mayBeFractional = (expr: Expr) =>
  descendants(expr).some(
    (node) =>
      (node.kind === "binary" && node.op === "/") ||
      (node.kind === "call" && /^(?:sqrt|log|ln|logb)$/.test(node.name)) ||
      (node.kind === "variable" && /^(?:[xy]|Pi|e|alpha|beta|theta|phi)$/.test(node.name)),
  );

/** `\{x\}` is the fractional part where there is no reason to group. */
export function parseBraces(cursor: Cursor): Expr {
  const isBody = cursor.peek(-2).text === "]";
  const inner = until(cursor, "\\}");
  if (!mayBeFractional(inner)) return inner;
  const isSeries = descendants(inner).some(
    (node) => node.kind === "big" || (node.kind === "binary" && isSum(node) && hasSeriesLetter(node)),
  );
  const isLikely = !isBody && !isSeries && !isSum(inner) && !cursor.at("^");
  return (isLikely ? !cursor.prefers("plainBrackets") : cursor.prefers("fractionalPart"))
    ? call("frac", inner)
    : inner;
}

/** Plain braces. TeX does not print them, so there they may not decide what an operator applies to. */
export function parseGroup(cursor: Cursor): Expr {
  const before = cursor.peek(-2);
  if (!cursor.latex && cursor.encloses(IF, -1) && !cursor.at("if")) return parseCasesAfter(cursor, "}");
  if (!cursor.latex && cursor.at("{") && cursor.encloses(LIST, -1)) return parseMatrix(cursor, "}");
  const inner = until(cursor, "}");
  if (!cursor.latex) {
    const mayBe = before.text !== "^" && mayBeFractional(inner) && !hasSeriesLetter(inner);
    return mayBe && cursor.prefers("fractionalPart") ? call("frac", inner) : inner;
  }
  const isMultiplied =
    before.type === "number" ||
    /^(?:[-*/)]|[a-z])$/.test(before.text) ||
    cursor.at("^", "!", "*", "/") ||
    atFactor(cursor);
  const isBare = isSum(inner) && !cursor.bracketed.has(inner);
  return isBare && isMultiplied ? cursor.fail("TeX does not print braces: this sum needs brackets") : inner;
}

import { standardFunction, standardFunctionNamed, subscriptedFunction } from "../../functions/registry.ts";
import type { Call, Expr } from "../../tree/ast.ts";
import { binary, call, variable } from "../../tree/build.ts";
import { freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { BIG_OPERATORS, CLOSERS, COMMA, GREEK_NAMES } from "../tokens/words.ts";
import { parseArguments, parseOperand } from "./arguments.ts";
import { parseDerivative, parseIntegral } from "./calculus.ts";
import { isSum } from "./expression.ts";
import { parseForeign } from "./foreign.ts";
import { atFactor, isStrayWord } from "./juxtaposition.ts";
import { atPrimary, parsePrimary, parseScript } from "./primary.ts";
import { tightly } from "./product.ts";
import { parseBig } from "./sums.ts";

/** What a name starts: a variable, a call, a term with a subscript, or a sum or product over a range. */

export const bareName = (name: string): Expr => variable(name === "pi" ? "Pi" : name);

export function parseName(cursor: Cursor): Expr {
  const isWord = cursor.peek(1).text !== "(" && isStrayWord(cursor);
  const name = joinedName(cursor);
  const op = BIG_OPERATORS.get(name.toLowerCase());
  if (op === "sum" || op === "product") return parseBig(cursor, op);
  const special = (op && cursor.attempt(() => parseBig(cursor, op))) ?? parseForeign(cursor, name);
  if (special) return special;
  if (/^integral$/i.test(name) && !(cursor.at("(") && cursor.encloses(COMMA))) return parseIntegral(cursor);
  if (cursor.accept("_")) return parseSubscripted(cursor, name);
  if (cursor.at("'")) return parseDerivative(cursor, name);
  if (cursor.names.takesOperand(name)) return parseOperand(cursor, name);
  if (cursor.at("\\matrix") && cursor.names.isFunction(name) && name.length > 1)
    return call(name, parsePrimary(cursor));
  const power = cursor.at("^") && cursor.attempt(() => parsePowerOfTerm(cursor, name));
  if (power) return power;
  const args = atArguments(cursor, name) && cursor.attempt(() => argumentsOf(cursor, name));
  if (args) return call(name, ...args);
  // `thereafter a(n) = n`
  if (isWord && atFactor(cursor)) cursor.fail(`"${name}" is no known word`);
  // Mathematica's E^x.
  return bareName(
    name === "E" && cursor.at("^") && !cursor.latex && !cursor.usage.isNamed(name) ? "e" : name,
  );
}

/** `Bessel_I` and `euler_phi` are one name each, before a bracket. So are long words, known or not. */
function joinedName(cursor: Cursor): string {
  const parts = [cursor.next().text];
  let ahead = 0;
  for (; cursor.peek(ahead).text === "_" && cursor.peek(ahead + 1).type === "name"; ahead += 2)
    parts.push(cursor.peek(ahead + 1).text);
  const isLong = parts.join("").length > 4 && parts.length > 1 && CLOSERS.has(cursor.peek(ahead).text);
  const known = isLong
    ? [parts.join("_"), parts.join("")].find((word) => standardFunctionNamed(word).length > 0)
    : undefined;
  const joined =
    known ??
    (isLong && parts.every((part) => part.length > 3 && !GREEK_NAMES.has(part)) ? parts.join("") : undefined);
  if (joined) cursor.position += ahead;
  return joined ?? (parts[0] as string);
}

function atArguments(cursor: Cursor, name: string): boolean {
  if (cursor.at("("))
    return (cursor.adjacent || cursor.names.isFunction(name) || !cursor.isVariable(name)) && atFactor(cursor);
  if (cursor.at("[")) return cursor.adjacent && !cursor.isVariable(name);
  return (
    CLOSERS.has(cursor.peek().text) && standardFunctionNamed(name).length > 0 && !cursor.isVariable(name)
  );
}

/** Nothing for `n(n+1)`, which is a product: its name is a variable elsewhere, or inside the brackets. */
function argumentsOf(cursor: Cursor, name: string): Expr[] | undefined {
  const args = parseArguments(cursor);
  const [only, second] = args as [Expr, Expr?];
  if (second || (name.length > 1 && !GREEK_NAMES.has(name) && name !== "Pi")) return args;
  const isFunction = cursor.names.isBound(name, 1) || standardFunction(name, 1) !== undefined;
  const isVariable =
    cursor.isVariable(name) || (name === "e" && !isFunction && isSum(only) && !cursor.usage.isApplied(name));
  // No one puts brackets around a lone letter to multiply by it.
  if (!isFunction) return isVariable && (only.kind !== "variable" || only.name === name) ? undefined : args;
  if (freeVariables(only).has(name) && isVariable) return undefined;
  // Brackets around anything but a sum can only be a function's.
  if (!isSum(only)) return args;
  const isAngle = /^pi$/i.test(name) && cursor.usage.hasAngles;
  if ((isVariable || isAngle) && !cursor.usage.isApplied(name))
    return cursor.prefers("application") ? args : undefined;
  return (isVariable || /^pi$/i.test(name)) && cursor.prefers("multiplication") ? undefined : args;
}

/** `a^2(n)` and `F^2_n` are squares of terms. */
function parsePowerOfTerm(cursor: Cursor, name: string): Expr | undefined {
  cursor.expect("^");
  const isGrouped = cursor.at("{");
  if (isGrouped ? cursor.peek(1).text === "(" : cursor.at("(")) return undefined;
  const isShort = isGrouped || cursor.peek().type === "number";
  const isTerm = (after: string) =>
    after === "_" ||
    (after === "(" && cursor.usage.isPowerOfTerm(cursor.position - 2) && !cursor.isVariable(name));
  if ((!isShort && !cursor.latex) || !isTerm(cursor.peek(isGrouped ? cursor.closing(0) + 1 : 1).text))
    return undefined;
  const exponent = parseScript(cursor);
  if (exponent.kind === "negate")
    cursor.abort("a negative power of a function may be its inverse: write 1/f(n)");
  if (cursor.accept("_")) return binary("^", parseSubscripted(cursor, name), exponent);
  const term = call(name, ...parseArguments(cursor));
  const isTwice = exponent.kind === "integer" && exponent.value === 2n && term.args.length === 1;
  if (exponent.kind !== "integer")
    cursor.abort("this may be a power or an iterate: write the power after the argument");
  return isTwice && cursor.prefers("iterate") ? call(name, term) : binary("^", term, exponent);
}

function parseIndices(cursor: Cursor): Expr[] {
  if (cursor.at("{", "(")) return parseArguments(cursor);
  const index = parseScript(cursor);
  // `F_2n`
  const isGlued =
    !cursor.latex && index.kind === "integer" && cursor.adjacent && cursor.isVariable(cursor.peek().text);
  return [isGlued ? tightly(cursor, index) : index];
}

/** `log_2 n`, the name in `r_1(n)`, the member `h_d(n)` of a family, or the term `b_i`. */
function parseSubscripted(cursor: Cursor, name: string): Expr {
  const indices = parseIndices(cursor);
  const [index, second] = indices as [Expr, ...Expr[]];
  const numbered = !second && index.kind === "integer" ? `${name}_${index.value}` : undefined;
  const isNumbered = numbered !== undefined && cursor.names.isFunction(numbered);
  const record =
    second || isNumbered || cursor.names.isBound(name, 2) ? undefined : subscriptedFunction(name);
  if (record && (cursor.at("(", "^") || (cursor.names.takesOperand(name) && atPrimary(cursor)))) {
    const applied = cursor.attempt(() => parseOperand(cursor, record.name, index));
    if (applied) return applied;
  }
  const term = { ...call(name, ...indices), subscript: true } as const;
  if (cursor.at("'")) return parseDerivative(cursor, name, indices);
  const args =
    cursor.at("(") &&
    atFactor(cursor) &&
    cursor.attempt(() => argumentsOfMember(cursor, name, indices.length, isNumbered));
  if (!args) return name === "C" && !second && cursor.at("^") ? parseCombinations(cursor, term) : term;
  const isFamily = cursor.names.isBound(name, indices.length + args.length) || cursor.usage.isFamily(name);
  if (numbered && (isNumbered || !isFamily)) return call(numbered, ...args);
  const arity = indices.length + args.length;
  const isTaken =
    (name.length === 1 || GREEK_NAMES.has(name)) &&
    standardFunction(name, arity) &&
    !cursor.names.isBound(name, arity);
  if (isTaken)
    cursor.fail(`${name} with ${arity} arguments is a standard function: give the family another letter`);
  return { ...call(name, ...indices, ...args), indices: indices.length };
}

/** `C_n^k` is a binomial coefficient in French and Russian use; `C_n^2` may as well be a square. */
function parseCombinations(cursor: Cursor, term: Call): Expr {
  cursor.expect("^");
  const k = parseScript(cursor);
  const isBinomial = k.kind === "integer" ? cursor.prefers("combinations") : !cursor.prefers("power");
  return isBinomial ? call("binomial", ...term.args, k) : binary("^", term, k);
}

/** Nothing for `F_n(F_n + 1)`, a product: F stands elsewhere with its subscript alone, or the scope has it so. */
function argumentsOfMember(
  cursor: Cursor,
  name: string,
  count: number,
  isKnown: boolean,
): Expr[] | undefined {
  const isSingle = cursor.peek(2).text === ")";
  const args = parseArguments(cursor);
  if (isKnown || isSingle || args.length > 1 || cursor.names.isBound(name, count + 1)) return args;
  return cursor.names.isBound(name, count) || cursor.usage.isSequence(name) ? undefined : args;
}

import type { Condition, Expr } from "../../tree/ast.ts";
import { allOf, binary, call, conjuncts, has, integer, not, relate, variable } from "../../tree/build.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { GREEK_NAMES, PROPERTIES } from "../tokens/words.ts";
import { parsePredicate, parseRelation } from "./condition.ts";
import { parseExpression } from "./expression.ts";

/** Conditions in words: `all odd integers n > 1`, `n is not a multiple of 3`. */

type Adjective = (subject: Expr) => Condition;

const ZERO = integer(0n);
const ADJECTIVES: ReadonlyMap<string, Adjective> = new Map<string, Adjective>([
  ...[...PROPERTIES].map(([word, property]): [string, Adjective] => [
    word,
    (subject) => has(property, subject),
  ]),
  ["positive", (subject) => relate(subject, ">", ZERO)],
  ["negative", (subject) => relate(subject, "<", ZERO)],
  ["nonnegative", (subject) => relate(subject, ">=", ZERO)],
  ["nonzero", (subject) => relate(subject, "!=", ZERO)],
  ["nonprime", (subject) => not(has("prime", subject))],
  ["nonsquare", (subject) => not(has("square", subject))],
]);

function acceptAdjective(cursor: Cursor): Adjective | undefined {
  if (cursor.peek(1).text === "(" && cursor.atName) return undefined;
  if (cursor.accept("natural"))
    return (subject) => relate(subject, ">=", integer(cursor.prefers("positiveNaturals") ? 1n : 0n));
  if (cursor.at("perfect") && cursor.peek(1).text === "square") cursor.next();
  const isHyphenated = cursor.at("non") && cursor.peek(1).text === "-";
  const adjective = ADJECTIVES.get(isHyphenated ? `non${cursor.peek(2).text}` : cursor.peek().text);
  if (adjective) cursor.position += isHyphenated ? 3 : 1;
  return adjective;
}

/** At the "a" of `n a positive integer`. */
export const atArticle = (cursor: Cursor): boolean =>
  cursor.at("a", "an") && ADJECTIVES.has(cursor.peek(1).text);

export const atAdjective = (cursor: Cursor): boolean => ADJECTIVES.has(cursor.peek().text);

function parseAdjectives(cursor: Cursor): (subject: Expr) => Condition[] {
  const adjectives: Adjective[] = [];
  for (let next = acceptAdjective(cursor); next; next = acceptAdjective(cursor)) adjectives.push(next);
  if (adjectives.length > 0) cursor.accept("number", "numbers");
  return (subject) => adjectives.map((adjective) => adjective(subject));
}

function atLetter(cursor: Cursor, ahead: number): boolean {
  const { text } = cursor.peek(ahead);
  return (
    (/^[A-Za-z]$/.test(text) || GREEK_NAMES.has(text)) && !["(", "_"].includes(cursor.peek(ahead + 1).text)
  );
}

/** `n`, `n, k` or `n and k`. */
export function parseLetters(cursor: Cursor): Expr[] {
  const letters = atLetter(cursor, 0) ? [variable(cursor.next().text)] : [];
  while (
    letters.length > 0 &&
    (cursor.atListComma || cursor.at("and")) &&
    atLetter(cursor, 1) &&
    cursor.next()
  )
    letters.push(variable(cursor.next().text));
  return letters;
}

export const acceptQuantifier = (cursor: Cursor): boolean =>
  cursor.accept("all", "any", "every", "each", "arbitrary");

/** `all odd n > 1`, `primes p`, `n, k >= 0`: one description of one or more variables. */
export function parseVariables(cursor: Cursor): Condition | undefined {
  const quantified = acceptQuantifier(cursor);
  const describe = parseAdjectives(cursor);
  const start = cursor.position;
  const subjects = parseLetters(cursor);
  const described = subjects.flatMap(describe);
  if (subjects.length === 0) {
    // `all integers 0 <= k <= n` is about every variable in it.
    const relation = quantified || describe(ZERO).length > 0 ? parseRelation(cursor) : undefined;
    const letters = cursor.tokens.slice(start, cursor.position).filter(({ text }) => /^[a-z]$/.test(text));
    const names = [...new Set(letters.map(({ text }) => text))];
    return relation && allOf([...names.map(variable).flatMap(describe), relation]);
  }
  if (!quantified && described.length === 0 && subjects.length === 1) return undefined;
  if (cursor.at(",") && cursor.peek(1).text === "such") cursor.next();
  if (cursor.accept("such")) {
    cursor.expect("that");
    return allOf([...described, parseRelation(cursor)]);
  }
  const end = cursor.position;
  const predicates = subjects.flatMap((subject) => {
    cursor.position = end;
    return conjuncts(cursor.attempt(() => parsePredicate(cursor, subject)));
  });
  if (predicates.length > 0 || described.length > 0) return allOf([...described, ...predicates]);
  // `all n + k > 0`
  cursor.position = start;
  return quantified ? parseRelation(cursor) : undefined;
}

/** `is not an odd prime`, `is a multiple of 3`, `is a power of 2`, `is coprime to 6`. */
export function parseDescription(cursor: Cursor, subject: Expr): Condition {
  cursor.accept("is", "are");
  const negated = cursor.accept("not");
  cursor.accept("a", "an");
  const description = parseComparison(cursor, subject) ?? allOf(parseAdjectives(cursor)(subject));
  if (!description) cursor.expected('a word such as "even" or "prime"');
  // `p prime > 3`, `p prime divides n`
  const more = negated
    ? undefined
    : cursor.at(">", ">=", "<", "<=", "!=", "divides", "|") && parsePredicate(cursor, subject);
  return negated ? not(description) : (allOf([description, more || undefined]) as Condition);
}

const COMPARISONS: ReadonlyMap<string, (subject: Expr, other: Expr) => Condition> = new Map([
  ["multiple of", (subject: Expr, m: Expr) => relate(m, "divides", subject)],
  ["divisible by", (subject, m) => relate(m, "divides", subject)],
  ["divisor of", (subject, n) => relate(subject, "divides", n)],
  ["coprime to", (subject, m) => relate(call("gcd", subject, m), "=", integer(1n))],
  [
    "power of",
    (subject, base): Condition => ({
      kind: "and",
      operands: [
        relate(subject, ">", ZERO),
        relate(subject, "=", binary("^", base, call("valuation", subject, base))),
      ],
    }),
  ],
]);

export const atComparison = (cursor: Cursor): boolean =>
  COMPARISONS.has(`${cursor.peek().text} ${cursor.peek(1).text}`);

function parseComparison(cursor: Cursor, subject: Expr): Condition | undefined {
  const compare = COMPARISONS.get(`${cursor.peek().text} ${cursor.peek(1).text}`);
  if (compare) cursor.position += 2;
  return compare?.(subject, parseExpression(cursor));
}

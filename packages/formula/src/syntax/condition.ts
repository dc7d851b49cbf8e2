import type { Chain, Condition, Expr, Property, Relation } from "../tree/ast.ts";
import { allOf, binary, conjuncts, integer, not, relate, variable } from "../tree/build.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression } from "./expression.ts";
import { parseScript } from "./primary.ts";
import { PROPERTIES } from "./words.ts";

export const between = (from: Expr, index: Expr, to: Expr): Chain => ({
  kind: "chain",
  operands: [from, index, to],
  relations: ["<=", "<="],
});

const has = (property: Property, operand: Expr): Condition => ({ kind: "property", property, operand });
const both = (...conditions: Condition[]) => allOf(conditions) as Condition;

/** Relations joined by `or` and `and`. A part is left unread if `belongs` rejects it. */
export function parseCondition(
  cursor: Cursor,
  belongs: (part: Condition) => boolean = () => true,
): Condition {
  const joined = (kind: "and" | "or", parsePart: () => Condition): Condition => {
    const operands = [parsePart()];
    for (;;) {
      const next = cursor.attempt(() => {
        const part = cursor.accept(kind) ? parsePart() : undefined;
        return part && belongs(part) ? part : undefined;
      });
      if (!next) return operands.length > 1 ? { kind, operands } : (operands[0] as Condition);
      operands.push(next);
    }
  };
  return joined("or", () => joined("and", () => parseRelation(cursor)));
}

/** What follows "for" or "if". With `commas`, a comma joins conditions as "and" does. */
export function parseGuard(
  cursor: Cursor,
  commas = false,
  belongs?: (part: Condition) => boolean,
): Condition {
  const part = () =>
    cursor.nested(() => parseCondition(cursor, belongs), { insideBars: false, insideGuard: true });
  const parts = [part()];
  while (commas) {
    const next = cursor.attempt(() => (cursor.accept(",", ";") ? part() : undefined));
    if (!next) break;
    parts.push(next);
  }
  return parts.length > 1 ? both(...parts) : (parts[0] as Condition);
}

/** One relation or chain of relations, or a condition in brackets. */
export function parseRelation(cursor: Cursor): Condition {
  if (cursor.accept("not")) return not(cursor.nested(() => parseRelation(cursor)));
  const worded = cursor.insideGuard ? cursor.attempt(() => parseVariables(cursor)) : undefined;
  if (worded) return worded;
  if (!cursor.at("(")) return parsePredicate(cursor, parseExpression(cursor));
  const left = cursor.attempt(() => parseExpression(cursor));
  if (left) return parsePredicate(cursor, left);
  cursor.next();
  const inner = cursor.nested(() => parseCondition(cursor), { insideBars: false });
  cursor.expect(")");
  return inner;
}

function acceptAdjective(cursor: Cursor): ((subject: Expr) => Condition) | undefined {
  if (cursor.peek(1).text === "(" && cursor.atName) return undefined;
  const property = PROPERTIES.get(cursor.peek().text);
  if (property && cursor.next()) return (subject) => has(property, subject);
  if (cursor.accept("positive")) return (subject) => relate(subject, ">", integer(0n));
  if (cursor.accept("nonnegative")) return (subject) => relate(subject, ">=", integer(0n));
  return undefined;
}

function parseAdjectives(cursor: Cursor): (subject: Expr) => Condition[] {
  const adjectives: ((subject: Expr) => Condition)[] = [];
  for (let next = acceptAdjective(cursor); next; next = acceptAdjective(cursor)) adjectives.push(next);
  return (subject) => {
    const conditions = adjectives.map((adjective) => adjective(subject));
    // In "positive integers n", the noun says nothing more.
    const telling = conditions.filter((part) => part.kind !== "property" || part.property !== "integer");
    return telling.length > 0 ? telling : conditions;
  };
}

/** `all odd n > 1`, `primes p`, `n, k >= 0`: one description of one or more variables. */
function parseVariables(cursor: Cursor): Condition | undefined {
  const quantified = cursor.accept("all", "any", "every", "each");
  const describe = parseAdjectives(cursor);
  const atLetter = (ahead: number) =>
    /^[a-z]$/.test(cursor.peek(ahead).text) && cursor.peek(ahead + 1).text !== "(";
  if (!atLetter(0)) return quantified ? parseRelation(cursor) : undefined;
  const subjects = [variable(cursor.next().text)];
  while (cursor.at(",", "and") && atLetter(1) && cursor.next()) subjects.push(variable(cursor.next().text));
  const described = subjects.flatMap(describe);
  if (!quantified && described.length === 0 && subjects.length === 1) return undefined;
  const start = cursor.position;
  const predicates = subjects.flatMap((subject) => {
    cursor.position = start;
    return conjuncts(cursor.attempt(() => parsePredicate(cursor, subject)));
  });
  if (predicates.length === 0) return allOf(described);
  return both(
    ...described.filter((part) => part.kind !== "property" || part.property !== "integer"),
    ...predicates,
  );
}

function acceptRelation(cursor: Cursor): Relation | undefined {
  if (cursor.at("=", "!=", "<", "<=", ">", ">=")) return cursor.next().text as Relation;
  if (cursor.accept("==", "≡")) return "=";
  if (cursor.accept("≢")) return "!=";
  return cursor.accept("divides") || (!cursor.insideBars && cursor.accept("|")) ? "divides" : undefined;
}

/** What is said of `subject`. */
function parsePredicate(cursor: Cursor, subject: Expr): Condition {
  if (cursor.accept("in")) {
    cursor.expect("Z");
    return has("integer", subject);
  }
  if (cursor.accept("does")) {
    cursor.expect("not");
    cursor.expect("divide");
    return not(relate(subject, "divides", parseExpression(cursor)));
  }
  if (cursor.accept("∤")) return not(relate(subject, "divides", parseExpression(cursor)));
  if (cursor.at("is", "are", "not") || PROPERTIES.has(cursor.peek().text))
    return parseDescription(cursor, subject);
  const congruent = cursor.at("==", "≡", "≢");
  const operands = [subject];
  const relations: Relation[] = [];
  for (let relation = acceptRelation(cursor); relation; relation = acceptRelation(cursor)) {
    relations.push(relation);
    operands.push(parseExpression(cursor));
  }
  const [, right] = operands;
  if (!right) return cursor.expected('a relation such as "="');
  if (relations.length === 1 && (relations[0] === "=" || relations[0] === "!=")) {
    const special = parseEquationTail(cursor, subject, right, congruent);
    if (special) return relations[0] === "=" ? special : not(special);
  }
  return { kind: "chain", operands, relations };
}

/** `is not an odd prime`, `is a multiple of 3`. */
function parseDescription(cursor: Cursor, subject: Expr): Condition {
  cursor.accept("is", "are");
  const negated = cursor.accept("not");
  cursor.accept("a", "an");
  let description: Condition;
  if (cursor.accept("multiple", "divisible")) {
    if (!cursor.accept("of", "by")) cursor.expected('"of" or "by"');
    description = relate(parseExpression(cursor), "divides", subject);
  } else
    description =
      allOf(parseAdjectives(cursor)(subject)) ?? cursor.expected('a word such as "even" or "prime"');
  return negated ? not(description) : description;
}

/** What makes `left = right` more than an equation: `(mod m)`, `..n`, or `, 2, 3, ...`. */
function parseEquationTail(
  cursor: Cursor,
  left: Expr,
  right: Expr,
  congruent: boolean,
): Condition | undefined {
  if (cursor.accept("\\pmod")) return { kind: "congruence", left, right, modulus: parseScript(cursor) };
  if (cursor.at("(") && cursor.peek(1).text.startsWith("mod")) {
    cursor.next();
    if (!cursor.accept("mod", "modulo")) cursor.expected('"mod"');
    const modulus = cursor.nested(() => parseExpression(cursor));
    cursor.expect(")");
    return { kind: "congruence", left, right, modulus };
  }
  const reduced = splitModulus(cursor, right);
  // `n = 1 mod 4` cannot sensibly mean that n is 1.
  if (
    reduced &&
    !cursor.at("..") &&
    (congruent || (cursor.insideGuard && reduced.right.kind === "integer") || cursor.prefers("congruence"))
  ) {
    return { kind: "congruence", left, ...reduced };
  }
  if (left.kind !== "variable") return undefined;
  if (cursor.accept("..", "...", "to")) {
    cursor.accept(",");
    return between(right, left, parseExpression(cursor));
  }
  return right.kind === "integer" && cursor.insideGuard
    ? cursor.attempt(() => parseList(cursor, left, right.value))
    : undefined;
}

/** `x + y mod m` as the value `x + y` and the modulus `m`. */
function splitModulus(cursor: Cursor, expr: Expr): { right: Expr; modulus: Expr } | undefined {
  if (expr.kind !== "binary" || cursor.bracketed.has(expr)) return undefined;
  if (expr.op === "mod") return { right: expr.left, modulus: expr.right };
  const tail = expr.op === "+" || expr.op === "-" ? splitModulus(cursor, expr.right) : undefined;
  return tail && { ...tail, right: binary(expr.op, expr.left, tail.right) };
}

/** The rest of `k = 1, 2, 3`, of `k = 1, 2, ...` or of `k = 1, ..., n`. */
function parseList(cursor: Cursor, index: Expr, first: bigint): Condition | undefined {
  const values = [first];
  const endsItem = () => ["", ",", ".", ";", ":", ")", "...", "..", "}"].includes(cursor.peek(2).text);
  while (cursor.at(",", "or") && /^\d+$/.test(cursor.peek(1).text) && endsItem() && cursor.next()) {
    values.push(BigInt(cursor.next().text));
  }
  if (cursor.at(",") && cursor.peek(1).text.startsWith("..")) cursor.next();
  if (!cursor.accept("...", "..")) {
    if (values.length === 1) return undefined;
    return { kind: "or", operands: values.map((value) => relate(index, "=", integer(value))) };
  }
  if (values.some((value, i) => value !== first + BigInt(i)))
    cursor.fail("expected consecutive values before the dots");
  const last = cursor.attempt(() => {
    const bound = cursor.accept(",") ? parseExpression(cursor) : undefined;
    return acceptRelation(cursor) ? undefined : bound;
  });
  return last ? between(integer(first), index, last) : relate(index, ">=", integer(first));
}

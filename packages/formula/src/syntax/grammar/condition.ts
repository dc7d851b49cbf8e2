import type { Chain, Condition, Expr, Relation } from "../../tree/ast.ts";
import { allOf, call, equationSides, has, not, relate, variable } from "../../tree/build.ts";
import { freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { atAdjective, atArticle, atComparison, parseDescription, parseVariables } from "./descriptions.ts";
import { parseEquationTail } from "./equations.ts";
import { parseExpression } from "./expression.ts";
import { parseMembership } from "./sets.ts";

/** Relations, and the conditions that "and", "or" and "not" make of them. */

const both = (...conditions: Condition[]) => allOf(conditions) as Condition;

/** Relations joined by `or` and `and`. A part is left unread if `belongs` rejects it. */
export function parseCondition(
  cursor: Cursor,
  belongs: (part: Condition) => boolean = () => true,
): Condition {
  const joined = (kind: "and" | "or", parsePart: () => Condition): Condition => {
    const operands = [parsePart()];
    const joins = () =>
      cursor.accept(kind) || (kind === "or" ? cursor.acceptDoubleBar() : !cursor.latex && cursor.accept("&"));
    for (;;) {
      const next = cursor.attempt(() => {
        if (!joins()) return undefined;
        if (kind === "or") cursor.accept("if", "for", "when");
        const part = cursor.attempt(parsePart) ?? parseElliptical(cursor, operands.at(-1) as Condition);
        return belongs(part) ? part : undefined;
      });
      if (!next && operands.length === 1) return operands[0] as Condition;
      if (!next) return { kind: areValuesOfOne(operands) ? "or" : kind, operands };
      operands.push(next);
    }
  };
  return joined("or", () => joined("and", () => parseRelation(cursor)));
}

/** `for n = 0 and n = 1` lists values. */
function areValuesOfOne(parts: readonly Condition[]): boolean {
  const names = parts.map((part) => {
    const [left, right, more] = equationSides(part) ?? [];
    return left?.kind === "variable" && right?.kind === "integer" && !more ? left.name : undefined;
  });
  return names.every((name) => name !== undefined && name === names[0]);
}

/** The "even" of `n > 2 and even`, which is said of the same subject. */
function parseElliptical(cursor: Cursor, previous: Condition): Condition {
  const [name, other] = freeVariables(previous);
  const subject =
    previous.kind === "property" ? previous.operand : previous.kind === "chain" && previous.operands[0];
  const isSole = subject && subject.kind === "variable" && subject.name === name && other === undefined;
  return isSole && !cursor.at("=") ? parsePredicate(cursor, subject) : cursor.expected("a condition");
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
    const next = cursor.attempt(() => {
      if (!cursor.accept(",", ";", "with")) return undefined;
      cursor.accept("with", "and");
      return part();
    });
    if (!next) break;
    parts.push(next);
  }
  return parts.length > 1 ? both(...parts) : (parts[0] as Condition);
}

/** One relation or chain of relations, or a condition in brackets. */
export function parseRelation(cursor: Cursor): Condition {
  if (cursor.accept("not")) return not(cursor.nested(() => parseRelation(cursor)));
  const worded = cursor.place.insideGuard ? cursor.attempt(() => parseVariables(cursor)) : undefined;
  if (worded) return worded;
  const isBracketed = cursor.at("(");
  const left = parseExpression(cursor);
  if (!isBracketed || left.kind !== "iverson") return parsePredicate(cursor, left);
  cursor.bracketed.add(left.condition);
  return cursor.attempt(() => parsePredicate(cursor, left)) ?? left.condition;
}

function acceptRelation(cursor: Cursor): Relation | undefined {
  if (cursor.at("=", "!=", "<", "<=", ">", ">=")) return cursor.next().text as Relation;
  if (cursor.accept("==", "≡")) return "=";
  if (cursor.accept("≢")) return "!=";
  const isBar = !cursor.place.insideBars && !cursor.atDoubleBar;
  return cursor.accept("divides") || (isBar && cursor.accept("|")) ? "divides" : undefined;
}

/** What is said of `subject`. */
export function parsePredicate(cursor: Cursor, subject: Expr): Condition {
  if (cursor.at("is", "not") && cursor.peek(1).text === "in" && cursor.next().text === "not")
    return not(parsePredicate(cursor, subject));
  if (cursor.accept("in")) return parseMembership(cursor, subject);
  if (cursor.accept("∉")) return not(parseMembership(cursor, subject));
  if (cursor.accept("does")) {
    cursor.expect("not");
    cursor.expect("divide");
    return not(relate(subject, "divides", parseExpression(cursor)));
  }
  if (cursor.accept("∤")) return not(relate(subject, "divides", parseExpression(cursor)));
  if (cursor.at("is", "are", "not") || atArticle(cursor) || atAdjective(cursor) || atComparison(cursor))
    return parseDescription(cursor, subject);
  if (subject.kind === "binary" && subject.op === "^" && cursor.acceptDoubleBar())
    return exactlyDivides(subject.left, subject.right, parseExpression(cursor));
  const start = cursor.position;
  const congruent = cursor.at("==", "≡", "≢");
  const operands = [subject];
  const relations: Relation[] = [];
  for (let relation = acceptRelation(cursor); relation; relation = acceptRelation(cursor)) {
    relations.push(relation);
    operands.push(parseExpression(cursor));
  }
  if (relations.length === 0) return cursor.expected('a relation such as "="');
  const chain: Chain = { kind: "chain", operands, relations };
  // `n > 1 is odd`
  if (
    cursor.place.insideGuard &&
    cursor.at("is") &&
    subject.kind === "variable" &&
    /^[<>]=?$/.test(relations.join())
  )
    return both(chain, parseDescription(cursor, subject));
  const isUnequal = relations.join() === "!=";
  if (!isUnequal && relations.some((relation) => relation !== "="))
    return parseSharedBounds(cursor, chain) ?? chain;
  const special = parseEquationTail(cursor, chain, congruent);
  if (special) return isUnequal ? not(special) : special;
  // The modulus may be in the words around the formula; as an equation it would be refuted.
  const lacksModulus = /^[≡≢]$/.test(cursor.tokens[start]?.text ?? "");
  return lacksModulus ? cursor.expected("the modulus of the congruence") : chain;
}

/** `p^e || n`: that power of p divides n, and no higher one does. Under a sum, p and e are both indices. */
function exactlyDivides(p: Expr, e: Expr, n: Expr): Condition {
  const exponent = relate(e, "=", call("valuation", n, p));
  return p.kind === "variable" ? both(relate(p, "divides", n), has("prime", p), exponent) : exponent;
}

/** `1 <= j, k <= n` bounds both variables on both sides. */
function parseSharedBounds(cursor: Cursor, { operands, relations }: Chain): Condition | undefined {
  const [[low, first], [lower]] = [operands as [Expr, Expr], relations as [Relation]];
  if (!cursor.place.insideGuard || relations.length > 1 || !lower.startsWith("<")) return undefined;
  if (first.kind !== "variable" || freeVariables(low).size > 0) return undefined;
  return cursor.attempt(() => {
    const names = [first.name];
    while (cursor.atListComma && /^[a-z]$/.test(cursor.peek(1).text) && cursor.next())
      names.push(cursor.next().text);
    if (names.length < 2 || new Set(names).size < names.length || !cursor.at("<", "<=")) return undefined;
    const upper = cursor.next().text as Relation;
    const high = parseExpression(cursor);
    const isBound = !names.some((name) => freeVariables(high).has(name)) && !cursor.at("<", "<=");
    if (!isBound || cursor.prefers("separateBounds")) return undefined;
    return allOf(
      names.map((name) => ({
        kind: "chain",
        operands: [low, variable(name), high],
        relations: [lower, upper],
      })),
    );
  });
}

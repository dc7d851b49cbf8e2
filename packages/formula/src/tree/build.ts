import type { BinaryOp, Call, Chain, Condition, Expr, Property, Proposition, Relation } from "./ast.ts";

/** Short constructors for nodes. */

export const integer = (value: bigint): Expr =>
  value < 0n ? negate({ kind: "integer", value: -value }) : { kind: "integer", value };
export const variable = (name: string): Expr => ({ kind: "variable", name });
export const negate = (operand: Expr): Expr => ({ kind: "negate", operand });
export const binary = (op: BinaryOp, left: Expr, right: Expr): Expr => ({ kind: "binary", op, left, right });
export const call = (name: string, ...args: Expr[]): Call => ({ kind: "call", name, args });
export const not = (operand: Condition): Condition => ({ kind: "not", operand });
export const has = (property: Property, operand: Expr): Condition => ({
  kind: "property",
  property,
  operand,
});
export const iverson = (condition: Condition): Expr => ({ kind: "iverson", condition });

/** The disjunction of one condition or more. */
export const anyOf = (operands: readonly Condition[]): Condition =>
  operands.length > 1 ? { kind: "or", operands } : (operands[0] as Condition);

export const relate = (left: Expr, relation: Relation, right: Expr): Chain => ({
  kind: "chain",
  operands: [left, right],
  relations: [relation],
});

export const proposition = (claim: Condition, domain?: Condition): Proposition =>
  domain ? { kind: "proposition", claim, domain } : { kind: "proposition", claim };

/** `expr + amount`, written as a person would. */
export function plus(expr: Expr, amount: bigint): Expr {
  if (amount === 0n) return expr;
  if (expr.kind === "integer") return integer(expr.value + amount);
  return amount > 0n ? binary("+", expr, integer(amount)) : binary("-", expr, integer(-amount));
}

/** The conditions that must all be true for this one to be. */
export const conjuncts = (condition: Condition | undefined): Condition[] =>
  condition?.kind === "and" ? condition.operands.flatMap(conjuncts) : condition ? [condition] : [];

/** The conjunction of those that are given; nothing if none is. */
export function allOf(conditions: readonly (Condition | undefined)[]): Condition | undefined {
  const operands = conditions.flatMap(conjuncts);
  return operands.length > 1 ? { kind: "and", operands } : operands[0];
}

export interface Link {
  readonly left: Expr;
  readonly relation: Relation;
  readonly right: Expr;
}

/** `x < y = z` as `x < y` and `y = z`. */
export const links = ({ operands, relations }: Chain): Link[] =>
  relations.map((relation, i) => ({ left: operands[i] as Expr, relation, right: operands[i + 1] as Expr }));

/** The sides of `x = y = z`; nothing for any other condition. */
export function equationSides(condition: Condition): [Expr, Expr, ...Expr[]] | undefined {
  if (condition.kind !== "chain" || condition.relations.some((relation) => relation !== "="))
    return undefined;
  return condition.operands as [Expr, Expr, ...Expr[]];
}

import type { Chain, Condition, Expr } from "../../tree/ast.ts";
import { allOf, anyOf, binary, call, links, relate } from "../../tree/build.ts";
import { freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { isSum, parseExpression } from "./expression.ts";
import { parseScript } from "./primary.ts";
import { declaration, parseProgression, parseValues } from "./sets.ts";

/** Equations that turn out to be something else: congruences, ranges, lists of values and rounded decimals. */

/** `(mod m)`. */
function acceptModulus(cursor: Cursor): Expr | undefined {
  if (cursor.accept("\\pmod")) return parseScript(cursor);
  if (!cursor.at("(") || !/^mod(?:ulo)?$/.test(cursor.peek(1).text)) return undefined;
  cursor.position += 2;
  const modulus = cursor.enclosed(() => parseExpression(cursor));
  cursor.expect(")");
  return modulus;
}

/** What makes an equation more than that: `(mod m)`, `..n`, `, 2, 3, ...`, or dots after a decimal. */
export function parseEquationTail(cursor: Cursor, chain: Chain, congruent: boolean): Condition | undefined {
  const [left, right, third] = chain.operands as [Expr, Expr, Expr?];
  if (cursor.at("...") && !cursor.place.insideGuard && chain.relations[0] === "=") {
    const rounded = toLastDigit(cursor, chain);
    if (rounded) return rounded;
  }
  const congruence = cursor.attempt(() => {
    const values = third ? chain.operands.slice(-1) : parseValues(cursor, right);
    const last = values.pop() as Expr;
    const stated = acceptModulus(cursor);
    const { value, modulus } = stated
      ? { value: last, modulus: stated }
      : (splitModulus(cursor, last, congruent) ?? {});
    if (!value || !modulus || cursor.at("..")) return undefined;
    // `n = 1 mod 4` cannot sensibly mean that n is 1.
    const isPlain = stated || congruent || (cursor.place.insideGuard && value.kind === "integer");
    if (!isPlain && (values.length > 0 || !cursor.prefers("congruence"))) return undefined;
    const modulo = (left: Expr, right: Expr): Condition => ({ kind: "congruence", left, right, modulus });
    if (!third) return anyOf([...values, value].map((residue) => modulo(left, residue)));
    const steps = links({ ...chain, operands: [...chain.operands.slice(0, -1), value] });
    return allOf(steps.map((step) => modulo(step.left, step.right)));
  });
  if (congruence || third) return congruence;
  if (left.kind === "variable" && cursor.at("..", "...", "to")) {
    const range = cursor.attempt(() => {
      cursor.next();
      cursor.accept(",");
      return declaration(cursor, right, left, parseExpression(cursor));
    });
    if (range) return range;
  }
  // In a claim, a comma starts another statement; `a(n) = 1 or 2` is a choice.
  if (cursor.place.insideGuard ? left.kind !== "variable" && !cursor.at("or") : !cursor.at("or"))
    return undefined;
  const start = cursor.position;
  return cursor.attempt(() => {
    const choice = parseProgression(cursor, left, parseValues(cursor, right));
    return cursor.position > start ? choice : undefined;
  });
}

/** `c = 1.618...` is right to its last digit, whether that was cut off or rounded. */
function toLastDigit(cursor: Cursor, chain: Chain): Condition | undefined {
  const [exact, last] = chain.operands.slice(-2) as [Expr, Expr];
  const decimal = last.kind === "negate" ? last.operand : last;
  if (decimal.kind !== "decimal") return undefined;
  const unknown = [...freeVariables(exact)].find(
    (name) => !/^(?:Pi|e|infinity)$/.test(name) && !cursor.names.isConstant(name),
  );
  if (unknown) cursor.fail(`a decimal with dots gives ${unknown} no exact value`);
  cursor.next();
  const digits = decimal.digits.replace(/^\d+/, "0").replace(/\d/g, "0").replace(/0$/, "1");
  const close = relate(call("abs", binary("-", exact, last)), "<=", { kind: "decimal", digits });
  const rest: Chain = {
    kind: "chain",
    operands: chain.operands.slice(0, -1),
    relations: chain.relations.slice(1),
  };
  return rest.relations.length > 0 ? allOf([rest, close]) : close;
}

/** `x + y mod m` as the value `x + y` and the modulus `m`. In a congruence the modulus runs on, as in `mod p - 1`. */
function splitModulus(
  cursor: Cursor,
  expr: Expr,
  isCongruence: boolean,
): { value: Expr; modulus: Expr } | undefined {
  if (cursor.bracketed.has(expr)) return undefined;
  if (expr.kind === "call" && expr.name === "residue" && cursor.peek(-1).text !== ")")
    return { value: expr.args[0] as Expr, modulus: expr.args[1] as Expr };
  if (expr.kind !== "binary") return undefined;
  if (expr.op === "mod") return { value: expr.left, modulus: expr.right };
  if (!isSum(expr)) return undefined;
  const tail = splitModulus(cursor, expr.right, isCongruence);
  if (tail) return { ...tail, value: binary(expr.op, expr.left, tail.value) };
  const head = isCongruence ? splitModulus(cursor, expr.left, true) : undefined;
  return head && { ...head, modulus: binary(expr.op, head.modulus, expr.right) };
}

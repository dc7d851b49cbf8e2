import {
  type Budget,
  compare,
  equal,
  factorize,
  floor,
  isPrime,
  modulo,
  realAndImaginary,
  root,
  sign,
  toInteger,
  toRational,
  type Value,
} from "@seqcheck/exact";
import { residue } from "../functions/modular.ts";
import type { Condition, Expr, Property, Relation } from "../tree/ast.ts";

export function decide(condition: Condition, value: (expr: Expr) => Value, budget: Budget): boolean {
  switch (condition.kind) {
    case "and":
      return condition.operands.every((part) => decide(part, value, budget));
    case "or":
      return condition.operands.some((part) => decide(part, value, budget));
    case "not":
      return !decide(condition.operand, value, budget);
    case "property":
      return hasProperty(value(condition.operand), condition.property, budget);
    case "congruence": {
      const side = (expr: Expr) => toRational(value(expr), "a congruence");
      const [left, right] = [side(condition.left), side(condition.right)];
      const modulus = toInteger(value(condition.modulus), "a congruence");
      if (typeof left === "bigint" && typeof right === "bigint")
        return isRelated(modulus, "divides", left - right, budget);
      return residue(left, modulus, budget) === residue(right, modulus, budget);
    }
    case "chain": {
      let right = value(condition.operands[0] as Expr);
      let i = 0;
      for (const relation of condition.relations) {
        const left = right;
        right = value(condition.operands[++i] as Expr);
        if (!isRelated(left, relation, right, budget)) return false;
      }
      return true;
    }
  }
}

export function isRelated(x: Value, relation: Relation, y: Value, budget: Budget): boolean {
  switch (relation) {
    case "=":
      return equal(x, y, budget);
    case "!=":
      return !equal(x, y, budget);
    case "<":
      return compare(x, y, budget) < 0;
    case "<=":
      return compare(x, y, budget) <= 0;
    case ">":
      return compare(x, y, budget) > 0;
    case ">=":
      return compare(x, y, budget) >= 0;
    case "divides":
      return x === 0n
        ? equal(y, 0n, budget)
        : modulo(toInteger(y, "divisibility"), toInteger(x, "divisibility"), budget) === 0n;
  }
}

function hasProperty(x: Value, property: Property, budget: Budget): boolean {
  if (typeof x !== "bigint" && sign(realAndImaginary(x, `"${property}"`)[1], budget) !== 0) return false;
  if (property === "real") return true;
  const n = floor(x, budget);
  if (!equal(x, n, budget)) return false;
  switch (property) {
    case "integer":
      return true;
    case "even":
      return n % 2n === 0n;
    case "odd":
      return n % 2n !== 0n;
    case "prime":
      return isPrime(n, budget);
    case "composite":
      return n > 1n && !isPrime(n, budget);
    case "square":
      return n >= 0n && root(n, 2n) ** 2n === n;
    default:
      return n !== 0n && factorize(n, budget).every(([, exponent]) => exponent === 1n);
  }
}

/** Comparisons, floors and remainders: whatever has one answer on a residue class, from some index on. */
import { fromRational, M, type Multivariate, Q, type Rational, type RationalFunction } from "@seqcheck/exact";
import { build, type Condition, type Expr, type Relation } from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { ResidueNeeded } from "../terms/split.ts";
import type { Form } from "../terms/types.ts";
import type { Reader } from "./reader.ts";

const { binary, integer, links } = build;

/** Asks for the residue of a variable in each term whose coefficient the modulus does not divide. */
function requireConstantModulo(p: Multivariate, modulus: bigint): void {
  if (typeof p === "bigint") return;
  const [lowest, ...higher] = p.coefficients;
  higher.forEach((c, i) => {
    const needed = Q.denominator(Q.ratio(M.content(c), modulus));
    // A higher power of the variable may need less than the whole of it.
    if (needed > 1n) throw new ResidueNeeded(p.variable, i > 0 && needed % 2n === 0n ? 2n : needed);
  });
  requireConstantModulo(lowest as Multivariate, modulus);
}

function polynomialOf(reader: Reader, expr: Expr): RationalFunction & { den: bigint } {
  const { num, den } = C.asFunction(reader.value(expr)) ?? {};
  return num !== undefined && typeof den === "bigint"
    ? { num, den }
    : outside("a floor or remainder of something other than a polynomial");
}

/** x - floor(x). */
export function fractionOf(reader: Reader, expr: Expr): Rational {
  const { num, den } = polynomialOf(reader, expr);
  requireConstantModulo(num, den);
  const value = Q.ratio(M.constantTerm(num), den);
  return Q.subtract(value, Q.floor(value));
}

export function floorOf(reader: Reader, expr: Expr): Form {
  const fraction = fromRational(Q.negate(fractionOf(reader, expr)));
  return C.ofFunction(reader.algebra.field.add(polynomialOf(reader, expr), fraction));
}

function modulusOf(reader: Reader, expr: Expr): bigint {
  const modulus = L.asConstant(reader.linear(expr, "a modulus"));
  return typeof modulus === "bigint" && modulus > 0n
    ? modulus
    : outside("a modulus that is not a fixed positive integer");
}

function residueOf(reader: Reader, expr: Expr, by: Expr): Rational {
  const modulus = modulusOf(reader, by);
  const residue = Q.multiply(fractionOf(reader, binary("/", expr, integer(modulus))), modulus);
  return typeof residue === "bigint" ? residue : outside("the remainder of a fraction");
}

export const modulo = (reader: Reader, expr: Expr, by: Expr): Form =>
  C.ofRational(residueOf(reader, expr, by));

export function relates(reader: Reader, left: Expr, relation: Relation, right: Expr): boolean {
  if (relation === "divides") return residueOf(reader, right, left) === 0n;
  const { sector } = reader;
  const difference = reader.linear(binary("-", left, right), "a comparison");
  if (relation === "=" || relation === "!=") return (sector.sign(difference) === 0) === (relation === "=");
  const isAbove = relation === ">=" || relation === "<";
  return sector.isNonnegative(isAbove ? difference : L.negate(difference)) === relation.endsWith("=");
}

export function decide(reader: Reader, condition: Condition): boolean {
  const truth = (part: Condition) => decide(reader, part);
  switch (condition.kind) {
    case "and":
      return condition.operands.every(truth);
    case "or":
      return condition.operands.some(truth);
    case "not":
      return !truth(condition.operand);
    case "chain":
      return links(condition).every(({ left, relation, right }) => relates(reader, left, relation, right));
    case "congruence":
      return (
        residueOf(reader, condition.left, condition.modulus) ===
        residueOf(reader, condition.right, condition.modulus)
      );
    case "property": {
      const { property, operand } = condition;
      if (property === "integer") return fractionOf(reader, operand) === 0n;
      if (property !== "even" && property !== "odd") outside(`the property "${property}"`);
      return (residueOf(reader, operand, integer(2n)) === 0n) === (property === "even");
    }
  }
}

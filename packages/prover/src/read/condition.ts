import { Q } from "@seqcheck/exact";
import type { Condition, Expr, Property, Relation } from "@seqcheck/formula";
import { outside } from "../common/outside.ts";
import type { Reader } from "./reader.ts";
import { asConstant, constantForm, type Form, type Region } from "./region.ts";

/** The truth of a condition throughout the reader's region. It stops where the evaluator stops. */
export function readCondition<O>(reader: Reader<O>, condition: Condition): boolean {
  const { region } = reader;
  switch (condition.kind) {
    case "and":
      return condition.operands.every((part) => reader.truth(part));
    case "or":
      return condition.operands.some((part) => reader.truth(part));
    case "not":
      return !reader.truth(condition.operand);
    case "property":
      return hasProperty(region, reader.value(condition.operand), condition.property);
    case "congruence": {
      const side = (expr: Expr) => region.integer(reader.value(expr), "a side of a congruence");
      const difference = region.subtract(side(condition.left), side(condition.right));
      return relates(region, side(condition.modulus), "divides", difference);
    }
    case "chain": {
      let right = reader.value(condition.operands[0] as Expr);
      return condition.relations.every((relation, i) => {
        const left = right;
        right = reader.value(condition.operands[i + 1] as Expr);
        return relates(region, left, relation, right);
      });
    }
  }
}

export function relates<O>(region: Region<O>, x: Form<O>, relation: Relation, y: Form<O>): boolean {
  switch (relation) {
    case "=":
      return region.sign(region.subtract(x, y)) === 0;
    case "!=":
      return !relates(region, x, "=", y);
    case "<":
      return region.isNegative(region.subtract(x, y));
    case ">":
      return relates(region, y, "<", x);
    case "<=":
      return !relates(region, y, "<", x);
    case ">=":
      return !relates(region, x, "<", y);
    case "divides":
      if (asConstant(x) === 0n) return region.sign(y) === 0;
      return region.isInteger(region.divide(region.integer(y, "a multiple"), region.integer(x, "a divisor")));
  }
}

function hasProperty<O>(region: Region<O>, x: Form<O>, property: Property): boolean {
  switch (property) {
    case "integer":
      return region.isInteger(x);
    case "even":
      return region.isInteger(region.scale(x, Q.invert(2n)));
    case "odd":
      return hasProperty(region, region.add(x, constantForm(1n)), "even");
    default:
      return outside(`the property of being ${property}`);
  }
}

import type { Value } from "@seqcheck/exact";
import {
  type Binary,
  type Call,
  type Condition,
  type Expr,
  freeVariables,
  type Node,
  type Scope,
  type Variables,
} from "@seqcheck/formula";
import { outside } from "../common/outside.ts";
import { readCoefficient } from "./coefficient.ts";
import { readCondition } from "./condition.ts";
import { readTerm } from "./definitions.ts";
import { readStandard } from "./functions.ts";
import { logarithmIn, readLogarithm } from "./logarithms.ts";
import { exactForm, readPower, readReciprocal } from "./powers.ts";
import { asConstant, constantForm, type Form, type Region } from "./region.ts";
import { readBig } from "./sums.ts";

/**
 * Reads a tree as a function on a region, step for step as the evaluator reads it at a point.
 * Where it gives a result, the tree has that value at every point of the region: none is undefined.
 */
export class Reader<Opaque> {
  constructor(
    readonly region: Region<Opaque>,
    readonly scope: Scope,
    readonly variables: ReadonlyMap<string, Form<Opaque>> = new Map(),
  ) {}

  /** A reader like this one, but for the changes. */
  with({ region = this.region, scope = this.scope, variables = this.variables }: Partial<Reader<Opaque>>) {
    return new Reader(region, scope, variables);
  }

  value(expr: Expr): Form<Opaque> {
    const { region } = this;
    region.context.spend(2);
    const constant = this.constant(expr);
    if (constant !== undefined) return exactForm(region, constant);
    switch (expr.kind) {
      case "negate":
        return region.scale(this.value(expr.operand), -1n);
      case "binary":
        return this.binary(expr);
      case "call":
        return this.call(expr);
      case "big":
        return readBig(this, expr);
      case "coefficient":
        return readCoefficient(this, expr);
      case "iverson":
        return constantForm(this.truth(expr.condition) ? 1n : 0n);
      case "cases": {
        const branch = expr.branches.find(({ when }) => !when || this.truth(when));
        return branch ? this.value(branch.value) : outside("an index at which no case applies");
      }
      default:
        return (expr.kind === "variable" && this.variables.get(expr.name)) || outside("an unknown symbol");
    }
  }

  truth(condition: Condition): boolean {
    const constants = this.constantsOf(condition);
    if (!constants) return readCondition(this, condition);
    return this.region.context.evaluator.truth(condition, this.scope, constants);
  }

  /** The evaluator's value of an expression, if none of its variables varies. */
  constant(expr: Expr): Value | undefined {
    const constants = this.constantsOf(expr);
    return constants && this.region.context.evaluator.value(expr, this.scope, constants);
  }

  private constantsOf(node: Node): Variables | undefined {
    const constants = new Map<string, Value>();
    for (const name of freeVariables(node)) {
      const form = this.variables.get(name);
      if (!form) continue;
      const value = asConstant(form);
      if (value === undefined) return undefined;
      constants.set(name, value);
    }
    return constants;
  }

  private binary(expr: Binary): Form<Opaque> {
    const { region } = this;
    const { op, left, right } = expr;
    if (op === "^") return readPower(this, left, this.value(right));
    if (op === "/") {
      const logarithm = logarithmIn(this, expr);
      if (logarithm) return readLogarithm(this, logarithm);
      return region.multiply(this.value(left), readReciprocal(this, right));
    }
    const operation = ({ "+": "add", "-": "subtract", "*": "multiply", mod: "modulo" } as const)[op];
    return region[operation](this.value(left), this.value(right));
  }

  private call(call: Call): Form<Opaque> {
    const binding = this.scope.lookup(call.name, call.args.length);
    if (binding?.kind === "definition") {
      return readTerm(
        this,
        binding,
        call.args.map((arg) => this.value(arg)),
      );
    }
    if (binding) outside(`the series ${call.name}`);
    const logarithm = logarithmIn(this, call);
    return logarithm ? readLogarithm(this, logarithm) : readStandard(this, call);
  }
}

import {
  type AnySeries,
  add,
  type Budget,
  divide,
  eulerGamma,
  exp,
  INFINITY,
  isSeries,
  logInBase,
  modulo,
  multiply,
  NoValue,
  negate,
  pi,
  power,
  ratio,
  subtract,
  type Value,
} from "@seqcheck/exact";
import type { Setting } from "../bounds/index.ts";
import type { StandardFunction } from "../functions/function.ts";
import { residueOfPower } from "../functions/modular.ts";
import { standardFunction } from "../functions/registry.ts";
import type { Binary, BinaryOp, Call, Coefficient, Condition, Expr } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import { freeVariables, type Node } from "../tree/walk.ts";
import { Expansions } from "./coefficient.ts";
import { decide } from "./condition.ts";
import { Recursion } from "./recursion.ts";
import { Sums } from "./sums.ts";

export type Variables = ReadonlyMap<string, Value>;

function operate(op: BinaryOp, x: Value, y: Value, budget: Budget): Value {
  switch (op) {
    case "+":
      return add(x, y, budget);
    case "-":
      return subtract(x, y, budget);
    case "*":
      return multiply(x, y, budget);
    case "/":
      return divide(x, y, budget);
    case "^":
      return power(x, y, budget);
    case "mod":
      return modulo(x, y, budget);
  }
}

const CONSTANTS: ReadonlyMap<string, (budget: Budget) => Value> = new Map<string, (budget: Budget) => Value>([
  ["Pi", pi],
  ["e", (budget) => exp(1n, budget)],
  ["EulerGamma", eulerGamma],
  ["infinity", () => INFINITY],
]);

/** Does this name mean something where no variable has it? */
export const isConstant = (name: string): boolean => CONSTANTS.has(name);

/** The free variables other than constants, in order of first appearance. */
export const unknownsOf = (node: Node): string[] =>
  [...freeVariables(node)].filter((name) => !isConstant(name));

/** What a call does in one scope. A constant such as log(2) is kept, and with it the bounds that were found for it. */
interface Meaning {
  readonly scope: Scope;
  readonly apply: StandardFunction["apply"];
  constant: Value | undefined;
}

const NO_VARIABLES: Variables = new Map();

/**
 * The plain, exact evaluator: the meaning of a tree is what this computes. It remembers the terms of
 * definitions, partial sums and the expansions of series from one call to the next. Where there is no value it throws `NoValue`.
 */
export class Evaluator {
  private readonly recursion = new Recursion(this);
  private readonly expansions = new Expansions(this);
  private readonly sums = new Sums(this);
  private readonly meanings = new WeakMap<Call, Meaning>();

  /** The budget may be replaced between calls. */
  constructor(public budget: Budget) {}

  value(expr: Expr, scope: Scope, variables: Variables = NO_VARIABLES): Value {
    const { budget } = this;
    budget.spend(1);
    switch (expr.kind) {
      case "integer":
        return expr.value;
      case "decimal": {
        const [whole, fraction = ""] = expr.digits.split(".");
        return ratio(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
      }
      case "variable": {
        const value = variables.get(expr.name) ?? CONSTANTS.get(expr.name)?.(budget);
        if (value === undefined) throw new NoValue("unknown", `unknown symbol: ${expr.name}`);
        return value;
      }
      case "negate":
        return negate(this.value(expr.operand, scope, variables), budget);
      case "binary":
        return this.binary(expr, scope, variables);
      case "call":
        return this.call(expr, scope, variables);
      case "big":
        return this.sums.value(expr, scope, variables);
      case "iverson":
        return this.truth(expr.condition, scope, variables) ? 1n : 0n;
      case "coefficient":
        return this.expansions.coefficient(expr, scope, variables);
      case "cases": {
        const branch = expr.branches.find(({ when }) => !when || this.truth(when, scope, variables));
        if (!branch) throw new NoValue("undefined", "no case applies");
        return this.value(branch.value, scope, variables);
      }
    }
  }

  /** `and`, `or` and chains stop at the first part that settles them. */
  truth(condition: Condition, scope: Scope, variables: Variables = NO_VARIABLES): boolean {
    return decide(condition, (expr) => this.value(expr, scope, variables), this.budget);
  }

  /** The body of `[x^m] f` as a series that is known at least to x^n. */
  series(node: Coefficient, n: number, scope: Scope): AnySeries {
    return this.expansions.reaching(n, node, scope, NO_VARIABLES);
  }

  /** What bounds need in order to evaluate the parts of an expression that do not move. */
  setting(scope: Scope, variables: Variables): Setting {
    return { scope, variables, budget: this.budget, value: (...args) => this.value(...args) };
  }

  private binary({ op, left, right }: Binary, scope: Scope, variables: Variables): Value {
    const { budget } = this;
    if (op !== "mod" || left.kind !== "binary" || left.op !== "^") {
      return operate(op, this.value(left, scope, variables), this.value(right, scope, variables), budget);
    }
    // The remainder of a power does not need the power.
    const [x, y, m] = [left.left, left.right, right].map((expr) => this.value(expr, scope, variables)) as [
      Value,
      Value,
      Value,
    ];
    return typeof x === "bigint" && typeof y === "bigint" && typeof m === "bigint" && y >= 0n && m >= 1n
      ? residueOfPower(x, y, m, budget)
      : modulo(power(x, y, budget), m, budget);
  }

  private meaning(call: Call, scope: Scope): Meaning {
    const known = this.meanings.get(call);
    if (known?.scope === scope) return known;
    const meaning = {
      scope,
      apply: this.functionNamed(call.name, call.args.length, scope),
      constant: undefined,
    };
    this.meanings.set(call, meaning);
    return meaning;
  }

  private functionNamed(name: string, arity: number, scope: Scope): Meaning["apply"] {
    const binding = scope.lookup(name, arity);
    if (binding?.kind === "definition") return (args) => this.recursion.term(binding, args);
    const standard = standardFunction(name, arity);
    // A sequence hides a function only at numbers: eta(x) in a generating function is no term of a sequence eta.
    if (binding && standard && binding.first !== undefined)
      return (args, budget) => (args.some(isSeries) ? standard : binding).apply(args, budget);
    const record = binding ?? standard;
    if (!record) throw new NoValue("unknown", `unknown function: ${name}`);
    const { logBase } = scope;
    if (!binding && record.name === "log" && logBase)
      return ([x = 0n], budget) => logInBase(logBase, x, budget);
    return (args, budget) => record.apply(args, budget);
  }

  private call(call: Call, scope: Scope, variables: Variables): Value {
    const meaning = this.meaning(call, scope);
    if (meaning.constant !== undefined) return meaning.constant;
    const values: Value[] = [];
    for (const arg of call.args) values.push(this.value(arg, scope, variables));
    const value = meaning.apply(values, this.budget);
    if (typeof value !== "bigint" && this.budget.assumptions.length === 0 && freeVariables(call).size === 0)
      meaning.constant = value;
    return value;
  }
}

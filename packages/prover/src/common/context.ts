import { Budget, NoValue, type Rational, sizeOf, toRational, type Value } from "@seqcheck/exact";
import {
  build,
  type Definition,
  Evaluator,
  type Expr,
  heightOf,
  type Node,
  type Scope,
} from "@seqcheck/formula";
import { outside, tried } from "./outside.ts";

const { call, integer } = build;

/** Levels of trees that may be open at once, well inside every engine's stack. */
const MAX_HEIGHT = 400;
const LATEST_START = 8n;

/** What the parts of one proof share: the exact evaluator, and through it the budget. */
export class Context {
  evaluator = new Evaluator(new Budget(0));
  private readonly ids = new Map<object, number>();
  private height = 0;

  spend(steps: number): void {
    this.evaluator.budget.spend(steps);
  }

  /** Runs `work` with a budget of so many steps, and then charges the payer for those that it took. */
  allowing<T>(steps: number, payer: Budget, work: () => T): T {
    const budget = new Budget(steps);
    this.evaluator.budget = budget;
    try {
      const result = work();
      const [assumption] = budget.assumptions;
      return assumption ? outside(`a value for which ${assumption.note}`) : result;
    } finally {
      payer.spent += Math.min(steps, budget.spent);
    }
  }

  /** The evaluator's value, unless that rests on an assumption. */
  exactly(expr: Expr, scope: Scope, variables?: ReadonlyMap<string, Rational>): Value {
    const { evaluator } = this;
    const value = evaluator.value(expr, scope, variables);
    const [assumption] = evaluator.budget.assumptions;
    return assumption ? outside(`a value for which ${assumption.note}`) : value;
  }

  /** Pays for so many operations on numbers as large as x. */
  spendOn(x: Rational, operations: number): void {
    const bits = sizeOf(x);
    // Products are nearly quadratic at these sizes, and so is the gcd that reduces a fraction.
    this.spend(
      operations *
        (typeof x === "bigint" ? 1 + bits / 2048 + bits ** 2 / 2 ** 24 : bits / 64 + bits ** 2 / 2 ** 18),
    );
  }

  /** A result and its cost, which does not depend on the terms that were evaluated before. */
  afresh<T>(compute: () => T): [result: T, steps: number] {
    const { evaluator } = this;
    const before = evaluator.budget.spent;
    this.evaluator = new Evaluator(evaluator.budget);
    try {
      return [compute(), evaluator.budget.spent - before];
    } finally {
      this.evaluator = evaluator;
    }
  }

  /** A number to stand for an object in keys. */
  idOf(object: object): number {
    const id = this.ids.get(object) ?? this.ids.size;
    this.ids.set(object, id);
    return id;
  }

  /** Runs `read`, which recurses into this tree. */
  inside<T>(tree: Node, read: () => T): T {
    const levels = 8 + heightOf(tree);
    if (this.height + levels > MAX_HEIGHT) outside("a formula or definition that is nested too deeply");
    this.height += levels;
    try {
      return read();
    } finally {
      this.height -= levels;
    }
  }

  term(definition: Definition, index: bigint): Rational {
    const value = this.evaluator.value(call(definition.name, integer(index)), { lookup: () => definition });
    return toRational(value, "a proof");
  }

  /** An index from which to try to show that a definition has every term. Any choice is sound. */
  startOf(definition: Definition): bigint {
    if (definition.first !== undefined) return definition.first;
    for (let index = 0n; index <= LATEST_START; index++) {
      if (!(tried(() => this.term(definition, index)) instanceof NoValue)) return index;
    }
    return outside(`${definition.name}, whose first term was not found`);
  }
}

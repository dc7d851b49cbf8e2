import {
  add,
  type Budget,
  compare,
  INFINITY,
  MINUS_INFINITY,
  multiply,
  NoValue,
  type Value,
} from "@seqcheck/exact";
import { B, Estimator, type Factor, factorsOf, type Setting } from "../bounds/index.ts";
import type { Big, BigOp } from "../tree/ast.ts";
import type { Scope } from "../tree/scope.ts";
import type { Evaluator, Variables } from "./evaluator.ts";

const FOLDS: Record<BigOp, readonly [empty: Value, combine: (x: Value, y: Value, budget: Budget) => Value]> =
  {
    sum: [0n, add],
    product: [1n, multiply],
    max: [MINUS_INFINITY, (x, y, budget) => (compare(y, x, budget) > 0 ? y : x)],
    min: [INFINITY, (x, y, budget) => (compare(y, x, budget) < 0 ? y : x)],
  };

/** The terms of one sum, product, maximum or minimum, at given values of the variables outside it. */
export class Loop {
  readonly empty: Value;
  private readonly variables: Map<string, Value>;

  constructor(
    private readonly evaluator: Evaluator,
    readonly big: Big,
    readonly scope: Scope,
    readonly outer: Variables,
  ) {
    this.empty = FOLDS[big.op][0];
    this.variables = new Map(outer);
  }

  get budget(): Budget {
    return this.evaluator.budget;
  }

  get setting(): Setting {
    return this.evaluator.setting(this.scope, this.outer);
  }

  combine(total: Value, term: Value): Value {
    return FOLDS[this.big.op][1](total, term, this.evaluator.budget);
  }

  /** `start` combined with the terms from one index to another. */
  fold(from: bigint, to: bigint, start = this.empty): Value {
    // Paid in advance, so that a hopeless range is refused at once.
    if (to >= from) this.budget.spend(Number(to - from));
    let total = start;
    for (let k = from; k <= to; k++) total = this.combine(total, this.term(k));
    return total;
  }

  /** The term at k; the empty value where the filter leaves it out. */
  term(k: bigint): Value {
    const { evaluator, scope, variables } = this;
    const { variable, filter, body } = this.big;
    variables.set(variable, k);
    if (filter && !evaluator.truth(filter, scope, variables)) return this.empty;
    try {
      return evaluator.value(body, scope, variables);
    } catch (error) {
      // In a sum, binomial(n, 2k)*a(n - 2k) is 0 where the first factor is, though a has no term there.
      // So is 1/(n - k)! for k > n.
      if (error instanceof NoValue && error.obstacle === "outside" && this.vanishesAt(k)) return 0n;
      if (error instanceof NoValue && error.obstacle === "undefined" && this.isOverPole(k)) return 0n;
      throw error;
    }
  }

  /** The term at k, or why it has no value. */
  attempt(k: bigint): Value | NoValue {
    try {
      return this.term(k);
    } catch (error) {
      if (error instanceof NoValue && error.obstacle !== "unknown") return error;
      throw error;
    }
  }

  /** Whether this is a sum whose term at k has a factor 0, and no divisor 0. */
  vanishesAt(k: bigint): boolean {
    const [factors, estimator] = this.factorsAt(k);
    const zeros = factors.filter(([factor]) => B.isZero(estimator.bounds(factor)));
    return zeros.length > 0 && zeros.every(([, isBelow]) => !isBelow);
  }

  /** Whether this is a sum whose term at k lacks a value only for factorials of negative integers below the line. */
  private isOverPole(k: bigint): boolean {
    const [factors, estimator] = this.factorsAt(k);
    const others = factors.filter(([factor, isBelow]) => !(isBelow && estimator.isInfinite(factor)));
    const isRegular = ([factor, isBelow]: Factor) => {
      const value = estimator.value(factor);
      return value !== undefined && !(isBelow && value === 0n);
    };
    return others.length < factors.length && others.every(isRegular);
  }

  private factorsAt(k: bigint): [Factor[], Estimator] {
    const { op, variable, body } = this.big;
    const factors = op === "sum" ? factorsOf(body) : [];
    const setting = this.evaluator.setting(this.scope, new Map(this.outer).set(variable, k));
    return [factors.length < 2 ? [] : factors, new Estimator(setting)];
  }
}

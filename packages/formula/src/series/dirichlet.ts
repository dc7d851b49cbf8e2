import {
  add,
  type Budget,
  ceiling,
  divide,
  multiply,
  NoValue,
  negate,
  power,
  subtract,
  toIndex,
  toInteger,
  type Value,
} from "@seqcheck/exact";
import { Evaluator } from "../evaluate/evaluator.ts";
import { toText } from "../print/text.ts";
import { affineIn } from "../tree/affine.ts";
import type { Big, Binary, Call, Expr } from "../tree/ast.ts";
import type { Native, Scope } from "../tree/scope.ts";
import { freeVariables } from "../tree/walk.ts";
import { namedSeries, termsInPowers } from "./dirichlet-terms.ts";

/** The coefficient of 1/n^s is at position n; position 0 is unused. */
type Dirichlet = readonly Value[];

const MAX_TERMS = 100_000;
const MAX_POWER = 64n;

/** Expands sums, products, quotients and integer powers of zeta(k*s + c) and its kin, and of b^(c - k*s). */
class Expansion {
  private readonly evaluator: Evaluator;

  constructor(
    private readonly s: string,
    private readonly length: number,
    private readonly scope: Scope,
    private readonly budget: Budget,
  ) {
    this.evaluator = new Evaluator(budget);
  }

  /** A power of 2^s, say, is no Dirichlet series; so each value is a series over n^(-s), with the n beside it. */
  of(expr: Expr): [series: Dirichlet, over: bigint] {
    this.budget.spend(this.length);
    if (!freeVariables(expr).has(this.s)) return [this.monomial(1n, this.atZero(expr)), 1n];
    if (expr.kind === "negate") {
      const [f, over] = this.of(expr.operand);
      return [f.map((c) => negate(c, this.budget)), over];
    }
    if (expr.kind === "binary" && expr.op !== "mod")
      return expr.op === "^" ? this.power(expr) : this.combine(expr);
    if (expr.kind === "call") return [this.named(expr), 1n];
    if (expr.kind === "big") return [this.big(expr), 1n];
    throw this.refusal(expr);
  }

  private named(expr: Call): Dirichlet {
    const { budget } = this;
    const [argument, second] = expr.args;
    const isDefined = this.scope.lookup(expr.name, expr.args.length)?.kind === "definition";
    const coefficient = !isDefined && namedSeries(expr);
    const slope = argument && affineIn(argument, this.s);
    if (
      !coefficient ||
      !slope ||
      slope < 0n ||
      slope > MAX_POWER ||
      (second && freeVariables(second).has(this.s))
    )
      throw this.refusal(expr);
    const [exponent, parameter] = [negate(this.atZero(argument), budget), second ? this.atZero(second) : 0n];
    const series = this.monomial(1n, 0n);
    for (let n = 1n; n ** slope < this.length; n++)
      series[Number(n ** slope)] = multiply(
        coefficient(n, parameter, budget),
        power(n, exponent, budget),
        budget,
      );
    return series;
  }

  /** The term at k has only powers of k^-s, so those from the length on do not matter. */
  private big(big: Big): Dirichlet {
    const { budget, length } = this;
    const { op, range } = big;
    const termAt = termsInPowers(big, this.s, this.scope, this.evaluator);
    if (!termAt || range.kind !== "interval" || range.to || (op !== "sum" && op !== "product"))
      throw this.refusal(big);
    const empty = op === "sum" ? 0n : 1n;
    const total = this.monomial(1n, empty);
    for (let k = Number(ceiling(this.atZero(range.from), budget)); k < length; k++) {
      const term = termAt(BigInt(k), Math.log(length) / Math.log(Math.max(2, k)));
      if (!term) continue;
      // At k = 1 every power is 1, so all of them must be known.
      const degree = term.valuation < term.precision ? term.valuation + term.coefficients.length : 0;
      const isKnown =
        k === 1 ? op === "sum" && term.precision === Infinity : k > 1 && k ** term.precision >= length;
      if (!isKnown || term.valuation < 0 || term.at(0) !== empty) throw this.refusal(big);
      const before = op === "sum" ? [0n, 1n] : total.slice(0, length / k + 1);
      for (let j = 1; j <= degree; j++)
        for (let d = 1; d < before.length && d * k ** j < length; d++)
          total[d * k ** j] = add(
            total[d * k ** j] as Value,
            multiply(term.at(j), before[d] as Value, budget),
            budget,
          );
    }
    return total;
  }

  private combine({ op, left, right }: Binary): [Dirichlet, bigint] {
    const [[f, m], [g, n]] = [this.of(left), this.of(right)];
    if (op === "*") return [this.product(f, g), m * n];
    if (op === "/") return this.quotient([f, m], [g, n]);
    const [x, y] = [this.product(f, this.monomial(n, 1n)), this.product(g, this.monomial(m, 1n))];
    return [x.map((c, i) => (op === "+" ? add : subtract)(c, y[i] as Value, this.budget)), m * n];
  }

  private power(expr: Binary): [Dirichlet, bigint] {
    const { left, right } = expr;
    const slope = affineIn(right, this.s);
    if (slope === undefined || slope * slope > MAX_POWER ** 2n) throw this.refusal(expr);
    if (slope !== 0n) {
      const base = freeVariables(left).has(this.s) ? 0n : toInteger(this.atZero(left), "a Dirichlet series");
      if (base < 1n) throw this.refusal(expr);
      const coefficient = power(base, this.atZero(right), this.budget);
      return slope < 0n
        ? [this.monomial(base ** -slope, coefficient), 1n]
        : [this.monomial(1n, coefficient), base ** slope];
    }
    const count = toInteger(this.atZero(right), "a power of a Dirichlet series");
    if (count * count > MAX_POWER ** 2n) throw this.refusal(expr);
    const [f, over] = this.of(left);
    const one = this.monomial(1n, 1n);
    let raised: [Dirichlet, bigint] = [one, 1n];
    for (let i = 0n; i * i < count * count; i++) raised = [this.product(raised[0], f), raised[1] * over];
    return count < 0n ? this.quotient([one, 1n], raised) : raised;
  }

  private quotient([f, m]: [Dirichlet, bigint], [g, n]: [Dirichlet, bigint]): [Dirichlet, bigint] {
    const { budget } = this;
    if (g[1] === 0n) throw new NoValue("unsupported", "division by a Dirichlet series with no first term");
    const rest = [...this.product(f, this.monomial(n, 1n))];
    for (let d = 1; d < this.length; d++) {
      const c = divide(rest[d] as Value, g[1] as Value, budget);
      rest[d] = c;
      for (let k = 2; k * d < this.length; k++)
        rest[k * d] = subtract(rest[k * d] as Value, multiply(c, g[k] as Value, budget), budget);
    }
    return [rest, m];
  }

  private product(f: Dirichlet, g: Dirichlet): Dirichlet {
    const { budget } = this;
    const sum = this.monomial(1n, 0n);
    f.forEach((c, d) => {
      for (let k = 1; c !== 0n && k * d < this.length; k++)
        sum[k * d] = add(sum[k * d] as Value, multiply(c, g[k] as Value, budget), budget);
    });
    return sum;
  }

  private monomial(n: bigint, coefficient: Value): Value[] {
    return Array.from({ length: this.length }, (_, i) => (BigInt(i) === n ? coefficient : 0n));
  }

  private atZero(expr: Expr): Value {
    return this.evaluator.value(expr, this.scope, new Map([[this.s, 0n]]));
  }

  private refusal(expr: Expr): NoValue {
    return new NoValue("unsupported", `${toText(expr)} as a Dirichlet series`);
  }
}

/** The coefficients of `series`, a Dirichlet series in the variable `s`, as a sequence named `name`. */
export function dirichletCoefficients(name: string, series: Expr, s: string, scope: Scope): Native {
  let [known, over]: [Dirichlet, bigint] = [[], 1n];
  const apply: Native["apply"] = ([index = 0n], budget) => {
    const n = toIndex(index, name);
    if (n < 1n) throw new NoValue("outside", "a Dirichlet series starts at index 1");
    while (n * over >= known.length) {
      if (n * over > MAX_TERMS)
        throw new NoValue("limit", `more than ${MAX_TERMS} terms of a Dirichlet series`);
      [known, over] = new Expansion(s, Math.max(128, 2 * Number(n * over)), scope, budget).of(series);
      if (known.some((c, i) => c !== 0n && BigInt(i) % over !== 0n))
        throw new NoValue("unsupported", "a series with powers of fractions, as a Dirichlet series");
    }
    return known[Number(n * over)] as Value;
  };
  return { kind: "native", name, arity: 1, first: 1n, apply };
}

/** Evaluates an expression as a strided series. Where it is none, or has no value, that is a `NoValue`. */
import {
  type Exact,
  isExact,
  isRational,
  isSeries,
  NoValue,
  power,
  type Rational,
  ratio,
  Series,
  Str,
  type Value,
} from "@seqcheck/exact";
import type { Setting } from "../bounds/index.ts";
import { standardFunction } from "../functions/registry.ts";
import type { Big, Binary, Call, Expr } from "../tree/ast.ts";
import { call, variable } from "../tree/build.ts";
import { descendants, freeVariables } from "../tree/walk.ts";

const NOT_SPARSE = /* @__PURE__ */ new NoValue("unsupported", "not a sparse series");

export function needed<T>(value: T | undefined | false): T {
  if (value === undefined || value === false) throw NOT_SPARSE;
  return value;
}

/** The functions F for which F(g(x^d)) is F(g(t)) at t = x^d. A derivative is not one. */
const SUBSTITUTIONS = /^(exp|log|ln|(arc)?(sin|cos|tan|sec)h?|LambertW|theta_[34])$/;
/** No formula can spell this name. */
const ARGUMENT = "the argument";

const ONE = /* @__PURE__ */ Str.monomial(1n, 0, 1);

/** The factors of an inner product before `next`, or their reciprocals. */
interface PartialProduct {
  readonly from: bigint;
  readonly next: bigint;
  readonly isBelow: boolean;
  readonly value: Str.Strided;
}

const isInteger = (value: Value) => typeof value === "bigint";

/** Evaluates the terms of one loop as strided series, below x^end. */
export class Terms {
  readonly variables: Map<string, Value>;
  private readonly constants = new Map<Expr, boolean>();
  private readonly products = new Map<Big, PartialProduct>();

  constructor(
    readonly setting: Setting,
    private readonly index: string,
    readonly end: number,
  ) {
    this.variables = new Map(setting.variables);
  }

  series(expr: Expr): Str.Strided {
    const { end } = this;
    const { budget } = this.setting;
    if (expr.kind === "integer") return Str.monomial(expr.value, 0, end);
    if (this.isConstant(expr)) return Str.monomial(this.number(expr, isExact), 0, end);
    budget.spend(2);
    switch (expr.kind) {
      case "variable": {
        const x = this.variables.get(expr.name);
        const isMonomial = x instanceof Series && x.precision === Infinity && x.coefficients.length === 1;
        const { leading, valuation } = needed(isMonomial && x.valuation >= 0 && x);
        return Str.monomial(leading, valuation, end);
      }
      case "negate":
        return this.negated(expr.operand);
      case "binary":
        return this.binary(expr);
      case "call":
        return this.call(expr);
      case "big":
        return this.product(expr, false);
      default:
        throw NOT_SPARSE;
    }
  }

  isConstant(expr: Expr): boolean {
    let found = this.constants.get(expr);
    if (found === undefined) {
      found = ![...freeVariables(expr)].some((name) => isSeries(this.variables.get(name)));
      this.constants.set(expr, found);
    }
    return found;
  }

  number<T extends Value>(expr: Expr, isWanted: (value: Value) => value is T): T {
    const value = this.setting.value(expr, this.setting.scope, this.variables);
    return needed(isWanted(value) && value);
  }

  standardName({ name, args }: Call): string | undefined {
    return this.setting.scope.lookup(name, args.length)
      ? undefined
      : standardFunction(name, args.length)?.name;
  }

  private negated(expr: Expr): Str.Strided {
    return Str.multiply(this.series(expr), Str.monomial(-1n, 0, 1), this.end, this.setting.budget);
  }

  private binary(expr: Binary): Str.Strided {
    const { op, left, right } = expr;
    if (op === "*" || op === "/") return this.times(this.series(left), right, op === "/");
    const f = this.series(needed(op !== "mod" && left));
    if (op === "^") return this.raised(f, this.number(needed(this.isConstant(right) && right), isRational));
    return Str.add(f, op === "+" ? this.series(right) : this.negated(right), this.setting.budget);
  }

  /** f times or over an expression, one factor of it at a time, since each may be sparse though they all are not. */
  private times(f: Str.Strided, expr: Expr, isBelow: boolean): Str.Strided {
    const { end } = this;
    const { budget } = this.setting;
    // A divisor below the line would hide a division by zero.
    if (expr.kind === "binary" && (expr.op === "*" || (expr.op === "/" && !isBelow)))
      return this.times(this.times(f, expr.left, isBelow), expr.right, isBelow || expr.op === "/");
    if (expr.kind === "big" && !this.isConstant(expr))
      return Str.multiply(f, this.product(expr, isBelow), end, budget);
    const g = this.series(expr);
    if (!isBelow) return Str.multiply(f, g, end, budget);
    needed(g !== Str.ZERO && g.shift === 0);
    const isShort = f.stride === 0 || g.stride === 0;
    return isShort ? Str.multiply(f, this.raised(g, -1n), end, budget) : Str.divide(f, g, end, budget);
  }

  /** A product such as (1 - x)(1 - x^2)...(1 - x^k), or its reciprocal, which goes on from that of the last term. */
  private product(big: Big, isBelow: boolean): Str.Strided {
    const { op, range, variable: name, filter, body } = big;
    const { variables } = this;
    const isCarried =
      op === "product" && !filter && !freeVariables(body).has(this.index) && !variables.has(name);
    const interval = needed(isCarried && range.kind === "interval" && range);
    const [from, to] = [this.number(interval.from, isInteger), this.number(needed(interval.to), isInteger)];
    const last = this.products.get(big);
    const goesOn = last?.from === from && last.isBelow === isBelow && last.next <= to + 1n;
    let { next, value } = goesOn ? last : { next: from, value: ONE };
    // A product that starts afresh each time, or holds another, is left to the evaluator.
    needed(
      (goesOn || !last || last.next === last.from) && !descendants(body).some(({ kind }) => kind === "big"),
    );
    for (; next <= to; next++) {
      variables.set(name, next);
      value = this.times(value, body, isBelow);
    }
    variables.delete(name);
    this.products.set(big, { from, next, isBelow, value });
    return value;
  }

  private raised(f: Str.Strided, y: Rational): Str.Strided {
    const { budget } = this.setting;
    const isCounted = typeof y === "bigint" && y >= 0n;
    if (y === 0n) return ONE;
    needed(isCounted || (f !== Str.ZERO && f.shift === 0));
    const shift = f.shift > 0 ? f.shift * Number(y) : 0;
    if (f === Str.ZERO || shift >= this.end) return Str.ZERO;
    const first = f.coefficients[0] === 1n ? 1n : power(f.coefficients[0] as Exact, y, budget);
    const head = Str.monomial(needed(isExact(first) && first), shift, this.end);
    if (f.stride === 0) return head;
    const unit = needed(Str.unit({ ...f, shift: 0 }, this.end, budget));
    return Str.multiply(head, Str.power(unit, y, this.end - shift, budget), this.end, budget);
  }

  private call(expr: Call): Str.Strided {
    const { end } = this;
    const { scope, budget, value } = this.setting;
    const name = this.standardName(expr);
    const f = this.series(needed(expr.args.length === 1 && expr.args[0]));
    if (name === "sqrt") return this.raised(f, ratio(1n, 2n));
    needed(name ? SUBSTITUTIONS.test(name) : scope.lookup(expr.name, 1)?.kind === "native");
    const stride = Str.period(f) || end;
    const inner = f === Str.ZERO ? new Series(0, [], 1, 1) : Str.deflated(f, 0, stride, end, budget);
    const g = value(call(expr.name, variable(ARGUMENT)), scope, new Map([[ARGUMENT, inner]]));
    const isKnown = g instanceof Series && g.valuation >= 0 && g.precision * stride >= end;
    return Str.inflated(needed(isKnown && g), 0, stride, end);
  }
}

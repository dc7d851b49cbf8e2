/**
 * Long sums and products of sparse series, such as Lambert series and Euler products. Each term is added to one list
 * of coefficients, at the places where it has any; a factor adds its logarithmic derivative.
 */
import {
  type AnySeries,
  attemptValue,
  type Exact,
  eulerProduct,
  isExact,
  isRational,
  isSeries,
  multiply,
  NoValue,
  power,
  Q,
  type Rational,
  ratio,
  Series,
  Str,
  type Value,
} from "@seqcheck/exact";
import type { Setting } from "../bounds/index.ts";
import { standardFunction } from "../functions/registry.ts";
import type { Binary, Call, Expr } from "../tree/ast.ts";
import { call, variable } from "../tree/build.ts";
import { freeVariables } from "../tree/walk.ts";
import type { Ray } from "./ray.ts";

const NOT_SPARSE = /* @__PURE__ */ new NoValue("unsupported", "not a sparse series");

function needed<T>(value: T | undefined | false): T {
  if (value === undefined || value === false) throw NOT_SPARSE;
  return value;
}

/** The functions F for which F(g(x^d)) is F(g(t)) at t = x^d. A derivative is not one. */
const SUBSTITUTIONS = /^(exp|log|ln|(arc)?(sin|cos|tan|sec)h?|LambertW|theta_[34])$/;
/** No formula can spell this name. */
const ARGUMENT = "the argument";

/** Evaluates the terms of one loop as strided series, below x^end. */
class Terms {
  readonly variables: Map<string, Value>;
  private readonly constants = new Map<Expr, boolean>();

  constructor(
    private readonly setting: Setting,
    private readonly end: number,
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
      default:
        throw NOT_SPARSE;
    }
  }

  /** Adds the logarithmic derivative of expr^y to `slope`, and gives the constant term of expr^y. */
  addFactor(slope: Exact[], expr: Expr, y: Rational): Value {
    const { end } = this;
    const { budget } = this.setting;
    if (expr.kind === "binary" && (expr.op === "*" || expr.op === "/")) {
      const left = this.addFactor(slope, expr.left, y);
      const right = this.addFactor(slope, expr.right, expr.op === "*" ? y : Q.negate(y));
      return left === 1n ? right : multiply(left, right, budget);
    }
    if (expr.kind === "binary" && expr.op === "^" && !this.isConstant(expr.left)) {
      needed(this.isConstant(expr.right));
      return this.addFactor(slope, expr.left, Q.multiply(y, this.number(expr.right, isRational)));
    }
    if (expr.kind === "call" && this.standardName(expr) === "exp") {
      const f = this.series(expr.args[0] as Expr);
      needed(f === Str.ZERO || f.shift > 0);
      Str.addTo(slope, Str.multiply(Str.slope(f), Str.monomial(y, 0, end), end, budget), budget);
      return 1n;
    }
    const f = this.series(expr);
    Str.addLogarithmicSlope(slope, needed(Str.unit(f, end, budget)), y, budget);
    const [first] = f.coefficients as [Exact];
    // Exponents were multiplied on the way here, which roots of negative numbers would not allow.
    needed(isRational(first) && Q.sign(first) > 0);
    return first === 1n ? first : power(first, y, budget);
  }

  private isConstant(expr: Expr): boolean {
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

  private standardName({ name, args }: Call): string | undefined {
    return this.setting.scope.lookup(name, args.length)
      ? undefined
      : standardFunction(name, args.length)?.name;
  }

  private negated(expr: Expr): Str.Strided {
    return Str.multiply(this.series(expr), Str.monomial(-1n, 0, 1), this.end, this.setting.budget);
  }

  private binary({ op, left, right }: Binary): Str.Strided {
    const { budget } = this.setting;
    const f = this.series(left);
    if (op === "+" || op === "-")
      return Str.add(f, op === "+" ? this.series(right) : this.negated(right), budget);
    if (op === "^") return this.raised(f, this.number(needed(this.isConstant(right) && right), isRational));
    const g = this.series(needed(op !== "mod" && right));
    return Str.multiply(f, op === "*" ? g : this.raised(g, -1n), this.end, budget);
  }

  private raised(f: Str.Strided, y: Rational): Str.Strided {
    const { budget } = this.setting;
    const isCounted = typeof y === "bigint" && y >= 0n;
    if (y === 0n) return Str.monomial(1n, 0, 1);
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

function fold(ray: Ray, count: bigint, width: number): Value {
  const { big, budget, setting } = ray.loop;
  const terms = new Terms(setting, width);
  const filter: Expr | undefined = big.filter && { kind: "iverson", condition: big.filter };
  const list = new Array<Exact>(width).fill(0n);
  let constant: Value = 1n;
  for (let i = 0n; i < count; i++) {
    terms.variables.set(big.variable, ray.index(i));
    if (filter && terms.number(filter, isRational) === 0n) continue;
    if (big.op === "sum") Str.addTo(list, terms.series(big.body), budget);
    else constant = multiply(constant, terms.addFactor(list, big.body, 1n), budget);
  }
  if (big.op === "sum") return new Series(0, list, width, width);
  const product = eulerProduct(needed(list.every(isRational) && list), width, budget);
  return constant === 1n ? product : multiply(product, constant, budget);
}

/** The sum or product of the first `count` terms, below x^width. Nothing unless each is sparse and has a value. */
export function sieved(ray: Ray, count: bigint, x: AnySeries): Value | undefined {
  if (!(x instanceof Series)) return undefined;
  const total = attemptValue(() => fold(ray, count, x.width));
  return total instanceof NoValue ? undefined : total;
}

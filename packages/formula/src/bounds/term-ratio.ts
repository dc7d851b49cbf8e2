import {
  abs,
  isRational,
  P,
  type Polynomial,
  power,
  Q,
  type Rational,
  type TermRatio,
  type Value,
} from "@seqcheck/exact";
import type { Binary, Call, Expr } from "../tree/ast.ts";
import { binary, negate } from "../tree/build.ts";
import * as B from "./bounds.ts";
import { truthOf } from "./conditions.ts";
import { Estimator, MAX_DEPTH, soleFormula } from "./estimator.ts";

/**
 * Recognises hypergeometric terms: those for which t(k+1)/t(k) is a rational function of k. No common factor is
 * cancelled, so the ratio is right from wherever its numerator and denominator have no more zeros.
 */

/** A rational function, as a numerator and a denominator. */
type Quotient = TermRatio;

const UNIT: Quotient = [P.ONE, P.ONE];
const MAX_DEGREE = 256n;
/** A term is multiplied out into at most so many parts. */
const MAX_PARTS = 16;

const inverse = ([p, q]: Quotient): Quotient => [q, p];

/** For each function: its arguments, of which some must not fall, and the factorials above and below its line. */
type Factorials = (
  x: Polynomial,
  y: Polynomial,
) => { rising: Polynomial; above: Polynomial[]; below: Polynomial[] };

const less1 = (x: Polynomial) => P.subtract(x, P.ONE);

const FACTORIALS: Readonly<Record<string, Factorials>> = {
  "factorial/1": (x) => ({ rising: x, above: [x], below: [] }),
  "Gamma/1": (x) => ({ rising: x, above: [less1(x)], below: [] }),
  "doublefactorial/1": (x) => ({ rising: x, above: [P.scale(x, Q.ratio(1n, 2n))], below: [] }),
  "binomial/2": (x, y) => ({ rising: y, above: [x], below: [y, P.subtract(x, y)] }),
  "Pochhammer/2": (x, y) => ({ rising: y, above: [less1(P.add(x, y))], below: [less1(x)] }),
  "FallingFactorial/2": (x, y) => ({ rising: y, above: [x], below: [P.subtract(x, y)] }),
  "Catalan/1": (x) => ({ rising: x, above: [P.scale(x, 2n)], below: [x, P.add(x, P.ONE)] }),
};

/** Reads expressions in which each variable that moves is a polynomial in k. */
class Reader {
  constructor(
    private readonly estimator: Estimator,
    private readonly depth = 0,
  ) {}

  /** expr(k+1)/expr(k). */
  ratio(expr: Expr): Quotient | undefined {
    if (!this.estimator.moves(expr)) return UNIT;
    if (expr.kind === "negate") return this.ratio(expr.operand);
    if (expr.kind === "call") return this.ofCall(expr);
    if (expr.kind === "binary" && expr.op === "^") return this.ofPower(expr);
    if (expr.kind === "binary" && (expr.op === "*" || expr.op === "/")) {
      const [left, right] = [this.ratio(expr.left), this.ratio(expr.right)];
      return this.times(left, right && expr.op === "/" ? inverse(right) : right);
    }
    const f = this.rationalFunction(expr);
    return f && this.times([P.shift(f[0], 1n), P.shift(f[1], 1n)], inverse(f));
  }

  private rationalFunction(expr: Expr): Quotient | undefined {
    if (expr.kind !== "binary" || !this.estimator.moves(expr)) {
      const p = this.polynomial(expr);
      return p && [p, P.ONE];
    }
    const f = this.rationalFunction(expr.left);
    if (expr.op === "^") return this.raised(f, this.constant(expr.right));
    const g = this.rationalFunction(expr.right);
    if (!f || !g || expr.op === "mod") return undefined;
    if (expr.op === "*" || expr.op === "/") return this.times(f, expr.op === "*" ? g : inverse(g));
    const combine = expr.op === "+" ? P.add : P.subtract;
    return this.times([combine(P.multiply(f[0], g[1]), P.multiply(g[0], f[1])), f[1]], [P.ONE, g[1]]);
  }

  private polynomial(expr: Expr): Polynomial | undefined {
    return B.exactForm(this.estimator.bounds(expr));
  }

  private constant(expr: Expr): Value | undefined {
    return this.estimator.moves(expr)
      ? B.constantOf(this.estimator.bounds(expr))
      : this.estimator.value(expr);
  }

  private times(f: Quotient | undefined, g: Quotient | undefined): Quotient | undefined {
    if (!f || !g || [...f, ...g].some((p) => P.isZero(p) || p.length > MAX_DEGREE)) return undefined;
    this.estimator.setting.budget.spend(2 * (f[0].length * g[0].length + f[1].length * g[1].length));
    return [P.multiply(f[0], g[0]), P.multiply(f[1], g[1])];
  }

  private raised(f: Quotient | undefined, n: Value | undefined): Quotient | undefined {
    if (typeof n !== "bigint" || abs(n) > MAX_DEGREE) return undefined;
    let product: Quotient | undefined = UNIT;
    for (let i = 0n; i < abs(n); i++) product = this.times(product, f);
    return product && n < 0n ? inverse(product) : product;
  }

  private ofPower({ left, right }: Binary): Quotient | undefined {
    const exponent = this.constant(right);
    if (exponent !== undefined) return this.raised(this.ratio(left), exponent);
    const [base, [, slope, curvature] = []] = [this.constant(left), this.polynomial(right)];
    if (base === undefined || base === 0n || slope === undefined || curvature !== undefined) return undefined;
    const step = power(base, slope, this.estimator.setting.budget);
    return isRational(step) ? [[step], P.ONE] : undefined;
  }

  /** x(k+1)!/x(k)!, for x of integer slope. */
  private ofFactorial([start = 0n, slope = 0n, curvature]: Polynomial): Quotient | undefined {
    if (typeof slope !== "bigint" || abs(slope) > MAX_DEGREE || curvature !== undefined) return undefined;
    const lowest: Rational = slope < 0n ? Q.add(start, slope) : start;
    let product: Quotient | undefined = UNIT;
    for (let i = 1n; i <= abs(slope); i++) product = this.times(product, [[Q.add(lowest, i), slope], P.ONE]);
    return product && slope < 0n ? inverse(product) : product;
  }

  private ofCall(expr: Call): Quotient | undefined {
    const args = expr.args.map((arg) => this.polynomial(arg));
    if (!args.every((arg) => arg !== undefined)) return undefined;
    const [x = P.ZERO, y = P.ZERO] = args as Polynomial[];
    const name = this.estimator.standardName(expr);
    if (!name) return this.ofDefinition(expr);
    const { rising = P.ZERO, above, below } = FACTORIALS[`${name}/${args.length}`]?.(x, y) ?? {};
    if (!above || !below || Q.sign(rising[1] ?? 0n) < 0) return undefined;
    const product = (list: Polynomial[]) =>
      list.reduce((all: Quotient | undefined, p) => this.times(all, this.ofFactorial(p)), UNIT);
    const [top, bottom] = [product(above), product(below)];
    // (2m)!! is 2^m m!, and (2m + 1)!! is like it.
    const doubling = name === "doublefactorial" ? this.raised([[2n], P.ONE], Q.divide(x[1] ?? 0n, 2n)) : UNIT;
    return this.times(this.times(top, doubling), bottom && inverse(bottom));
  }

  private ofDefinition({ name, args }: Call): Quotient | undefined {
    const { setting } = this.estimator;
    const binding = setting.scope.lookup(name, args.length);
    const clause = soleFormula(binding);
    if (binding?.kind !== "definition" || !clause || this.depth >= MAX_DEPTH) return undefined;
    const inner = clause.patterns.reduce(
      (all, { variable = "" }, i) => all.with(variable, this.estimator.bounds(args[i] as Expr)),
      new Estimator({ ...setting, scope: binding.scope, variables: new Map() }),
    );
    return clause.when && !truthOf(clause.when, inner)
      ? undefined
      : new Reader(inner, this.depth + 1).ratio(clause.body);
  }
}

type Part = readonly [term: Expr, ratio: TermRatio];

/** Hypergeometric terms that add up to `term`, if it plainly has such. In `tail`, the index is a polynomial in k. */
export function hypergeometricParts(term: Expr, tail: Estimator): Part[] | undefined {
  const reader = new Reader(tail);
  const summands = (expr: Expr): Expr[] => {
    if (expr.kind === "negate") return summands(expr.operand).map(negate);
    if (expr.kind !== "binary" || expr.op === "^" || expr.op === "mod" || reader.ratio(expr)) return [expr];
    const { op } = expr;
    const [left, right] = [summands(expr.left), op === "/" ? [expr.right] : summands(expr.right)];
    if (left.length * right.length > MAX_PARTS) return [expr];
    if (op === "+" || op === "-") return [...left, ...(op === "+" ? right : right.map(negate))];
    return left.flatMap((x) => right.map((y) => binary(op, x, y)));
  };
  const whole = reader.ratio(term);
  if (whole) return [[term, whole]];
  const parts = summands(term).map((part) => [part, reader.ratio(part)] as const);
  return parts.every((part): part is Part => part[1] !== undefined) ? parts : undefined;
}

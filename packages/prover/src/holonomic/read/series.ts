import { M, Q, type Rational } from "@seqcheck/exact";
import {
  type Binary,
  type Call,
  type Definition,
  type Expr,
  emptyScope,
  freeVariables,
  type Scope,
  standardFunction,
} from "@seqcheck/formula";
import { outside } from "../../common/outside.ts";
import { recursionGroup } from "../../common/premises.ts";
import * as C from "../algebra/combination.ts";
import { N } from "../algebra/linear.ts";
import { univariate } from "../algebra/lines.ts";
import { ELEMENTARY, treeOf } from "../series/elementary.ts";
import { isAlgebraic, type Series, type SeriesRing, X } from "../series/ring.ts";
import type { Derivation } from "./derivation.ts";
import { hypergeometricSum } from "./library.ts";
import { readGenerated, readSeriesSum } from "./series-sums.ts";

const NOT_D_FINITE = "a function of a series that is not algebraic";

/** Puts an expression in x in normal form. It must be one that the evaluator can expand. */
export class SeriesReader {
  constructor(
    readonly derivation: Derivation,
    readonly ring: SeriesRing,
    readonly scope: Scope,
    private readonly variables: ReadonlyMap<string, Series>,
  ) {}

  value(expr: Expr): Series {
    const { algebra } = this.ring;
    algebra.field.budget.spend(4);
    if (expr.kind === "integer") return C.ofRational(expr.value);
    const known = expr.kind === "variable" && this.variables.get(expr.name);
    if (known) return known;
    const constant = this.asConstant(expr);
    if (constant !== undefined) return C.ofRational(constant);
    if (expr.kind === "negate") return algebra.negate(this.value(expr.operand));
    if (expr.kind === "binary") return this.binary(expr);
    if (expr.kind === "big") return readSeriesSum(this, expr);
    if (expr.kind !== "call")
      outside("a series with an irrational number, a condition or a coefficient in it");
    const binding = this.scope.lookup(expr.name, expr.args.length);
    return !binding
      ? this.standard(expr)
      : binding.kind === "native"
        ? readGenerated(this, binding, expr)
        : this.defined(binding, expr);
  }

  in(scope: Scope, variables: Iterable<readonly [string, Series]>): SeriesReader {
    return new SeriesReader(this.derivation, this.ring, scope, new Map(variables));
  }

  with(name: string, value: Rational): SeriesReader {
    return this.in(this.scope, [...this.variables, [name, C.ofRational(value)]]);
  }

  /** The values of the variables in the expression, but for one; nothing unless they are rational. */
  constantsIn(expr: Expr, but?: string): Map<string, Rational> | undefined {
    const constants = new Map<string, Rational>();
    for (const name of freeVariables(expr)) {
      const series = this.variables.get(name);
      if (!series || name === but) continue;
      const value = C.asConstant(series);
      if (value === undefined) return undefined;
      constants.set(name, value);
    }
    return constants;
  }

  private asConstant(expr: Expr): Rational | undefined {
    const constants = this.constantsIn(expr);
    const value = constants && this.derivation.context.exactly(expr, this.scope, constants);
    return Q.isRational(value) ? value : undefined;
  }

  integer(expr: Expr, what: string): bigint {
    const value = this.asConstant(expr);
    return typeof value === "bigint" ? value : outside(`${what} that is not a fixed integer`);
  }

  private binary({ op, left, right }: Binary): Series {
    const { ring } = this;
    const { algebra } = ring;
    if (op === "mod") outside("the remainder of a series");
    const f = this.value(left);
    if (op === "^") {
      const exponent = this.asConstant(right);
      if (exponent === undefined)
        return this.in(emptyScope, [
          ["f", f],
          ["g", this.value(right)],
        ]).value(treeOf("exp(g*log(f))"));
      if (typeof exponent === "bigint") return ring.power(f, exponent);
      const coefficients = [
        algebra.negate(f),
        ...Array<Series>(Math.min(99, Number(exponent.den) - 1)).fill(C.ZERO),
        C.ONE,
      ];
      return ring.power(ring.root(`root ${exponent.den} ${C.keyOf(f)}`, coefficients), exponent.num);
    }
    const g = this.value(right);
    return op === "+"
      ? algebra.add(f, g)
      : op === "-"
        ? algebra.subtract(f, g)
        : op === "*"
          ? algebra.multiply(f, g)
          : ring.divide(f, g);
  }

  private standard(expr: Call): Series {
    const { ring } = this;
    const { name } =
      standardFunction(expr.name, expr.args.length) ?? outside(`the unknown function ${expr.name}`);
    if (name === "pFq")
      return readSeriesSum(this, hypergeometricSum(expr, this.integer(expr.args[0] as Expr, "a count")));
    const rule = ELEMENTARY[name];
    if (!rule && !["diff", "integral", "reversion"].includes(name))
      outside(`the function ${name} of a series`);
    if (name === "log" && this.scope.logBase) outside("a logarithm in another base");
    const args = expr.args.map((arg) => this.value(arg));
    const [first, last] = [args[0], args.at(-1)] as [Series, Series];
    if (!rule) {
      if (name === "reversion") return this.reversion(first);
      if (C.keyOf(last) !== C.keyOf(X)) outside(`${name} with respect to anything but x`);
      return name === "diff" ? ring.derivative(first) : ring.atom(`integral ${C.keyOf(first)}`, () => first);
    }
    const read = (text = "") =>
      this.in(emptyScope, [
        ["m", first],
        ["f", last],
      ]).value(treeOf(text));
    if (rule.value) return read(rule.value);
    const slope = ring.derivative(last);
    const derive = () => ring.algebra.multiply(read(rule.derivative), slope);
    const isLogarithm = name === "log" || name === "ln";
    if (!isAlgebraic(isLogarithm ? derive() : slope)) outside(NOT_D_FINITE);
    return ring.atom(`${name} ${C.keyOf(last)}`, derive, () => ({ isUnit: name === "exp" }));
  }

  /** The y with f(y) = x, for a rational f. */
  private reversion(series: Series): Series {
    const { num, den } = C.asFunction(series) ?? outside("the reversion of a series that is not rational");
    const [top, bottom] = [univariate(num), univariate(den)] as [bigint[], bigint[]];
    const coefficients = Array.from({ length: Math.max(top.length, bottom.length) }, (_, i) =>
      M.of(N, [top[i] ?? 0n, -(bottom[i] ?? 0n)]),
    );
    return this.ring.root(`reversion ${C.keyOf(series)}`, coefficients.map(C.ofPolynomial));
  }

  private defined(definition: Definition, { args }: Call): Series {
    const [clause, another] = definition.clauses;
    const names = clause?.patterns.flatMap(({ variable: name, scale, shift }) =>
      name && scale === 1n && shift === 0n ? name : [],
    );
    if (
      !clause ||
      another ||
      clause.when ||
      new Set(names).size < args.length ||
      recursionGroup(definition).size > 0
    )
      outside(`${definition.name} of a series, which has no single formula`);
    const inner = this.in(
      definition.scope,
      args.map((arg, i) => [names?.[i] as string, this.value(arg)]),
    );
    return this.derivation.context.inside(clause.body, () => inner.value(clause.body));
  }
}

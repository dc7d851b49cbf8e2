/**
 * The power series that a functional equation defines. The *residual* of some first coefficients is the difference of
 * the two sides, with O(x^n) for all that follow them. Precision is tracked, so a residual that has no nonzero term
 * shows that they satisfy the equation as far as they can.
 */
import {
  type AnySeries,
  asSeries,
  attemptValue,
  type Budget,
  compose,
  factorial,
  isRational,
  multiply,
  NoValue,
  Q,
  type Rational,
  S,
  Series,
  subtract,
  toIndex,
  type Value,
} from "@seqcheck/exact";
import {
  descendants,
  Evaluator,
  type Expr,
  extendScope,
  type GeneratingFunction,
  type Native,
  type Node,
  type Scope,
  standardFunction,
} from "@seqcheck/formula";

/** Width beyond the coefficients that are wanted, against what cancellation and division by x will cost. */
const SPARE = 8;
const OPERATORS = ["diff", "integral", "reversion"];

type Coefficients = readonly Rational[];

export class Equation {
  private readonly name: string;
  private readonly sides: readonly [Expr, Expr];
  /** F, if the equation is A(x) = F. */
  private readonly explicit: Expr | undefined;
  /** A change at x^n in A changes the residual by that times one series, up to about x^(2n). */
  readonly isPointwise: boolean;

  /** The equation may name the terms too, as `a`. */
  constructor(
    readonly statement: GeneratingFunction,
    private readonly x: string,
    readonly scope: Scope,
  ) {
    const name = statement.name ?? "A";
    const [left, right] = statement.sides as [Expr, Expr];
    const isX = (expr?: Expr) => expr?.kind === "variable" && expr.name === x;
    const isUnknown = (expr: Expr) => expr.kind === "call" && expr.name === name && isX(expr.args[0]);
    const isPointwise = (node: Node) => {
      if (node.kind !== "call") return node.kind !== "coefficient";
      const [first] = node.args;
      if (node.name === name) return isX(first?.kind === "binary" && first.op === "^" ? first.left : first);
      return (
        node.name !== "a" && !OPERATORS.includes(standardFunction(node.name, node.args.length)?.name ?? "")
      );
    };
    this.name = name;
    this.sides = [left, right];
    this.explicit = isUnknown(left) ? right : isUnknown(right) ? left : undefined;
    this.isPointwise = this.sides.flatMap(descendants).every(isPointwise);
  }

  /** The term of the sequence for which this is the coefficient of x^n. */
  term(coefficient: Rational, n: bigint, budget: Budget): Value {
    return this.statement.type === "exponential"
      ? multiply(coefficient, factorial(n, budget), budget)
      : coefficient;
  }

  residual(known: Coefficients, budget: Budget): AnySeries {
    const [left, right] = this.sides.map(this.valuesWith(known, known.length, budget)) as [
      AnySeries,
      AnySeries,
    ];
    return subtract(left, right, budget) as AnySeries;
  }

  /** More coefficients, up to `count`, by putting these into the right side of A(x) = F. There may be no more. */
  iterate(known: Coefficients, count: number, budget: Budget): Coefficients {
    const f =
      this.explicit && attemptValue(() => this.valuesWith(known, count, budget)(this.explicit as Expr));
    if (!(f instanceof Series) || f.valuation < 0 || f.precision <= known.length) return known;
    const longer = Array.from({ length: Math.min(count, f.precision) }, (_, n) => f.at(n));
    return longer.every(isRational) && known.every((c, n) => Q.equal(c, longer[n] as Rational))
      ? longer
      : known;
  }

  /**
   * More coefficients, up to `count` or twice as many, by Newton's method with a difference in place of the derivative
   * (Brent and Kung, J. ACM 25, 1978, section 5). The residual of the result says how many of them are right.
   */
  newton(known: Coefficients, count: number, budget: Budget): Coefficients {
    const p = known.length;
    const padded = (next: Rational) =>
      Array.from({ length: count }, (_, n) => (n === p ? next : (known[n] ?? 0n)));
    const [before, after] = [0n, 1n].map((next) => this.residual(padded(next), budget));
    if (!(before instanceof Series && after instanceof Series)) return known;
    const change = subtract(before, after, budget) as Series;
    if (change.coefficients.length === 0) return known;
    const step = S.divide(before, change, budget);
    const longer = padded(0n).map((c, n) => (n < p ? c : step.at(n - p)));
    if (!longer.every(isRational)) return known;
    const right = this.residual(longer, budget).valuation - (change.valuation - p);
    return right > p ? longer.slice(0, right) : known;
  }

  /** Evaluates a side, to about `count` terms. */
  private valuesWith(known: Coefficients, count: number, budget: Budget): (side: Expr) => AnySeries {
    const x = Series.variable(count + SPARE);
    const substituted: Native["apply"] = ([f]) => {
      if (f === 0n && known.length > 0) return known[0] as Rational;
      if (!(f instanceof Series))
        throw new NoValue("unsupported", `the value of the series ${this.name} at a number`);
      return compose((k) => known[k] as Rational, known.length, f, budget);
    };
    const term: Native["apply"] = ([index = 0n]) => {
      const n = toIndex(index, "a");
      if (n >= known.length) throw new NoValue("missing", "too few terms of a power series are known");
      return n < 0n ? 0n : this.term(known[Number(n)] as Rational, n, budget);
    };
    const scope = extendScope(this.scope, [
      { kind: "native", name: this.name, arity: 1, apply: substituted },
      { kind: "native", name: "a", arity: 1, apply: term },
    ]);
    const evaluator = new Evaluator(budget);
    return (side) => asSeries(evaluator.value(side, scope, new Map([[this.x, x]])), x);
  }
}

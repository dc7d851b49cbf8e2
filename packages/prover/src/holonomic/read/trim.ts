/** Narrows the range of a sum to where its binomials are not 0. That is a matter of integers, which generic parameters hide. */
import { NoValue, Q } from "@seqcheck/exact";
import { type Big, build, type Expr, mapChildren, type Node, standardFunction } from "@seqcheck/formula";
import { outside, tried } from "../../common/outside.ts";
import { factorsOf } from "../algebra/factors.ts";
import * as L from "../algebra/linear.ts";
import { K, type Linear } from "../algebra/linear.ts";
import { Sector } from "../terms/sector.ts";
import { isInteger, SignNeeded } from "../terms/split.ts";
import type { Source } from "../terms/types.ts";
import type { Derivation } from "./derivation.ts";
import { boundsOf } from "./range.ts";
import { Reader } from "./reader.ts";

const NO_VALUE = "a term that may have no value";

/** Whether x >= y for all values of the parameters; false means that x <= y for all. */
function isAtLeast(sector: Sector, x: Linear, y: Linear): boolean {
  try {
    return sector.isNonnegative(L.subtract(x, y));
  } catch (thrown) {
    if (!(thrown instanceof SignNeeded)) throw thrown;
    return !sector.isNonnegative(L.subtract(y, x));
  }
}

/** The terms of a sum, for all k in its range at once. */
class Terms {
  constructor(
    private readonly reader: Reader,
    private readonly big: Big,
    private readonly low: Linear | undefined,
    private readonly high: Linear | undefined,
  ) {}

  /** An argument or exponent, which must be an integer. */
  linear(expr: Expr): Linear {
    if (!isPolynomial(expr)) outside(NO_VALUE);
    const form = this.reader.with(this.big.variable, L.variable(K)).linear(expr, "an index");
    return isInteger(form) ? form : outside(NO_VALUE);
  }

  /** The standard function that is called, if this is a call of one. */
  nameOf(expr: Expr): string | undefined {
    if (expr.kind !== "call" || this.reader.scope.lookup(expr.name, expr.args.length)) return undefined;
    return standardFunction(expr.name, expr.args.length)?.name;
  }

  /** Makes sure that it has a value, and for a divisor that this is not 0. */
  requireValue(expr: Expr, isDivisor = false): void {
    const name = this.nameOf(expr);
    if (expr.kind === "negate") this.requireValue(expr.operand, isDivisor);
    else if (
      expr.kind === "call" &&
      (name === "factorial" || name === "Catalan" || (name === "binomial" && !isDivisor))
    ) {
      this.requireAtLeast(expr.args.map((arg) => this.linear(arg))[0] as Linear, 0n);
    } else if (expr.kind === "binary" && expr.op === "^") {
      const base = L.asConstant(this.linear(isPolynomial(expr.left) ? expr.left : build.integer(0n)));
      const exponent = this.linear(expr.right);
      if (base === undefined || base === 0n) this.requireAtLeast(exponent, 0n);
      if (base === undefined || base === 0n) this.requireValue(expr.left, isDivisor);
    } else if (
      expr.kind === "binary" &&
      (expr.op === "*" || expr.op === "/" || (!isDivisor && expr.op !== "mod"))
    ) {
      this.requireValue(expr.left, isDivisor);
      this.requireValue(expr.right, isDivisor || expr.op === "/");
    } else {
      const form = this.linear(expr);
      if (isDivisor) this.requireAtLeast(form, 1n);
    }
  }

  private requireAtLeast(form: Linear, least: bigint): void {
    const worst =
      form[K] === 0n ? form : ((Q.sign(L.slope(form, K)) < 0 ? this.high : this.low) ?? outside(NO_VALUE));
    this.reader.sector.require(L.plus(L.substitute(form, { [K]: worst }), -least), NO_VALUE);
  }
}

const isPolynomial = (expr: Expr): boolean =>
  expr.kind === "integer" ||
  expr.kind === "variable" ||
  (expr.kind === "negate" && isPolynomial(expr.operand)) ||
  (expr.kind === "binary" && "+-*".includes(expr.op) && isPolynomial(expr.left) && isPolynomial(expr.right));

/** The bounds outside which some binomial of the summand is 0. */
function support(reader: Reader, big: Big): [low: Linear, high: Linear] {
  const { sector } = reader;
  let { low, high } = boundsOf(reader, big);
  const isInfinite = !low || !high;
  const terms = new Terms(reader, big, low, high);
  terms.requireValue(big.body);
  const binomials = factorsOf(big.body).flatMap(({ expr: factor, isBelow }) => {
    const isPower =
      factor.kind === "binary" &&
      factor.op === "^" &&
      factor.right.kind === "integer" &&
      factor.right.value > 0n;
    const expr = isPower ? factor.left : factor;
    if (isBelow || expr.kind !== "call" || terms.nameOf(expr) !== "binomial") return [];
    return [expr.args.map((arg) => terms.linear(arg)) as [Linear, Linear]];
  });
  // A binomial is 0 where one of these is negative.
  for (const form of [...binomials.map(([, y]) => y), ...binomials.map(([x, y]) => L.subtract(x, y))]) {
    // Any finite range will do for an infinite sum, and each further bound may cost a division of the domain.
    if (isInfinite && low && high) break;
    const rest = form.with(K, 0n);
    if (form[K] === 1n && !(low && isAtLeast(sector, low, L.negate(rest)))) low = L.negate(rest);
    if (form[K] === -1n && !(high && isAtLeast(sector, rest, high))) high = rest;
  }
  if (!low || !high) outside("an infinite sum");
  return isAtLeast(sector, L.plus(high, 1n), low) ? [low, high] : [L.constant(1n), L.constant(0n)];
}

/** The source with its outermost sums narrowed. All its variables are parameters. */
export function trimmed(derivation: Derivation, source: Source): Source {
  const variables = new Map(source.variables);
  const reader = new Reader(derivation, new Sector(derivation), source.scope, source.variables);
  const named = (bound: Linear) => {
    // No formula can spell this name.
    const name = `#${variables.size}`;
    variables.set(name, bound);
    return build.variable(name);
  };
  const visit = (node: Node): Node => {
    if (node.kind === "coefficient") return node;
    if (node.kind !== "big") return mapChildren(node, visit);
    const bounds = node.op === "sum" && !node.filter && tried(() => support(reader, node));
    if (!bounds || bounds instanceof NoValue) return node;
    return { ...node, range: { kind: "interval", from: named(bounds[0]), to: named(bounds[1]) } };
  };
  return { ...source, expr: visit(source.expr) as Expr, variables };
}

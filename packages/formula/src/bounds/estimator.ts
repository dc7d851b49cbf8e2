import {
  type Budget,
  floor,
  greatest,
  Infinite,
  isExact,
  isRational,
  isSeries,
  multiply,
  NoValue,
  P,
  Q,
  ratio,
  root,
  type Value,
} from "@seqcheck/exact";
import { standardFunction } from "../functions/registry.ts";
import type { Big, Call, Cases, Condition, Expr, Relation } from "../tree/ast.ts";
import { call, integer, links, variable } from "../tree/build.ts";
import type { Scope } from "../tree/scope.ts";
import { fingerprint, freeVariables, mapChildren, type Node } from "../tree/walk.ts";
import type { Bounds } from "./bounds.ts";
import * as B from "./bounds.ts";
import { RULES, triangular } from "./functions.ts";

/** Where an expression stands: what its names mean, and how to evaluate the parts that do not move. */
export interface Setting {
  readonly scope: Scope;
  readonly variables: ReadonlyMap<string, Value>;
  readonly budget: Budget;
  value(expr: Expr, scope: Scope, variables: ReadonlyMap<string, Value>): Value;
  /** Binomial coefficients count subsets: with a negative upper index they are 0. */
  readonly isCounting?: boolean;
}

const OPERATIONS = {
  "+": B.add,
  "-": B.subtract,
  "*": B.multiply,
  "/": B.divide,
  "^": B.power,
  mod: B.modulo,
};
const STEPS_PER_NODE = 4;
/** An irrational number is bounded by multiples of the inverse of this. */
const RESOLUTION = 1024n;
/** Definitions are read through to this depth. */
const MAX_DEPTH = 3;

/** The factors of a product, each with whether it stands below the line. */
export function factorsOf(expr: Expr, isBelow = false): [factor: Expr, isBelow: boolean][] {
  if (expr.kind === "negate") return factorsOf(expr.operand, isBelow);
  if (expr.kind !== "binary") return [[expr, isBelow]];
  const { op, left, right } = expr;
  if (op === "^" && right.kind === "integer" && right.value > 0n) return factorsOf(left, isBelow);
  if (op !== "*" && op !== "/") return [[expr, isBelow]];
  return [...factorsOf(left, isBelow), ...factorsOf(right, isBelow !== (op === "/"))];
}

/** Bounds expressions in which some variables move within bounds and the others have values. */
export class Estimator {
  constructor(
    readonly setting: Setting,
    private readonly moving: ReadonlyMap<string, Bounds> = new Map(),
    private readonly depth = 0,
    /** Those of the parts that do not move. */
    private readonly values = new Map<Expr, Value | undefined>(),
  ) {}

  /** The same, with one more variable that moves. */
  with(name: string, bounds: Bounds): Estimator {
    return new Estimator(this.setting, new Map(this.moving).set(name, bounds), this.depth, this.values);
  }

  moves(node: Node): boolean {
    for (const name of freeVariables(node)) if (this.moving.has(name)) return true;
    return false;
  }

  /** The values of the variables of `node` that do not move. */
  parameters(node: Node): (Value | undefined)[] {
    return [...freeVariables(node)].map((name) =>
      this.moving.has(name) ? undefined : this.setting.variables.get(name),
    );
  }

  /** The value of an expression that does not move; nothing if it has none. */
  value(expr: Expr): Value | undefined {
    if (!this.values.has(expr)) this.values.set(expr, this.valueWith(expr, this.setting.variables));
    return this.values.get(expr);
  }

  valueWith(expr: Expr, variables: Setting["variables"]): Value | undefined {
    try {
      return this.setting.value(expr, this.setting.scope, variables);
    } catch (error) {
      if (error instanceof NoValue && error.obstacle !== "unknown") return undefined;
      throw error;
    }
  }

  standardName({ name, args }: Call): string | undefined {
    return this.setting.scope.lookup(name, args.length)
      ? undefined
      : standardFunction(name, args.length)?.name;
  }

  boundsOfValue(x: Value | undefined): Bounds {
    if (isRational(x)) return B.exactly(x);
    if (x === undefined || x instanceof Infinite) return B.UNKNOWN;
    if (isSeries(x)) return { isNonzero: x.coefficients.some((c) => c !== 0n && isExact(c)) };
    try {
      const below = floor(multiply(x, RESOLUTION, this.setting.budget), this.setting.budget);
      const [low, high] = [below, below + 1n].map((n) => P.constant(ratio(n, RESOLUTION)));
      return { low, high };
    } catch (error) {
      if (error instanceof NoValue) return { isNonzero: isExact(x) };
      throw error;
    }
  }

  bounds(expr: Expr): Bounds {
    this.setting.budget.spend(STEPS_PER_NODE);
    if (!this.moves(expr)) return this.boundsOfValue(this.value(expr));
    switch (expr.kind) {
      case "variable":
        return this.moving.get(expr.name) as Bounds;
      case "negate":
        return B.negate(this.bounds(expr.operand));
      case "binary": {
        const left = this.bounds(expr.left);
        if (B.isZero(left) && (expr.op === "*" || expr.op === "/")) return B.ZERO;
        if (expr.op === "/" && this.isInfinite(expr.right)) return B.ZERO;
        return OPERATIONS[expr.op](left, this.bounds(expr.right));
      }
      case "call":
        return this.call(expr);
      case "iverson": {
        const truth = this.truth(expr.condition);
        return truth === undefined ? B.integersBetween(0n, 1n) : truth ? B.ONE : B.ZERO;
      }
      case "cases":
        return this.branches(expr)
          .map((value) => this.bounds(value))
          .reduce(B.either);
      case "big":
        return this.big(expr);
      default:
        return B.UNKNOWN;
    }
  }

  /** Nothing, unless the condition is true throughout or false throughout. */
  truth(condition: Condition): boolean | undefined {
    const all = (parts: (boolean | undefined)[], settling: boolean) =>
      parts.includes(settling) ? settling : parts.includes(undefined) ? undefined : !settling;
    switch (condition.kind) {
      case "and":
      case "or":
        return all(
          condition.operands.map((part) => this.truth(part)),
          condition.kind === "or",
        );
      case "not": {
        const truth = this.truth(condition.operand);
        return truth === undefined ? undefined : !truth;
      }
      case "chain":
        return all(
          links(condition).map(({ left, relation, right }) =>
            relates(this.bounds(left), relation, this.bounds(right)),
          ),
          false,
        );
      default:
        return undefined;
    }
  }

  /** The values of the branches that may apply; at least one. */
  branches({ branches }: Cases): Expr[] {
    const truths = branches.map(({ when }) => !when || this.truth(when));
    const last = truths.includes(true) ? truths.indexOf(true) : branches.length - 1;
    return branches
      .filter((_, i) => i === last || (i < last && truths[i] !== false))
      .map(({ value }) => value);
  }

  /** Bounds on the number of terms of an inner sum or product, and cases that between them cover every term. */
  terms({ variable: name, range, filter, body }: Big): { count: Bounds; cases: [Estimator, Expr][] } {
    const possible = (cases: [Estimator, Expr][], count: Bounds) => ({
      count: filter || !B.isNonnegative(count) ? { low: P.ZERO, isInteger: true } : count,
      cases: B.isNonnegative(B.negate(count))
        ? []
        : cases.filter(([inner]) => !filter || inner.truth(filter) !== false),
    });
    if (range.kind === "interval") {
      const from = B.ceiling(this.bounds(range.from));
      const to = range.to ? B.floor(this.bounds(range.to)) : B.UNKNOWN;
      const index = { low: from.low, high: to.high, isInteger: true };
      return possible([[this.with(name, index), body]], B.add(B.subtract(to, from), B.ONE));
    }
    const n = this.bounds(range.of);
    const any: Bounds = { low: P.ONE, isInteger: true, ...(B.isPositive(n) && { high: n.high }) };
    if (!B.isPositive(n) || freeVariables(range.of).has(name))
      return possible([[this.with(name, any), body]], any);
    const cofactor = `${name}'s cofactor`;
    const split = withCofactor(body, range.of, name, cofactor);
    const from = (low: bigint): Bounds => ({ ...any, low: [low] });
    const cases = divisorPairs(Q.ceiling(B.least(n) as Q.Rational)).map(([d, e]): [Estimator, Expr] => [
      this.with(name, from(d)).with(cofactor, from(e)),
      split,
    ]);
    return possible(cases, any);
  }

  /** A factorial of a negative integer makes a denominator infinite. */
  private isInfinite(denominator: Expr): boolean {
    return factorsOf(denominator).some(([factor, isBelow]) => {
      if (isBelow || factor.kind !== "call" || this.standardName(factor) !== "factorial") return false;
      const n = this.bounds(factor.args[0] as Expr);
      return n.isInteger && B.isNegative(n);
    });
  }

  private call(expr: Call): Bounds {
    const { scope, isCounting = false } = this.setting;
    const args = expr.args.map((arg) => this.bounds(arg)) as [Bounds, Bounds];
    const binding = scope.lookup(expr.name, args.length);
    const [clause, other] = binding?.kind === "definition" ? binding.clauses : [];
    const isFormula = !other && clause?.patterns.every(({ scale, shift }) => scale === 1n && shift === 0n);
    if (binding?.kind === "definition" && clause && isFormula && this.depth < MAX_DEPTH) {
      const moving = new Map(clause.patterns.map(({ variable = "" }, i) => [variable, args[i] as Bounds]));
      const setting = { ...this.setting, scope: binding.scope, variables: new Map() };
      return new Estimator(setting, moving, this.depth + 1).bounds(clause.body);
    }
    const standard = binding ? undefined : standardFunction(expr.name, args.length);
    const rule =
      binding?.kind === "native" && binding.triangular ? triangular : RULES.get(standard?.name ?? "");
    const at = (n: bigint) => this.setting.value(call(expr.name, integer(n)), scope, new Map());
    return rule?.(args, { at, isCounting }) ?? B.UNKNOWN;
  }

  private big(big: Big): Bounds {
    if (big.op === "max" || big.op === "min") return B.UNKNOWN;
    const { count, cases } = this.terms(big);
    const terms = cases.map(([inner, body]) => inner.bounds(body));
    if (terms.length === 0) return big.op === "sum" ? B.ZERO : B.ONE;
    const term = terms.reduce(B.either);
    return big.op === "sum" ? B.multiply(count, { ...term, isNonzero: false }) : B.productOf(term, count);
  }
}

function relates(x: Bounds, relation: Relation, y: Bounds): boolean | undefined {
  const opposite = (truth: boolean | undefined) => (truth === undefined ? undefined : !truth);
  switch (relation) {
    case "<":
      return B.isBelow(x, y) ? true : B.isAtMost(y, x) ? false : undefined;
    case ">":
      return relates(y, "<", x);
    case ">=":
      return opposite(relates(x, "<", y));
    case "<=":
      return opposite(relates(y, "<", x));
    case "=":
      return B.isNonzero(B.subtract(x, y)) ? false : undefined;
    case "!=":
      return opposite(relates(x, "=", y));
    case "divides":
      return B.isPositive(y) && B.isBelow(y, x) ? false : undefined;
  }
}

/** Pairs of which one lies below (d, e), whenever d e >= n. The smaller of d and e is between two of these marks. */
function divisorPairs(n: bigint): [bigint, bigint][] {
  const marks = [1n, 2n, 4n, 8n];
  return marks.flatMap((small, i): [bigint, bigint][] => {
    const next = marks[i + 1];
    const large = greatest([small, root(n, 2n), next ? n / (next - 1n) : 1n]);
    return [
      [small, large],
      [large, small],
    ];
  });
}

/** `body` with the variable `cofactor` for each n/d, where n and d keep their meaning. */
function withCofactor(body: Expr, n: Expr, d: string, cofactor: string): Expr {
  const dividend = fingerprint(n);
  const replace = (node: Node, bound?: string): Node => {
    if (bound !== undefined && (bound === d || freeVariables(n).has(bound))) return node;
    const isQuotient = node.kind === "binary" && node.op === "/" && node.right.kind === "variable";
    return isQuotient &&
      fingerprint(node.right) === fingerprint(variable(d)) &&
      fingerprint(node.left) === dividend
      ? variable(cofactor)
      : mapChildren(node, replace);
  };
  return replace(body) as Expr;
}

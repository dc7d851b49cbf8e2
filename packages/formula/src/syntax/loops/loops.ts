import type { Big, Condition, Expr, Range } from "../../tree/ast.ts";
import {
  allOf,
  binary,
  call,
  integer,
  type Link,
  links,
  negate,
  relate,
  variable,
} from "../../tree/build.ts";
import { Linear } from "../../tree/linear.ts";
import { justAbove, justBelow } from "../../tree/strict.ts";
import { freeVariables } from "../../tree/walk.ts";

/** Turns the conditions under a sum into nested loops that visit exactly the points which satisfy them. */

export type Loop = Pick<Big, "variable" | "range" | "filter">;

/** Where an index starts if nothing bounds it from below; `hasEnd` says whether something does from above. */
export type Start = (index: string, hasEnd: boolean) => Expr;

export const MINUS_INFINITY = negate(variable("infinity"));

const isNamed = (expr: Expr, name: string) => expr.kind === "variable" && expr.name === name;
const mentions = (expr: Expr, names: readonly string[]) =>
  names.some((name) => freeVariables(expr).has(name));
const isOrder = ({ relation }: Link) => relation === "<" || relation === "<=";

/** `a > b` as `b < a`. */
export function ascending({ left, relation, right }: Link): Link {
  if (relation !== ">" && relation !== ">=") return { left, relation, right };
  return { left: right, relation: relation === ">" ? "<" : "<=", right: left };
}

/** The variables of a product of variables, positive integers and their powers, such as `2*d^2`. */
export function monomialVariables(expr: Expr): string[] | undefined {
  if (expr.kind === "variable") return [expr.name];
  if (expr.kind === "integer") return expr.value > 0n ? [] : undefined;
  if (expr.kind !== "binary") return undefined;
  const [left, right] = [monomialVariables(expr.left), monomialVariables(expr.right)];
  if (!left || !right) return undefined;
  return expr.op === "*" ? [...left, ...right] : expr.op === "^" ? left : undefined;
}

/** One relation of a condition. It is `used` once a range enforces it; what is left over becomes a filter. */
interface Constraint extends Link {
  readonly source: Condition;
  readonly written: Link;
  /** It is the first of its chain. */
  readonly isFirst: boolean;
  used?: boolean;
}

class Nest {
  private readonly constraints: Constraint[];
  /** The indices that a sum of several, such as `i + j <= n`, has bounded. */
  private readonly shared = new Set<string>();
  private readonly implied: Condition[] = [];

  constructor(
    private readonly conditions: readonly Condition[],
    private readonly indices: readonly string[],
    private readonly start: Start,
    private readonly declarations: WeakSet<Condition>,
  ) {
    this.constraints = conditions.flatMap((source) =>
      source.kind === "chain"
        ? links(source).map((written, i) => ({ ...ascending(written), source, written, isFirst: i === 0 }))
        : [],
    );
  }

  loops(): Loop[] {
    const { indices } = this;
    const ranges = indices.map(
      (index) => this.divisors(index) ?? this.solution(index) ?? this.interval(index),
    );
    const filters = [...this.conditions.flatMap((source) => this.leftOver(source)), ...this.implied];
    const depthOf = (filter: Condition) => {
      const depth = indices.findLastIndex((index) => freeVariables(filter).has(index));
      return Math.max(depth, 0);
    };
    return indices.map((index, depth) => {
      const filter = allOf(filters.filter((one) => depthOf(one) === depth));
      return { variable: index, range: ranges[depth] as Range, ...(filter && { filter }) };
    });
  }

  private declaredBy(source: Condition): string | undefined {
    const index = source.kind === "chain" && this.declarations.has(source) ? source.operands[1] : undefined;
    return index?.kind === "variable" ? index.name : undefined;
  }

  private leftOver(source: Condition): Condition[] {
    const own = this.constraints.filter((constraint) => constraint.source === source);
    if (!own.some(({ used }) => used)) return [source];
    return own.flatMap(({ used, written }) =>
      used ? [] : relate(written.left, written.relation, written.right),
    );
  }

  /** `index` and those inside it: a bound of its range cannot mention them. */
  private from(index: string): string[] {
    return this.indices.slice(this.indices.indexOf(index));
  }

  private find(test: (constraint: Constraint) => unknown): Constraint | undefined {
    return this.constraints.find((constraint) => !constraint.used && test(constraint));
  }

  /** `d|n`, `d^2|n` and `d*e = n`. Where `d = 1..m` bounds d as well, divisibility is a filter. */
  private divisors(index: string): Range | undefined {
    const open = this.from(index);
    const isBounded = this.side(index, "lower") && this.side(index, "upper");
    const found = this.find(({ left, relation, right }) => {
      const factors = monomialVariables(left);
      const divides = relation === "divides" || (relation === "=" && factors && factors.length > 1);
      return (
        divides && factors?.includes(index) && !mentions(right, relation === "divides" ? open.slice(1) : open)
      );
    });
    if (!found || isBounded) return undefined;
    found.used = found.relation === "divides" && isNamed(found.left, index);
    return { kind: "divisors", of: found.right };
  }

  /** The value of `index` at which `side`, if it grows linearly with it, reaches `bound`. */
  private solve(index: string, side: Expr, bound: Expr): Expr | undefined {
    const open = this.from(index);
    if (isNamed(side, index) && !mentions(bound, open)) return bound;
    const linear = Linear.of(side).minus(Linear.of(bound));
    const slope = linear.coefficientOf(variable(index));
    const rest = linear.plus(Linear.of(variable(index)), -slope);
    if (slope <= 0n || mentions(rest.toExpr(), open)) return undefined;
    const value = rest.times(-1n).toExpr();
    return slope === 1n ? value : binary("/", value, integer(slope));
  }

  /** The last index of `i + j = n` has one value. Like the others, it is not negative unless a bound says so. */
  private solution(index: string): Range | undefined {
    const found = this.find(
      ({ left, relation, right }) => relation === "=" && this.solve(index, left, right),
    );
    const value = found && this.solve(index, found.left, found.right);
    if (!found || !value) return undefined;
    found.used = true;
    const others = [...freeVariables(found.left)].filter((name) => name !== index);
    const isNatural = others.every((name) => this.shared.has(name)) || this.side(index, "lower");
    if (!isNatural) this.implied.push(relate(variable(index), ">=", integer(0n)));
    return { kind: "interval", from: value, to: value };
  }

  /** The first inequality that bounds `index` on that side, with the inclusive bound that it gives. */
  private side(index: string, which: "lower" | "upper"): [Constraint, Expr] | undefined {
    for (const constraint of this.constraints) {
      const { left, relation, right, used } = constraint;
      if (used || !isOrder(constraint)) continue;
      const [near, far] = which === "lower" ? [right, left] : [left, right];
      // In `n = 0..n` the limit has the n from outside.
      const declared = this.declaredBy(constraint.source);
      const isOwn = declared === index && constraint.isFirst === (which === "lower");
      const bound = declared === undefined ? this.solve(index, near, far) : isOwn && far;
      if (!bound) continue;
      const isEndless = mentions(bound, ["infinity"]);
      return [
        constraint,
        relation === "<=" || isEndless ? bound : (which === "lower" ? justAbove : justBelow)(bound),
      ];
    }
    return undefined;
  }

  /** In `0 <= i <= j <= n`, i has the upper bound of j. */
  private inherited(index: string, which: "lower" | "upper", inner = index): Expr | undefined {
    const [near, far] = which === "upper" ? (["left", "right"] as const) : (["right", "left"] as const);
    for (const constraint of this.constraints) {
      if (!isOrder(constraint) || !isNamed(constraint[near], inner)) continue;
      const next = constraint[far];
      if (!mentions(next, this.from(index))) return next;
      const isInner = next.kind === "variable" && this.from(inner).indexOf(next.name) > 0;
      const bound = isInner && this.inherited(index, which, next.name);
      if (bound) return bound;
    }
    return undefined;
  }

  /** In `i + 2j <= n`, i is greatest where j is least: at its lower bound, or else at 0. */
  private share(index: string): Expr | undefined {
    const inner = this.from(index).slice(1);
    for (const { left, relation, right } of this.constraints) {
      if (relation === "!=" || relation === "divides" || !mentions(left, inner)) continue;
      let side = Linear.of(left);
      for (const name of inner) {
        const slope = side.coefficientOf(variable(name));
        const least = Linear.of(this.side(name, "lower")?.[1] ?? 0n);
        if (slope > 0n) side = side.plus(least.minus(Linear.of(variable(name))), slope);
      }
      const bound = this.solve(index, side.toExpr(), right);
      if (bound && this.shared.add(index)) return bound;
    }
    return undefined;
  }

  /** An index of `i + j <= n` is not negative unless a bound says so. */
  private isSummand(index: string): boolean {
    return this.constraints.some(
      ({ left }) =>
        Linear.of(left).coefficientOf(variable(index)) > 0n &&
        mentions(
          left,
          this.indices.filter((name) => name !== index),
        ),
    );
  }

  /** In `p^k | n`, k is at most log_2(n). */
  private exponent(index: string): Expr | undefined {
    const found = this.find(
      ({ left, relation, right }) =>
        relation === "divides" &&
        left.kind === "binary" &&
        left.op === "^" &&
        isNamed(left.right, index) &&
        !mentions(right, this.from(index)),
    );
    return found && call("logint", found.right, integer(2n));
  }

  private interval(index: string): Range {
    const bound = (which: "lower" | "upper") => {
      const [constraint, value] = this.side(index, which) ?? [];
      if (constraint) constraint.used = true;
      return value ?? this.inherited(index, which);
    };
    const lower = bound("lower");
    const exponent = this.exponent(index);
    const upper = bound("upper") ?? exponent ?? this.share(index);
    const to = upper && !isNamed(upper, "infinity") ? upper : undefined;
    const from =
      lower ??
      (exponent || this.isSummand(index) ? integer(exponent ? 1n : 0n) : this.start(index, to !== undefined));
    return { kind: "interval", from, ...(to && { to }) };
  }
}

/** One loop for each of `indices`, the first outermost. */
export const loopsOf = (...args: ConstructorParameters<typeof Nest>): Loop[] => new Nest(...args).loops();

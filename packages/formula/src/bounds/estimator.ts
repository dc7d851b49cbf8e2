import {
  type Budget,
  floor,
  Infinite,
  isExact,
  isRational,
  isSeries,
  multiply,
  NoValue,
  P,
  ratio,
  type Value,
} from "@seqcheck/exact";
import { standardFunction } from "../functions/registry.ts";
import type { Call, Expr } from "../tree/ast.ts";
import { call, integer } from "../tree/build.ts";
import type { Binding, Clause, Scope } from "../tree/scope.ts";
import { freeVariables, type Node } from "../tree/walk.ts";
import type { Bounds } from "./bounds.ts";
import * as B from "./bounds.ts";
import { possibleBranches, truthOf } from "./conditions.ts";
import { factorsOf } from "./factors.ts";
import { RULES, triangular } from "./functions.ts";
import { boundsOfInner } from "./inner-sums.ts";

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
export const MAX_DEPTH = 3;

/** The one clause of a definition such as `f(n, k) = ...`, whose arguments are bare variables. */
export function soleFormula(binding: Binding | undefined): Clause | undefined {
  const [clause, other] = binding?.kind === "definition" ? binding.clauses : [];
  return !other && clause?.patterns.every(({ scale, shift }) => scale === 1n && shift === 0n)
    ? clause
    : undefined;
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
        const truth = truthOf(expr.condition, this);
        return truth === undefined ? B.integersBetween(0n, 1n) : truth ? B.ONE : B.ZERO;
      }
      case "cases":
        return possibleBranches(expr, this)
          .map((value) => this.bounds(value))
          .reduce(B.either);
      case "big":
        return boundsOfInner(expr, this);
      default:
        return B.UNKNOWN;
    }
  }

  /** A factorial of a negative integer makes a denominator infinite. */
  isInfinite(denominator: Expr): boolean {
    return factorsOf(denominator).some(([factor, isBelow]) => {
      if (isBelow || factor.kind !== "call" || this.standardName(factor) !== "factorial") return false;
      const n = this.bounds(factor.args[0] as Expr);
      return n.isInteger && B.isNegative(n);
    });
  }

  private call(expr: Call): Bounds {
    const { scope, isCounting = false } = this.setting;
    const args = expr.args.map((arg) => this.bounds(arg)) as [Bounds, Bounds];
    const constants = args.map(B.constantOf);
    if (constants.every((c) => typeof c === "bigint"))
      return this.boundsOfValue(this.value(call(expr.name, ...constants.map((c) => integer(c as bigint)))));
    const binding = scope.lookup(expr.name, args.length);
    const clause = soleFormula(binding);
    if (binding?.kind === "definition" && clause && this.depth < MAX_DEPTH) {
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
}

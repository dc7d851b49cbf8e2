/** Evaluates candidates at single points, which costs a small part of a check. */
import { attempt, Budget, isRational, NoValue, type Rational, type Value } from "@seqcheck/exact";
import {
  build,
  type Condition,
  Evaluator,
  type Expr,
  type GeneratingFunction,
  type Scope,
  unknownsOf,
} from "@seqcheck/formula";
import type { Lowered, RepairOptions, Tested } from "./options.ts";

const { equationSides, relate } = build;

export type Point = ReadonlyMap<string, bigint>;

/** A statement; or of a chain `x = y = z`, one of the equations `x = y` and `x = z`. */
export interface Claim {
  /** Which of the formula's statements it is from. */
  readonly statement: number;
  readonly condition: Condition;
  readonly domain?: Condition;
  readonly variables: readonly string[];
  readonly scope: Scope;
  readonly series?: GeneratingFunction;
}

/** Parsing takes about as long as this many steps of evaluation for each character. */
const STEPS_PER_CHARACTER = 12;
const STEPS_PER_POINT = 20_000;

function claimsOf({ proposition, scope, series }: Lowered, statement: number): Claim[] {
  const { claim, domain } = proposition;
  const [first, ...rest] = equationSides(claim) ?? [];
  const conditions = first ? rest.map((side) => relate(first, "=", side)) : [claim];
  const variables = series ? ["n"] : unknownsOf(proposition);
  return conditions.map((condition) => ({ statement, condition, domain, variables, scope, series }));
}

export const pointOf = ({ counterexample }: Tested): Point | undefined => {
  const entries = Object.entries(counterexample?.at ?? {});
  const isIntegral = counterexample && entries.every(([, value]) => /^-?\d+$/.test(value));
  return isIntegral ? new Map(entries.map(([name, value]) => [name, BigInt(value)])) : undefined;
};

/** The point whose first variable is further by `steps`. */
export const along = (point: Point, steps: number): Point =>
  new Map([...point].map(([name, value], i) => [name, i === 0 ? value + BigInt(steps) : value]));

/** A point past any initial values, for a claim that has no counterexample to start from. */
export function latePoint({ variables, scope }: Claim): Point {
  const late = (scope.lookup("a", 1)?.first ?? 0n) + 6n;
  return new Map(variables.map((name, i) => [name, i === 0 ? late : late - 4n]));
}

export const isInequality = ({ condition }: Claim): boolean =>
  condition.kind === "chain" && !equationSides(condition);

export class Screen {
  /** The work done so far, in steps. */
  spent = 0;
  private readonly evaluator = new Evaluator(new Budget(0));
  private readonly readings = new Map<string, readonly Claim[] | undefined>();
  private readonly results = new Map<Expr | Condition, Map<string, unknown>>();

  constructor(private readonly options: RepairOptions) {}

  /** Nothing if the text cannot be read. */
  read(candidate: string): readonly Claim[] | undefined {
    if (this.readings.has(candidate)) return this.readings.get(candidate);
    this.spent += STEPS_PER_CHARACTER * candidate.length;
    const claims = attempt(() =>
      this.options.read(candidate).flatMap((lowered, i) => (lowered ? claimsOf(lowered, i) : [])),
    );
    this.readings.set(candidate, claims);
    return claims;
  }

  /** A claim is true outside its domain. Gives nothing where it has no value. */
  truth({ condition, domain, scope }: Claim, point: Point): boolean | undefined {
    const { evaluator } = this;
    return this.once(
      condition,
      point,
      () => (domain && !evaluator.truth(domain, scope, point)) || evaluator.truth(condition, scope, point),
    );
  }

  value(expr: Expr, scope: Scope, point: Point): Value | undefined {
    return this.once(expr, point, () => this.evaluator.value(expr, scope, point));
  }

  /** Of an equation, if they are rational. */
  sides({ condition, scope }: Claim, point: Point): [Rational, Rational] | undefined {
    const [left, right] = (equationSides(condition) ?? []).map((side) => this.value(side, scope, point));
    return isRational(left) && isRational(right) ? [left, right] : undefined;
  }

  /** The rules ask again and again about the original. A node is only ever met in one scope. */
  private once<T>(node: Expr | Condition, point: Point, evaluate: () => T): T | undefined {
    const known = this.results.get(node) ?? new Map<string, unknown>();
    const key = [...point].join();
    if (!known.has(key)) this.results.set(node, known.set(key, this.run(evaluate)));
    return known.get(key) as T | undefined;
  }

  private run<T>(evaluate: () => T): T | undefined {
    const budget = new Budget(STEPS_PER_POINT);
    this.evaluator.budget = budget;
    try {
      return evaluate();
    } catch (error) {
      if (error instanceof NoValue) return undefined;
      throw error;
    } finally {
      this.spent += Math.min(budget.spent, STEPS_PER_POINT);
    }
  }
}

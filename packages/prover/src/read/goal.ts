import { max, NoValue, Q } from "@seqcheck/exact";
import {
  build,
  type Condition,
  type Expr,
  freeVariables,
  isConstant,
  type Proposition,
  type Scope,
  unknownsOf,
} from "@seqcheck/formula";
import type { Closed } from "../common/closed.ts";
import type { Context } from "../common/context.ts";
import { outside, tried } from "../common/outside.ts";
import { Reader } from "./reader.ts";
import type { Form, Region } from "./region.ts";

const { conjuncts, links, relate } = build;

/** Values of the variables, in their order. */
export type Point = readonly bigint[];

/** The integers origin + direction * t, for t >= 0. */
export interface Ray {
  readonly origin: bigint;
  readonly direction: 1n | -1n;
}

/** What is left to show on a region: nothing can be if the claim is false there, or else these equations. */
export type Obligation<O> = "false" | readonly (readonly [Form<O>, Form<O>])[];

/** The single relations and other conditions that must all be true for this one to be. */
const atomsOf = (condition: Condition | undefined): Condition[] =>
  conjuncts(condition).flatMap<Condition>((part) =>
    part.kind === "chain"
      ? links(part).map(({ left, relation, right }) => relate(left, relation, right))
      : part,
  );

/** A claim to be decided, and the least counterexample found so far. */
export class Goal {
  readonly variables: readonly string[];
  counterexample: Point | undefined;
  /** The single relations and other conditions of the claim, and those of its domain. */
  readonly assertions: readonly Condition[];
  readonly restrictions: readonly Condition[];

  constructor(
    private readonly proposition: Proposition,
    readonly scope: Scope,
    readonly context: Context,
  ) {
    const { domain } = proposition;
    if (domain && [...freeVariables(domain)].some(isConstant)) outside("a domain that names a constant");
    this.variables = unknownsOf(proposition);
    this.assertions = atomsOf(proposition.claim);
    this.restrictions = atomsOf(domain);
  }

  /** Products of rays, one for each variable, that together cover the domain. */
  *orthants(chosen: readonly Ray[] = []): Generator<readonly Ray[]> {
    const name = this.variables[chosen.length];
    if (name === undefined) return yield chosen;
    this.context.spend(1);
    const least = this.lowerBound(name);
    yield* this.orthants([...chosen, { origin: least ?? 0n, direction: 1n }]);
    if (least === undefined) yield* this.orthants([...chosen, { origin: -1n, direction: -1n }]);
  }

  /** Nothing if the region, on which the variables have these values, lies outside the domain. */
  readOn<O>(region: Region<O>, values: readonly Closed[]): Obligation<O> | undefined {
    const variables = new Map(this.variables.map((name, i) => [name, { closed: values[i] ?? [] }]));
    const reader = new Reader(region, this.scope, variables);
    return this.context.inside(this.proposition, () => {
      if (this.isExcluded((condition) => reader.truth(condition))) return undefined;
      const equations: [Form<O>, Form<O>][] = [];
      for (const atom of this.assertions) {
        if (atom.kind === "chain" && atom.relations[0] === "=") {
          equations.push(atom.operands.map((side) => reader.value(side)) as [Form<O>, Form<O>]);
        } else if (!reader.truth(atom)) return "false";
      }
      return equations;
    });
  }

  /** Evaluates the claim at a point, unless that is outside the domain. Says whether it did. */
  visit(point: Point): boolean {
    if (this.isOutside(point)) return false;
    this.holdsAt(point);
    return true;
  }

  isOutside(point: Point): boolean {
    return this.isExcluded((condition) => this.truthAt(condition, point));
  }

  /** Evaluates the claim at a point. */
  holdsAt(point: Point): boolean {
    const holds = this.truthAt(this.proposition.claim, point);
    if (!holds) this.refuteAt(point);
    return holds;
  }

  /** Takes note of a point at which the claim is false. */
  refuteAt(point: Point): void {
    const { domain } = this.proposition;
    if (domain && !this.truthAt(domain, point))
      outside("a claim that needs a condition that proofs cannot use");
    if (this.isUnsettled(point)) this.counterexample = point;
  }

  /** Whether a point comes before every counterexample so far, in lexicographic order. */
  isUnsettled(point: Point): boolean {
    const differences = this.counterexample?.map((x, i) => x - (point[i] ?? 0n)) ?? [1n];
    return (differences.find((difference) => difference !== 0n) ?? 0n) > 0n;
  }

  named(point: Point): Map<string, bigint> {
    return new Map(this.variables.map((name, i) => [name, point[i] ?? 0n]));
  }

  private truthAt(condition: Condition, point: Point): boolean {
    return this.context.evaluator.truth(condition, this.scope, this.named(point));
  }

  /** A restriction that cannot be read is left out, which leaves more to prove. */
  private isExcluded(truth: (condition: Condition) => boolean): boolean {
    return this.restrictions.some((restriction) => tried(() => truth(restriction)) === false);
  }

  /** A constant that the domain plainly puts at or below a variable. */
  private lowerBound(name: string): bigint | undefined {
    const isNamed = (expr: Expr) => expr.kind === "variable" && expr.name === name;
    const bounds = this.restrictions
      .flatMap((atom) => (atom.kind === "chain" ? links(atom) : []))
      .flatMap(({ left, relation, right }) => {
        const [low, high] = relation.startsWith("<") ? [left, right] : [right, left];
        if (relation === "!=" || relation === "divides" || !isNamed(high) || freeVariables(low).size > 0)
          return [];
        const value = tried(() => this.context.evaluator.value(low, this.scope));
        if (value instanceof NoValue || !Q.isRational(value)) return [];
        return relation.endsWith("=") ? Q.ceiling(value) : Q.floor(value) + 1n;
      });
    return bounds.length > 0 ? bounds.reduce(max) : undefined;
  }
}

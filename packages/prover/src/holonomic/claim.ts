import { equal, isExact, max, NoValue } from "@seqcheck/exact";
import { build, type Condition, type Expr, fingerprint } from "@seqcheck/formula";
import { outside, tried } from "../common/outside.ts";
import type { Goal } from "../read/goal.ts";
import * as L from "./algebra/linear.ts";
import { type Linear, N } from "./algebra/linear.ts";
import type { Part } from "./parts.ts";
import type { Derivation } from "./read/derivation.ts";
import { Reader } from "./read/reader.ts";
import { Sector } from "./terms/sector.ts";
import { isQuestion, type Question } from "./terms/split.ts";
import type { Source } from "./terms/types.ts";

/** left - right. Two coefficients at one power become that of a single series, whose equation is smaller than theirs. */
function differenceOf(left: Expr, right: Expr): Expr {
  if (
    left.kind === "coefficient" &&
    right.kind === "coefficient" &&
    left.variable === right.variable &&
    fingerprint(left.index) === fingerprint(right.index)
  )
    return { ...left, body: differenceOf(left.body, right.body) };
  return right.kind === "integer" && right.value === 0n ? left : build.binary("-", left, right);
}

/** A goal that consists of equations. */
export class Claim {
  private readonly equations: readonly (readonly [Expr, Expr])[];
  private readonly expressions: readonly Expr[];

  constructor(readonly goal: Goal) {
    if (goal.variables.length > N) outside(`more than ${N} variables`);
    this.equations = goal.assertions.map(
      (assertion) =>
        (build.equationSides(assertion) as [Expr, Expr] | undefined) ??
        outside("a claim that is not an equation"),
    );
    this.expressions = this.equations.map(([left, right]) => differenceOf(left, right));
  }

  differences(part: Part): Source[] {
    return this.expressions.map((expr) => ({ expr, scope: this.goal.scope, variables: this.named(part) }));
  }

  /** Whether a part lies outside the domain; or a question whose answer may show that some of it does. */
  excludes(part: Part, derivation: Derivation): boolean | Question {
    let question: Question | undefined;
    for (const restriction of this.goal.restrictions) {
      try {
        if (this.truth(restriction, part, new Sector(derivation), derivation) === false) return true;
      } catch (thrown) {
        if (!isQuestion(thrown)) throw thrown;
        question ??= thrown;
      }
    }
    return question ?? false;
  }

  /** From where on the points of a ray in n are all outside the domain, or all pass the restrictions that can be read. */
  eventually(part: Part, derivation: Derivation): { from: bigint; isInside: boolean } {
    let from = 0n;
    for (const restriction of this.goal.restrictions) {
      const sector = new Sector(derivation);
      const truth = this.truth(restriction, part, sector, derivation);
      if (truth === false) return { from: sector.from, isInside: false };
      if (truth) from = max(from, sector.from);
    }
    return { from, isInside: true };
  }

  /** Evaluates the claim at a point. A counterexample is left in the goal, and ends the proof. */
  visit(part: Part, isNeeded: boolean): void {
    const { goal } = this;
    const point = part.map((form) => L.constantTerm(form) as bigint);
    if (!isNeeded && goal.isOutside(point)) return;
    for (const sides of this.equations) {
      const [left, right] = sides.map((side) => goal.context.exactly(side, goal.scope, goal.named(point)));
      if (!isExact(left) || !isExact(right)) outside("a value that is known only approximately");
      if (equal(left, right, goal.context.evaluator.budget)) continue;
      goal.refuteAt(point);
      outside("a counterexample");
    }
  }

  private named(part: Part): Map<string, Linear> {
    return new Map(this.goal.variables.map((name, i) => [name, part[i] as Linear]));
  }

  /** Nothing if the restriction cannot be read. It is then left out, which leaves more to prove. */
  private truth(
    restriction: Condition,
    part: Part,
    sector: Sector,
    derivation: Derivation,
  ): boolean | undefined {
    const truth = tried(() =>
      new Reader(derivation, sector, this.goal.scope, this.named(part)).truth(restriction),
    );
    return truth instanceof NoValue ? undefined : truth;
  }
}

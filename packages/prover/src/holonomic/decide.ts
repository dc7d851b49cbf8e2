/** Goes through the domain, trying on each part an induction on each coordinate, and dividing the part if that may help. */
import type { NoValue } from "@seqcheck/exact";
import { isSetback, outside } from "../common/outside.ts";
import type { Goal } from "../read/goal.ts";
import { K, N } from "./algebra/linear.ts";
import type { Letters } from "./certificate/expressions.ts";
import type { Argument } from "./certificate/write.ts";
import type { Proposer } from "./check/proposals.ts";
import { Claim, isQuestion, type Question } from "./claim.ts";
import { induct, type Task } from "./induction.ts";
import { coordinatesOf, divided, type Part, partOf, widened } from "./parts.ts";
import { Derivation, type Memory } from "./read/derivation.ts";
import { PARAMETRIC_LENGTH } from "./read/range.ts";
import { trimmed } from "./read/trim.ts";
import { SignNeeded } from "./terms/split.ts";

/** Divisions in a row. A sign that a few do not settle, such as that of m - 1000, is out of reach. */
const MAX_DEPTH = 8;

/** Where the equations for one induction come from, and where those that passed the check are kept. */
export interface Adviser {
  readonly proposer: Proposer;
  readonly memory: Memory;
}

class Decision {
  private readonly claim: Claim;

  constructor(
    private readonly goal: Goal,
    private readonly adviserFor: (letters: Letters) => Adviser,
  ) {
    this.claim = new Claim(goal);
  }

  /** The inductions that prove the claim on a part. `isWhole` includes its points outside the domain. */
  settle(part: Part, isWhole: boolean, depth = 0): Argument[] {
    const { claim, goal } = this;
    goal.context.spend(20);
    const coordinates = coordinatesOf(part);
    const derivation = this.derivations(this.letters(0))();
    if (coordinates.length === 0) {
      claim.visit(part, isWhole, derivation);
      return [];
    }
    const restriction = !isWhole && claim.excludes(part, derivation);
    if (restriction === true) return [];
    const task = { claim, part, differences: claim.differences(part), isWhole };
    const tactics = coordinates.map((main) => () => this.byInduction(task, main));
    if (coordinates.length > 1) {
      const narrowed = () => ({
        ...task,
        differences: task.differences.map((source) => trimmed(derivation, source)),
      });
      tactics.push(...coordinates.map((main) => () => this.byInduction(narrowed(), main)));
    }
    const questions: Question[] = restriction && coordinates.length > 1 ? [restriction] : [];
    let setback: NoValue | undefined;
    for (const tactic of tactics) {
      try {
        return tactic();
      } catch (thrown) {
        if (isQuestion(thrown)) questions.push(thrown);
        else if (isSetback(thrown) && !goal.counterexample) setback ??= thrown;
        else throw thrown;
      }
    }
    const [question] = questions;
    const isLong = setback?.message === PARAMETRIC_LENGTH && coordinates.length === 2 && depth === 0;
    // The sum of the two coordinates may be that length. Taking it as a coordinate leaves more to prove, not less.
    if (!question && isLong) return this.settle(widened(part), isWhole, 1);
    if (!question || depth === MAX_DEPTH) throw setback ?? outside("too many cases");
    return divided(part, question).flatMap((piece) => this.settle(piece, isWhole, depth + 1));
  }

  private byInduction(task: Task, main: number): Argument[] {
    const letters = this.letters(main);
    try {
      const { inductions, baseCases } = induct(task, main, letters, this.derivations(letters));
      return [...baseCases.flatMap(({ part, isNeeded }) => this.settle(part, isNeeded)), ...inductions];
    } catch (thrown) {
      // To the part, n is one of its coordinates, and so is k at the far end of its range.
      if (!(thrown instanceof SignNeeded) || thrown.form[main] !== 0n) throw thrown;
      throw new SignNeeded(thrown.form.with(main, thrown.form[N] || (thrown.form[K] ?? 0n)));
    }
  }

  private letters(main: number): Letters {
    const { variables } = this.goal;
    const k = ["k", "j", "i", "m", "l", "r", "s"].find((letter) => !variables.includes(letter)) as string;
    return Array.from({ length: K + 1 }, (_, i) => (i === K ? k : (variables[i === N ? main : i] ?? "")));
  }

  private derivations(letters: Letters): () => Derivation {
    const { proposer, memory } = this.adviserFor(letters);
    return () => new Derivation(this.goal.context, proposer, memory);
  }
}

/** Throws `NoValue` if there is no proof, after leaving any counterexample in the goal. */
export function decideHolonomic(goal: Goal, adviserFor: (letters: Letters) => Adviser): Argument[] {
  const decision = new Decision(goal, adviserFor);
  const inductions = [...goal.orthants()].flatMap((rays) => decision.settle(partOf(rays), false));
  return inductions.length > 0 ? inductions : outside("a domain with nothing to prove by induction");
}

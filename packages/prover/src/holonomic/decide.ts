/** Goes through the domain, trying on each part an induction on each coordinate, and dividing the part if that may help. */
import type { NoValue } from "@seqcheck/exact";
import type { Move } from "../common/outcome.ts";
import { isSetback, outside } from "../common/outside.ts";
import type { Goal } from "../read/goal.ts";
import { K, N } from "./algebra/linear.ts";
import type { Letters } from "./certificate/expressions.ts";
import type { Proof } from "./certificate/write.ts";
import type { Proposer } from "./check/proposals.ts";
import { Claim } from "./claim.ts";
import { induct } from "./induction.ts";
import { coordinatesOf, divided, divisionFor, type Part, partOf } from "./parts.ts";
import { Derivation, type Memory } from "./read/derivation.ts";
import { ParametricLength } from "./read/range.ts";
import { trimmed } from "./read/trim.ts";
import { isQuestion, type Question, SignNeeded } from "./terms/split.ts";

/** Divisions in a row. A sign that a few do not settle, such as that of m - 1000, is out of reach. */
const MAX_DEPTH = 8;
const MAX_WIDENINGS = 2;

/** Where the choices in a proof come from. */
export interface Adviser {
  /** For one induction: who proposes its equations, and where those that pass the check are kept. */
  advise(letters: Letters): { readonly proposer: Proposer; readonly memory: Memory };
  /** The moves to make, in order. Without it they are searched for. */
  readonly plan?: Iterator<Move, undefined>;
}

/** A part on which the claim is to be proved. */
interface Case {
  readonly part: Part;
  /** Its points outside the domain count too. */
  readonly isWhole: boolean;
  readonly depth: number;
}

const joined = (proofs: readonly Proof[]): Proof => ({
  plan: proofs.flatMap(({ plan }) => plan),
  inductions: proofs.flatMap(({ inductions }) => inductions),
});

class Decision {
  private readonly claim: Claim;

  constructor(
    private readonly goal: Goal,
    private readonly adviser: Adviser,
  ) {
    this.claim = new Claim(goal);
  }

  settle(task: Case): Proof {
    const { claim, goal, adviser } = this;
    const { part, isWhole } = task;
    goal.context.spend(20);
    const [first, second] = coordinatesOf(part);
    if (first === undefined) {
      claim.visit(part, isWhole);
      return joined([]);
    }
    const restriction = !isWhole && claim.excludes(part, this.derivations(first)());
    if (restriction === true) return joined([]);
    if (second === undefined) return this.byInduction(task, first, false);
    if (adviser.plan)
      return this.make(adviser.plan.next().value ?? outside("a plan that ends too soon"), task);
    return this.search(task, restriction ? [restriction] : []);
  }

  private search(task: Case, questions: Question[]): Proof {
    const { variables } = this.goal;
    const names = coordinatesOf(task.part).map((i) => variables[i] as string);
    let setback: NoValue | undefined;
    let widening: Move | undefined;
    for (const move of (["induction", "trimmed induction"] as const).flatMap((kind) =>
      names.map((of) => ({ kind, of })),
    )) {
      try {
        return this.make(move, task);
      } catch (thrown) {
        if (isQuestion(thrown)) questions.push(thrown);
        else if (isSetback(thrown) && !this.goal.counterexample) setback ??= thrown;
        else throw thrown;
        // If the length is n + m, that sum can take the place of n.
        const length = thrown instanceof ParametricLength ? thrown.length : undefined;
        const other = variables.find((_, i) => length?.[N] && length[i] === length[N]);
        if (other) widening ??= { kind: "widen", of: move.of, other };
      }
    }
    const [question] = questions;
    if (question)
      return task.depth < MAX_DEPTH
        ? this.make(divisionFor(question, task.part, variables), task)
        : outside("too many cases");
    if (widening && task.depth < MAX_WIDENINGS) return this.make(widening, task);
    throw setback;
  }

  private make(move: Move, task: Case): Proof {
    const { variables } = this.goal;
    const main = variables.indexOf(move.of);
    if (!coordinatesOf(task.part).includes(main)) outside("a move on no coordinate");
    const proofs =
      move.kind === "induction" || move.kind === "trimmed induction"
        ? [this.byInduction(task, main, move.kind !== "induction")]
        : divided(task.part, move, variables).map((part) =>
            this.settle({ ...task, part, depth: task.depth + 1 }),
          );
    return joined([{ plan: [move], inductions: [] }, ...proofs]);
  }

  private byInduction({ part, isWhole }: Case, main: number, trims: boolean): Proof {
    const { claim } = this;
    const derive = this.derivations(main);
    try {
      const differences = claim
        .differences(part)
        .map((source) => (trims ? trimmed(derive(), source) : source));
      const { inductions, baseCases } = induct(
        { claim, part, differences, isWhole },
        main,
        this.letters(main),
        derive,
      );
      const bases = baseCases.map((base) =>
        this.settle({ part: base.part, isWhole: base.isNeeded, depth: 0 }),
      );
      return joined([...bases, { plan: [], inductions }]);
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

  private derivations(main: number): () => Derivation {
    const { proposer, memory } = this.adviser.advise(this.letters(main));
    return () => new Derivation(this.goal.context, proposer, memory);
  }
}

/** Throws `NoValue` if there is no proof, after leaving any counterexample in the goal. */
export function decideHolonomic(goal: Goal, adviser: Adviser): Proof {
  const decision = new Decision(goal, adviser);
  try {
    const proof = joined(
      [...goal.orthants()].map((rays) => decision.settle({ part: partOf(rays), isWhole: false, depth: 0 })),
    );
    return proof.inductions.length > 0 ? proof : outside("a domain with nothing to prove by induction");
  } catch (thrown) {
    // Only a plan that is wrong leaves a question open.
    throw isQuestion(thrown) ? outside("too many cases") : thrown;
  }
}

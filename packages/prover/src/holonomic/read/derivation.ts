import { FunctionField, NoValue } from "@seqcheck/exact";
import { type Expr, fingerprint } from "@seqcheck/formula";
import type { Context } from "../../common/context.ts";
import { Algebra } from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import type { Proposer } from "../check/proposals.ts";
import type { Sector, Workspace } from "../terms/sector.ts";
import type { Form, Recurrences, Sequence, Source } from "../terms/types.ts";
import { Reader } from "./reader.ts";

/** A sequence, or what its derivation threw with so many steps at its disposal. */
type Attempt = Sequence | { readonly thrown: unknown; readonly steps: number };

/** The derivations so far, filed under what gives their names a meaning: a definition, or a scope. */
export type Memory = WeakMap<object, Map<string, Attempt>>;

const CIRCULAR = {
  thrown: new NoValue("unsupported", "a sum over a sequence's own earlier terms"),
  steps: Infinity,
};

const fingerprints = new WeakMap<Expr, string>();

function keyOf({ expr, variables }: Source): string {
  const tree = fingerprints.get(expr) ?? fingerprint(expr);
  fingerprints.set(expr, tree);
  return `${tree} ${[...variables].map(([name, form]) => `${name}=${L.keyOf(form)}`)}`;
}

let sequences = 0;

export const newSequence = (
  source: Source,
  recurrences: Recurrences,
  uses: readonly Sequence[] = [],
): Sequence => ({
  ...recurrences,
  id: sequences++,
  source,
  uses,
});

/** Reads expressions, and derives the recurrences of the sequences in them. */
export class Derivation implements Workspace {
  readonly algebra: Algebra;
  /** The sequences that the reading under way has met. */
  uses = new Set<Sequence>();

  constructor(
    readonly context: Context,
    readonly proposer: Proposer,
    private readonly memory: Memory,
  ) {
    this.algebra = new Algebra(new FunctionField(context.evaluator.budget));
  }

  read({ expr, scope, variables }: Source, sector: Sector): Form {
    return this.context.inside(expr, () => new Reader(this, sector, scope, variables).value(expr));
  }

  /** The sequence in n that the source denotes. It is derived once, whether that succeeds or fails. */
  sequence(owner: object, source: Source, derive: () => Recurrences): Sequence {
    const { budget } = this.algebra.field;
    const attempts = this.memory.get(owner) ?? new Map<string, Attempt>();
    this.memory.set(owner, attempts);
    const key = keyOf(source);
    const steps = budget.steps - budget.spent;
    let attempt = attempts.get(key);
    // It is worth trying again with a budget of another size, but not with a few steps more.
    if (!attempt || ("thrown" in attempt && steps > 2 * attempt.steps)) {
      attempts.set(key, CIRCULAR);
      const outer = this.uses;
      this.uses = new Set();
      try {
        const recurrences = derive();
        attempt = newSequence(source, recurrences, [...this.uses]);
      } catch (thrown) {
        attempt = {
          thrown,
          steps: thrown instanceof NoValue && thrown.obstacle === "limit" ? steps : Infinity,
        };
      }
      this.uses = outer;
      attempts.set(key, attempt);
    }
    if ("thrown" in attempt) throw attempt.thrown;
    this.uses.add(attempt);
    return attempt;
  }
}

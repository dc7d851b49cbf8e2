/** Asks the prover whether claims are true of the sequence that a premise defines. */
import { Budget } from "@seqcheck/exact";
import { type Binding, build, calls, Evaluator, extendScope, type Scope } from "@seqcheck/formula";
import { type Certificate, prove } from "@seqcheck/prover";
import { lower } from "../../check/lower.ts";
import type { Outcome } from "../../check/result.ts";
import { tryStatement } from "../../check/statement.ts";
import { classic } from "../../oeis/classics.ts";
import type { Subject } from "../subject.ts";
import type { Claim } from "./claims.ts";
import { type Premise, premiseOf } from "./premise.ts";

const { call, integer, proposition, relate, variable } = build;

export interface Derivation {
  readonly claim: Claim;
  readonly certificate?: Certificate;
  /** It is false of that sequence, as the evaluator has confirmed. */
  readonly refutation?: Outcome;
}

const STEPS = 20_000;
/** A settled conjecture is news, and there are few. */
const CONJECTURE_STEPS = 300_000;

const COMPARED_TERMS = 10;

export const isCited = ({ name }: { name: string }) => /^A\d/.test(name);

export class Deriver {
  constructor(private readonly subject: Subject) {}

  premiseOf(claims: readonly Claim[]): Premise | undefined {
    const { scope } = claims[0]?.test ?? this.subject;
    const isKnown = claims.every((claim) => claim.test.scope === scope && !this.needsData(claim));
    return isKnown ? premiseOf(claims, this.subject.entry.terms, this.forProofs(scope)) : undefined;
  }

  /** For each claim as far as the first that is not proved; for each of a conjecture's. */
  derive(claims: readonly Claim[], { sequence }: Premise, isConjecture = false): Derivation[] {
    const derivations: Derivation[] = [];
    for (const claim of claims) {
      derivations.push(this.deriveOne(claim, sequence, isConjecture ? CONJECTURE_STEPS : STEPS));
      if (!isConjecture && !derivations.at(-1)?.certificate) break;
    }
    return derivations;
  }

  /** Whether a line is all true of the sequence that it defines. */
  satisfies(claims: readonly Claim[], premise: Premise): boolean {
    return premise.isPlain || this.derive(claims, premise).every(({ certificate }) => certificate);
  }

  /** Whether claims that are true of the premise's sequence also fix every term of it. */
  definesSame(claims: readonly Claim[], { sequence }: Premise): boolean {
    if (
      claims.some(({ test: { statement } }) => statement.kind === "generating-function" && statement.equation)
    )
      return false;
    const own = this.premiseOf(claims);
    if (!own || own.isPlain) return own !== undefined;
    const n = variable("n");
    const equal = proposition(
      relate(call("f", n), "=", call("g", n)),
      relate(n, ">=", integer(this.subject.entry.terms.offset)),
    );
    return (
      prove(equal, { lookup: (name) => (name === "f" ? sequence : own.sequence) }, new Budget(STEPS)).kind ===
      "proved"
    );
  }

  private deriveOne(claim: Claim, sequence: Binding, steps: number): Derivation {
    if (this.needsData(claim)) return { claim };
    const { statement, scope: outer, trial } = claim.test;
    const scope = extendScope(this.forProofs(outer), [sequence]);
    const found = prove(claim.proposition, lower(statement, scope).scope, new Budget(steps));
    if (found.kind === "open") return { claim };
    if (found.kind === "proved") return { claim, certificate: found.certificate };
    const outcome = tryStatement(statement, scope, {
      implied: claim.proposition.domain,
      effort: trial.effort,
      isTrying: true,
    });
    return outcome.verdict === "refuted" ? { claim, refutation: outcome } : { claim };
  }

  private needsData = ({ proposition: claim }: Claim) =>
    calls(claim).some((term) => isCited(term) && (term.args.length > 1 || !this.isClassic(term.name)));

  /** The entry at hand under this number, if there is one, starts as the well-known sequence does. */
  private isClassic(id: string): boolean {
    const definition = classic(id);
    if (!definition || id === this.subject.entry.id) return false;
    const listed = this.subject.options.library?.(id)?.terms;
    if (!listed) return true;
    const evaluator = new Evaluator(new Budget(STEPS));
    const agrees = (value: bigint, i: number) =>
      evaluator.value(call(id, integer(listed.offset + BigInt(i))), definition.scope) === value;
    return listed.offset === definition.first && listed.values.slice(0, COMPARED_TERMS).every(agrees);
  }

  /** Terms prove nothing, so a well-known sequence enters by its formula. */
  private forProofs = (scope: Scope): Scope => ({
    logBase: scope.logBase,
    lookup: (name, arity) => (arity === 1 && classic(name)) || scope.lookup(name, arity),
  });
}

/**
 * Decides equations between P-recursive sequences: a recurrence for the difference of the sides, then its initial
 * values. Read induction.ts first; docs/proofs.md says why each rule is sound.
 *
 * - algebra/ has the *normal form*: a polynomial in *atoms*, such as n! or sqrt(1 - 4x), over the rational functions.
 * - terms/ has the atoms of sequences and their shifts, on a *sector* of the (n, k) plane. series/ has those of series.
 * - search/ *proposes* equations. certificate/ writes them down, and proposes them again from what is written.
 * - check/ verifies each proposal. read/ turns a syntax tree into a normal form, with the equations that passed.
 *
 * A *part* of the domain is the image of an orthant. The induction is on one coordinate, n. The others are
 * *parameters*, and a statement about them is *generic* if it holds for indeterminates in their place.
 */
import type { Recurrence, Terms } from "@seqcheck/exact";
import type { Definition, Expr, GeneratingFunction, Native, Node, Scope } from "@seqcheck/formula";
import type { Context } from "../common/context.ts";
import type { Certificate } from "../common/outcome.ts";
import type { Goal } from "../read/goal.ts";
import { N, variable } from "./algebra/linear.ts";
import { Replay } from "./certificate/replay.ts";
import { namesBeside, writeCertificate } from "./certificate/write.ts";
import { type Adviser, decideHolonomic } from "./decide.ts";
import { recurrenceOf } from "./read/closure.ts";
import { Derivation, type Memory } from "./read/derivation.ts";
import { rootOf } from "./root.ts";
import { SEARCH } from "./search/index.ts";

/** What the search has derived stays for as long as the definition that it is about. */
const derived: Memory = new WeakMap();

/** Proves the goal by search; or, given a certificate, from its equations alone, and writes what that certificate should be. */
export function proveHolonomic(
  goal: Goal,
  definitions: readonly Definition[],
  written?: Certificate,
): Omit<Certificate, "restsOn"> {
  const adviser: Adviser = written
    ? {
        advise: (letters) => ({ proposer: new Replay(written, letters), memory: new WeakMap() }),
        plan: (written.plan ?? []).values(),
      }
    : { advise: () => ({ proposer: SEARCH, memory: derived }) };
  const proof = decideHolonomic(goal, adviser);
  const bodies = definitions.flatMap(({ clauses }) => clauses.map(({ body }): Node => body));
  return writeCertificate(proof, namesBeside([...goal.assertions, ...bodies]), definitions);
}

export const searchRecurrence = (
  context: Context,
  expr: Expr,
  name: string,
  offset: bigint,
  scope: Scope,
): Recurrence =>
  recurrenceOf(
    new Derivation(context, SEARCH, derived),
    { expr, scope, variables: new Map([[name, variable(N)]]) },
    offset,
  );

export const searchRoot = (
  context: Context,
  statement: GeneratingFunction,
  terms: Terms,
  scope: Scope,
): Native => rootOf(new Derivation(context, SEARCH, derived), statement, terms, scope);

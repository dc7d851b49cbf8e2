import { emptyScope, resolveLocals, type Scope } from "@seqcheck/formula";
import {
  type CheckOptions,
  checkStatement,
  definedScope,
  libraryScope,
  type Outcome,
  type Verdict,
} from "../check/index.ts";
import { oneLine } from "./claim-base.ts";
import { mend } from "./repair.ts";
import { checkTable } from "./table.ts";
import type { Claim, ClaimResult, Collection, Comparison } from "./types.ts";

type Extent = CheckOptions & { readonly large?: boolean };

const WORST_FIRST: readonly Verdict[] = ["refuted", "undecided", "eventually", "holds", "proved"];

/** One result for each claim, in reading order. */
export function checkCollection(collection: Collection, options: CheckOptions = {}): ClaimResult[] {
  const { library, definitions = [] } = options;
  const outside = definedScope(definitions, library ? libraryScope(options, emptyScope) : emptyScope);
  return collection.claims.map((claim) => ({
    id: claim.id,
    formula: claim.text,
    origin: collection.origin ?? "collection",
    expected: claim.expected === "proved" && options.prove === false ? "holds" : claim.expected,
    file: claim.file ?? collection.file,
    line: claim.line,
    source: claim.source,
    ...(claim.kind === "claim" && claim.judge ? claim.judge(options) : checkClaim(claim, outside, options)),
  }));
}

/** The claim is judged in its own scope, and fails too if it fails with any of its other methods. */
function checkClaim(
  claim: Claim,
  outside: Scope,
  options: CheckOptions,
): Outcome & Pick<ClaimResult, "comparisons"> {
  const check = (scope: Scope, extent: Extent) => checkIn(claim, withFallback(scope, outside), extent);
  const extent = extentOf(claim, options);
  const own = withRepair(check(claim.scope, extent), claim, withFallback(claim.scope, outside));
  if (claim.methods.length === 0) return own;

  const compared = claim.methods.map(({ sequence, method, scope, to }) => {
    const range =
      to === undefined ? extent : { ...extent, to: lesser(to, limitOn(claim, options)), large: false };
    return { sequence, method, outcome: check(scope, { ...range, prove: false }) };
  });
  const comparisons = compared.map(
    ({ sequence, method, outcome: { verdict, tested, range } }): Comparison => ({
      sequence,
      method,
      verdict,
      tested,
      range,
    }),
  );
  const failed = compared.find(
    ({ outcome }) => rank(outcome) < Math.min(rank(own), WORST_FIRST.indexOf("holds")),
  );
  if (!failed) return { ...own, comparisons };
  return {
    ...failed.outcome,
    note: `with ${failed.sequence} computed by method ${failed.method}`,
    comparisons,
  };
}

function withRepair(outcome: Outcome, claim: Claim, scope: Scope): Outcome {
  const written = outcome.verdict === "refuted" && claim.kind === "claim" ? claim.written : undefined;
  const repair = written && mend(written, scope);
  if (!written || !repair) return outcome;
  const part = oneLine(written.text) !== claim.text && { repairOf: oneLine(written.text) };
  return { ...outcome, repair: oneLine(repair.text), hint: repair.description, ...part };
}

/** The run's `to` does not cut short the search for an erratum's counterexample. */
const limitOn = ({ expected }: Claim, { to }: CheckOptions) => (expected === "refuted" ? undefined : to);

const lesser = (x?: bigint, y?: bigint) => (x === undefined || (y !== undefined && y < x) ? y : x);

/** The run's `to` may raise a claim's only if the claim can afford large indices. */
function extentOf(claim: Claim, options: CheckOptions): Extent {
  if (claim.kind === "table") return options;
  const limit = limitOn(claim, options);
  if (limit === undefined) return { ...options, to: claim.to, large: claim.large };
  return { ...options, to: claim.large ? limit : lesser(claim.to, limit) };
}

const withFallback = (scope: Scope, outside: Scope): Scope => ({
  logBase: scope.logBase,
  lookup: (name, arity) => scope.lookup(name, arity) ?? outside.lookup(name, arity),
});

const rank = ({ verdict }: Outcome): number => WORST_FIRST.indexOf(verdict);

/** A claim of several statements is as good as its worst, and of equals the one tested most speaks for all. */
function checkIn(claim: Claim, outer: Scope, extent: Extent): Outcome {
  if (claim.kind === "table") return checkTable(claim, outer);
  const { statements, scope } = resolveLocals(claim, outer);
  return statements
    .map((statement) => checkStatement(statement, scope, extent))
    .reduce((x, y) => ((rank(y) - rank(x) || x.tested - y.tested) < 0 ? y : x));
}

/** A line as it takes part in proofs. */
import { calls, standardFunction } from "@seqcheck/formula";
import { CLASSICS } from "../../oeis/classics.ts";
import type { Finding } from "../judge/judge.ts";
import type { CheckedLine } from "../line.ts";
import { remarksOn } from "../split/line.ts";
import type { Subject } from "../subject.ts";
import { type Claim, claimOf } from "./claims.ts";
import { isCited } from "./derive.ts";

export interface Member {
  readonly id: string;
  readonly checked: CheckedLine;
  readonly claims: readonly Claim[];
  readonly isConjecture: boolean;
  /** It is the name, read whole and as written. */
  readonly isDefinition: boolean;
  /** Each statement of the line is among the claims. */
  readonly isWhole: boolean;
  /** Others may follow from it: it is no conjecture, and no words qualify it. */
  readonly isReliable: boolean;
  /** It needs recurrences with polynomial coefficients. */
  readonly isLaborious: boolean;
  /** Lines are taken in this order, so that families get simple heads. */
  readonly rank: number;
}

export const isLiteral = ({ test }: Claim) => test.reading.note === undefined;

export const citedBy = (claims: readonly Claim[]) => [
  ...new Set(
    claims.flatMap(({ proposition }) =>
      calls(proposition)
        .filter(isCited)
        .map(({ name }) => name),
    ),
  ),
];

const LABORIOUS =
  /^(?:binomial|\w*factorial|Catalan|pFq|Pochhammer|Gamma|harmonic|exp|log|sinh?|cosh?|Bessel.)$/i;

const needsLabour = ({ test: { statement } }: Claim) =>
  calls(statement).some(({ name, args }) => {
    const standard = standardFunction(name, args.length)?.name ?? "";
    const isPolynomial = standard === "binomial" && args[1]?.kind === "integer";
    return (
      (LABORIOUS.test(standard) && !isPolynomial) || (standard === "sqrt" && statement.kind !== "proposition")
    );
  }) ||
  (statement.kind === "generating-function" &&
    (statement.equation === true || statement.type === "exponential"));

/** A line that starts with a term or is a generating function is likely to define the sequence. */
const isExplicit = ({ proposition: { claim }, test }: Claim) =>
  test.statement.kind !== "proposition" ||
  (claim.kind === "chain" && claim.relations[0] === "=" && claim.operands[0]?.kind === "call");

/** Another entry's terms prove nothing. */
const isProvable = ({ test }: Finding) =>
  test && calls(test.statement).every((term) => !isCited(term) || CLASSICS.has(term.name));

export function memberOf(checked: CheckedLine, subject: Subject): Member[] {
  const { line, findings } = checked;
  const { id, isName, isConjecture } = line.source;
  const claims = findings.flatMap((finding) => (isProvable(finding) && claimOf(finding, subject)) || []);
  if (claims.every(({ start }) => start === undefined)) return [];
  const isUnqualified = ({ test }: Claim) =>
    remarksOn(test.passage, line).every(({ bearing }) => bearing === "none");
  const isWhole = claims.length === findings.length;
  const isReliable = isWhole && !isConjecture && claims.every(isUnqualified);
  const isDefinition =
    isName &&
    isReliable &&
    claims.every((claim) => isLiteral(claim) && claim.finding.outcome.verdict === "holds");
  const isLaborious = claims.some(needsLabour);
  const rank = isName ? 0 : !isReliable || !claims.some(isExplicit) ? 3 : isLaborious ? 2 : 1;
  return [{ id, checked, claims, isConjecture, isDefinition, isWhole, isReliable, isLaborious, rank }];
}

/**
 * An entry's terms prove nothing for all n, but one formula can be proved from another. Lines that are proved to
 * define one sequence form a *family*, and each further line is tried against the first member of each family.
 * What follows from the name, which defines the sequence, is proved. Nothing follows from a conjecture.
 */
import { calls } from "@seqcheck/formula";
import { stands, withNote } from "../../check/verdict.ts";
import { CLASSICS } from "../../oeis/classics.ts";
import type { Finding } from "../judge/judge.ts";
import type { CheckedLine } from "../line.ts";
import { remarksOn } from "../split/line.ts";
import type { Subject } from "../subject.ts";
import { type Claim, claimOf } from "./claims.ts";
import { type Derivation, Deriver, isCited } from "./derive.ts";
import type { Premise } from "./premise.ts";

interface Member {
  readonly id: string;
  readonly checked: CheckedLine;
  readonly claims: readonly Claim[];
  readonly isConjecture: boolean;
  /** It is the name, read whole and as written. */
  readonly isDefinition: boolean;
  /** Nothing in the line is unread, false or in doubt. */
  readonly isWhole: boolean;
}

interface Family {
  readonly head: Member;
  readonly premise: Premise;
  readonly members: Member[];
}

/** A line that is no conjecture is tried against so many families; the first are the likeliest to be simple. */
const MAX_FAMILIES = 3;

const isLiteral = ({ test }: Claim) => test.reading.note === undefined;

const citedBy = (claims: readonly Claim[]) => [
  ...new Set(
    claims.flatMap(({ proposition }) =>
      calls(proposition)
        .filter(isCited)
        .map(({ name }) => name),
    ),
  ),
];

function memberOf(checked: CheckedLine, subject: Subject): Member[] {
  const { line, findings } = checked;
  const { id, isName, isConjecture } = line.source;
  const claims = findings.flatMap((finding) => claimOf(finding, subject) ?? []);
  if (claims.every(({ start }) => start === undefined)) return [];
  const isUnqualified = ({ test }: Claim) =>
    remarksOn(test.passage, line).every(({ bearing }) => bearing === "none");
  const isWhole = claims.length === findings.length && claims.every(isUnqualified);
  const isDefinition =
    isName &&
    isWhole &&
    !isConjecture &&
    claims.every((claim) => isLiteral(claim) && claim.finding.outcome.verdict === "holds");
  return [{ id, checked, claims, isConjecture, isDefinition, isWhole }];
}

class Relations {
  private readonly families: Family[] = [];
  private readonly revised = new Map<Finding, Finding>();
  private readonly deriver: Deriver;

  constructor(subject: Subject) {
    this.deriver = new Deriver(subject);
  }

  /** Tries a line against the families so far. Says whether it follows from one. */
  join(member: Member): boolean {
    const families = this.families
      .filter(({ head }) => head !== member)
      .slice(0, member.isConjecture ? undefined : MAX_FAMILIES);
    for (const family of families) {
      const derivations = this.deriver.derive(member.claims, family.premise, member.isConjecture);
      if (!family.head.isConjecture)
        for (const derivation of derivations) this.record(derivation, family.head);
      if (derivations.length < member.claims.length || !derivations.every(({ certificate }) => certificate))
        continue;
      if (member.isWhole && this.deriver.definesSame(member.claims, family.premise))
        family.members.push(member);
      return true;
    }
    return false;
  }

  found(head: Member): void {
    const premise = head.isWhole && this.deriver.premiseOf(head.claims);
    if (premise) this.families.push({ head, premise, members: [] });
  }

  /** Members of a family are equivalent, and so its head follows from any that is no conjecture. */
  close(): void {
    for (const { head, premise, members } of this.families.filter((family) => family.members.length > 0)) {
      const all = this.deriver.satisfies(head.claims, premise) ? [head, ...members] : members;
      const lines = all.filter((one) => !one.checked.line.source.isName);
      const other = members.find(({ isConjecture }) => !isConjecture);
      const ids = lines
        .filter((one) => citedBy(one.claims).length === 0)
        .map(({ id }) => id)
        .sort((x, y) => x.length - y.length || x.localeCompare(y));
      for (const member of lines) {
        const equivalentTo = ids.filter((id) => id !== member.id);
        const relations = {
          ...(ids.length > 1 && ids.includes(member.id) && { equivalentTo }),
          ...(member === head && other && { followsFrom: [other.id] }),
        };
        for (const { finding } of member.claims)
          this.revise(finding, (one) => ({ ...one, relations: { ...relations, ...one.relations } }));
      }
    }
  }

  of = (finding: Finding): Finding => this.revised.get(finding) ?? finding;

  private revise(finding: Finding, change: (finding: Finding) => Finding): void {
    this.revised.set(finding, change(this.of(finding)));
  }

  private record({ claim, certificate, refutation }: Derivation, head: Member): void {
    const isSettling = head.isDefinition && isLiteral(claim);
    this.revise(claim.finding, (finding) => {
      const { outcome, relations } = finding;
      if (relations?.followsFrom || !stands(outcome)) return finding;
      if (refutation) {
        const place = Object.entries(refutation.counterexample?.at ?? {}).map((pair) => pair.join(" = "));
        const note = `it agrees with the listed terms, but contradicts ${head.id} at ${place.join(", ")}`;
        return {
          ...finding,
          outcome: withNote(isSettling ? { ...refutation, readAs: outcome.readAs } : outcome, note),
        };
      }
      if (!certificate) return finding;
      const cited = citedBy([claim, ...head.claims]).map((id) => `${id}(n) = ${CLASSICS.get(id)?.[1]}`);
      const restsOn = [`${head.id}: ${head.checked.line.source.text}`, ...cited, ...certificate.restsOn];
      const proof = { ...outcome, certificate: { ...certificate, restsOn } };
      const isProved = isSettling && outcome.verdict === "holds";
      return {
        ...finding,
        outcome: isProved ? { ...proof, verdict: "proved", method: certificate.method } : proof,
        relations: { followsFrom: [head.id] },
      };
    });
  }
}

/** The lines, with what follows from what. */
export function relateLines(lines: readonly CheckedLine[], subject: Subject): readonly CheckedLine[] {
  if (lines.filter(({ findings }) => findings.some(({ outcome }) => stands(outcome))).length < 2)
    return lines;
  const members = lines.flatMap((line) => memberOf(line, subject));
  const relations = new Relations(subject);
  const [claimed, conjectured] = [
    members.filter((one) => !one.isConjecture),
    members.filter((one) => one.isConjecture),
  ];
  const defines = ({ claims, isWhole }: Member) => isWhole && claims.some(isExplicit);
  for (const member of [
    ...claimed.filter(defines),
    ...claimed.filter((one) => !defines(one)),
    ...conjectured,
  ]) {
    if (member.checked.line.source.isName || !relations.join(member)) relations.found(member);
  }
  relations.close();
  return lines.map((line) => ({ ...line, findings: line.findings.map(relations.of) }));
}

/** A line that starts with a term or is a generating function is likely to define the sequence. */
const isExplicit = ({ proposition: { claim } }: Claim) =>
  claim.kind === "chain" && claim.relations[0] === "=" && claim.operands[0]?.kind === "call";

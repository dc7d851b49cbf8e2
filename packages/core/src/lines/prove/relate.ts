/**
 * An entry's terms prove nothing for all n, but one formula can be proved from another. Lines that are proved to
 * define one sequence form a *family*, and each further line is tried against the first member of each family.
 * What follows from the name, which defines the sequence, is proved. Nothing follows from a conjecture.
 */
import { stands, withNote } from "../../check/verdict.ts";
import { CLASSICS } from "../../oeis/classics.ts";
import type { Finding } from "../judge/judge.ts";
import type { CheckedLine } from "../line.ts";
import type { Subject } from "../subject.ts";
import { type Derivation, Deriver } from "./derive.ts";
import { citedBy, isLiteral, type Member, memberOf } from "./member.ts";
import type { Premise } from "./premise.ts";

interface Family {
  readonly head: Member;
  readonly premise: Premise;
  readonly members: Member[];
  /** How many lines have been tried against it, and how many followed. */
  tried: number;
  followed: number;
}

/** A line that is no conjecture is tried against so many families; the first are the likeliest to be simple. */
const MAX_FAMILIES = 2;
/** If none of so many lines follows from a family's head, the prover most likely cannot use it. */
const MAX_FAILURES = 3;
/** Proofs about binomials and radicals take ten times as long as others. An entry gets so many, conjectures apart. */
const LABORIOUS_PROOFS = { fromName: 5, fromLines: 2 };

class Relations {
  private readonly families: Family[] = [];
  private readonly revised = new Map<Finding, Finding>();
  private readonly laborious = { ...LABORIOUS_PROOFS };
  private readonly deriver: Deriver;

  constructor(subject: Subject) {
    this.deriver = new Deriver(subject);
  }

  /** Tries a line against the families so far. Says whether it follows from one. */
  join(member: Member): boolean {
    for (const family of member.isConjecture ? this.families : this.promising()) {
      if (!member.isConjecture && !this.affords(member, family.head)) continue;
      const derivations = this.deriver.derive(member.claims, family.premise, member.isConjecture);
      if (family.head.isReliable) for (const derivation of derivations) this.record(derivation, family.head);
      family.tried++;
      if (derivations.length < member.claims.length || !derivations.every(({ certificate }) => certificate))
        continue;
      family.followed++;
      if (member.isWhole && this.deriver.definesSame(member.claims, family.premise))
        family.members.push(member);
      return true;
    }
    return false;
  }

  found(head: Member): void {
    const premise = head.isWhole && this.deriver.premiseOf(head.claims);
    if (premise) this.families.push({ head, premise, members: [], tried: 0, followed: 0 });
  }

  /** Members of a family are equivalent, and so its head follows from any that is reliable. */
  close(): void {
    for (const { head, premise, members } of this.families.filter((family) => family.members.length > 0)) {
      const all = this.deriver.satisfies(head.claims, premise) ? [head, ...members] : members;
      const lines = all.filter((one) => !one.checked.line.source.isName);
      const other = members.find(({ isReliable }) => isReliable);
      const ids = lines
        .filter((one) => one.claims.every(({ test }) => !/A\d{6}/.test(test.passage.text)))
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

  private promising(): Family[] {
    return this.families
      .filter(({ tried, followed }) => followed > 0 || tried < MAX_FAILURES)
      .slice(0, MAX_FAMILIES);
  }

  private affords(member: Member, head: Member): boolean {
    if (!member.isLaborious && !head.isLaborious) return true;
    return this.laborious[head.isDefinition ? "fromName" : "fromLines"]-- > 0;
  }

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
  for (const member of [...claimed.toSorted((x, y) => x.rank - y.rank), ...conjectured]) {
    if (!relations.join(member)) relations.found(member);
  }
  relations.close();
  return lines.map((line) => ({ ...line, findings: line.findings.map(relations.of) }));
}

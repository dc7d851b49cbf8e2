/** Gathers the equations that define names, which may be spread over several sentences, into the glossary. */
import { fingerprint } from "@seqcheck/formula";
import { bind } from "./bindings.ts";
import {
  chosen,
  type Equation,
  type Group,
  groupsOf,
  isBoundary,
  isInitial,
  recurs,
  termsOf,
} from "./equations.ts";
import type { Frame, Frames } from "./frames.ts";
import { type Glossary, keyOf, type Meaning } from "./glossary.ts";
import { isWhole, roleOf } from "./roles.ts";

/** A recurrence and its initial values may stand so many paragraphs or items apart. */
export const PARAGRAPHS_APART = 3;
const MOST_RIVALS = 4;

const asGroups = ([first, ...rest]: readonly Equation[]): Group[] => (first ? [[first, ...rest]] : []);

/** The meanings that a new one may not have replaced. */
function rivalsOf(former?: Meaning): readonly Meaning[] {
  if (!former?.binding || former.notation) return former?.rivals ?? [];
  const isClose = former.home && (former.home.isOpen || former.home.kind === "item");
  return isClose ? [former, ...(former.rivals ?? [])].slice(0, MOST_RIVALS) : [];
}

export class Definitions {
  /** For each name, recent equations that have not defined it. */
  private readonly pending = new Map<string, Equation[]>();
  private rivals: Group[] = [];

  constructor(
    private readonly glossary: Glossary,
    private readonly frames: Frames,
  ) {}

  /** Takes the equations of one sentence, and gives those that claim nothing. */
  take(equations: readonly Equation[], paragraph: number): Equation[] {
    for (const [key, waiting] of this.pending) {
      if (waiting.every((one) => paragraph - one.paragraph > PARAGRAPHS_APART)) this.pending.delete(key);
    }
    const defining = [...groupsOf(equations)].flatMap(([key, group]) => this.takeGroup(key, group));
    while (equations.length > 0 && this.candidates(paragraph).some((groups) => this.define(groups)));
    return defining;
  }

  /** Makes the changes that had to wait until the sentence's claims were read. */
  endSentence(): void {
    for (const group of this.rivals) this.define(asGroups(chosen(group)), "taken");
    this.rivals = [];
  }

  private takeGroup(key: string, group: Group): readonly Equation[] {
    const { glossary, home } = this;
    const [{ head }] = group;
    const meaning = glossary.meaningOf(head);
    const role = roleOf(group, glossary);
    if (role === "rival") this.rivals.push(group);
    if (role === "again") glossary.give(head, { ...meaning, source: "stated", home });
    if (role === "more") return meaning && this.extend(meaning, group) ? group : [];
    if (role === "new" || role === "customary")
      this.pending.set(key, [...(isWhole(group) ? [] : (this.pending.get(key) ?? [])), ...group]);
    if (role !== "new") return [];
    if (meaning) glossary.give(head, { source: "stated", home, rivals: rivalsOf(meaning) });
    return chosen(group);
  }

  /** What a theorem or a definition says goes on after it. */
  private get home(): Frame {
    const { frames } = this;
    return (frames.statement ? undefined : frames.innermost("item", "exercise")) ?? frames.section;
  }

  /** Each waiting name alone; all together, since they may refer to each other; and each by its explicit formula. */
  private candidates(paragraph: number): Group[][] {
    const waiting = [...this.pending.values()].filter(
      (all) => !all.every(isInitial) && !all.some(({ head }) => this.glossary.meaningOf(head)),
    );
    const groups = waiting.map(chosen).flatMap(asGroups);
    const isExplicit = (one: Equation) => !recurs(one) && !isBoundary(one) && one.paragraph === paragraph;
    const explicit = waiting
      .filter((all) => all.some(recurs))
      .map((all) => chosen(all.filter(isExplicit)))
      .flatMap(asGroups);
    return [
      ...groups.map((group) => [group]),
      ...(groups.length > 1 ? [groups] : []),
      ...explicit.map((group) => [group]),
    ];
  }

  private extend({ equations = [], source }: Meaning, group: Group): boolean {
    const isNew = (one: Equation) =>
      !equations.some(
        (old) => fingerprint(old.head) === fingerprint(one.head) && termsOf(old) === termsOf(one),
      );
    const isGeneral = (one: Equation) => !recurs(one) && !isBoundary(one) && one.given.ranges.length === 0;
    // A formula for all terms leaves nothing for one that was only for some.
    const kept = group.some(isGeneral) ? equations.filter((old) => !isBoundary(old)) : equations;
    return (
      group.every(isNew) &&
      this.define(asGroups([...kept, ...group]), source === "stated" ? source : undefined)
    );
  }

  private define(groups: readonly Group[], source?: Meaning["source"]): boolean {
    const { glossary, home } = this;
    const defined = bind(groups, glossary);
    for (const [i, { binding, notation, isRecursive }] of defined?.entries() ?? []) {
      const equations = groups[i] as Group;
      const [{ head, line }] = equations;
      // The boundary of a table is seldom written out in full, and a doubt about one name is one about those built on it.
      const isSound = isRecursive
        ? head.args.length === 1
        : !equations.some(({ body }) => glossary.namesIn([body]).doubts.length > 0);
      const isSure =
        binding &&
        isSound &&
        ((isRecursive && equations.length > 1) || equations.some(({ isStated }) => isStated));
      const rivals = rivalsOf(glossary.formerOf(head));
      glossary.give(head, {
        source: source ?? (isSure ? "stated" : "taken"),
        binding,
        notation,
        equations,
        line,
        home,
        rivals,
      });
      this.pending.delete(keyOf(head));
    }
    return defined !== undefined;
  }
}

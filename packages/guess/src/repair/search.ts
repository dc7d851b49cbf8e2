/**
 * Tries edits in the order of their cost, which is about the length of a description of the edit: the symbols that
 * it retypes, and the logarithm of the number of edits that its rule proposes.
 */
import { attempt } from "@seqcheck/exact";
import { applyChanges, isUnbalanced, outlineOf, sizeOf } from "../spelling/index.ts";
import { type Fault, faultsOf, fits, survives } from "./fault.ts";
import { isNoAccident } from "./luck.ts";
import type { Repair, RepairOptions, Tested } from "./options.ts";
import type { Failure, Rule } from "./rule.ts";
import { EDGE_RULES, EQUATION_RULES, SYNTAX_RULES } from "./rules/index.ts";
import { isInequality, latePoint, pointOf, Screen } from "./screen.ts";
import { clumsiness, keepsSense } from "./taste.ts";

const MAX_LENGTH = 2_000;
/** About a fifth of a second. */
const DEFAULT_STEPS = 1_000_000;
/** A check is charged as so many steps. */
const STEPS_PER_CHECK = 8_000;
/** If so many of the likeliest brackets do not even make a text readable, it has another fault. */
const MAX_UNREADABLE = 3;
/** An edit that mends only some of the faults waits this much, for one that mends them all. */
const PARTIAL_PENALTY = 4;
const MAX_EDITS = 3;
/** Of an edit. */
const LEAST_SIZE = 1;

interface Candidate {
  readonly cost: number;
  /** One for each edit. */
  readonly descriptions: readonly string[];
  text(): string;
  /** It is known to mend some of the faults, and to leave others. */
  readonly isPartial?: boolean;
}

const isFalse = ({ verdict }: Tested) => verdict === "refuted" || verdict === "eventually";
const isGeneral = ({ claim }: Fault) => claim.variables.length > 0;
const countUndecided = (all: readonly Tested[]) =>
  all.filter(({ verdict }) => verdict === "undecided").length;

class Search {
  private readonly screen: Screen;
  private readonly original: Failure;
  private readonly seen: Set<string>;
  /** The original, or the last partial repair of it, with the edits that led there. */
  private base!: { failure: Failure; edits?: Candidate; rules: Rule[] };
  /** The cheapest is last. */
  private queue: Candidate[] = [];

  constructor(
    text: string,
    private readonly options: RepairOptions,
  ) {
    this.screen = new Screen(options);
    this.seen = new Set([text]);
    this.original = this.failure(text, options.outcomes, false);
    this.startFrom(this.original);
  }

  run(): Repair | undefined {
    const { screen, options } = this;
    let unreadable = 0;
    while (screen.spent < (options.steps ?? DEFAULT_STEPS) && unreadable < MAX_UNREADABLE) {
      const candidate = this.cheapest();
      if (!candidate) return undefined;
      const text = candidate.text();
      if (!candidate.isPartial && !this.passesScreen(text, candidate)) {
        if (options.outcomes.length === 0) unreadable = screen.read(text) ? -Infinity : unreadable + 1;
      } else if (this.passesCheck(text, candidate))
        return { text, description: [...new Set(candidate.descriptions)].join(", and ") };
    }
    return undefined;
  }

  private failure(text: string, outcomes: readonly Tested[], isEdited: boolean): Failure {
    const { screen, options } = this;
    const faults = faultsOf(text, outcomes, screen);
    const names = outcomes.flatMap(({ counterexample }) => Object.keys(counterexample?.at ?? {}));
    const variables = [...new Set(names)];
    return {
      outline: outlineOf(text),
      faults,
      fault: faults.find(isGeneral),
      variables,
      isEdited,
      screen,
      options,
    };
  }

  private startFrom(failure: Failure, edits?: Candidate): void {
    const sides = failure.faults.some(({ claim }) => isInequality(claim)) ? [] : EQUATION_RULES;
    const rules = this.options.outcomes.length === 0 ? SYNTAX_RULES : [...EDGE_RULES, ...sides];
    this.base = { failure, edits, rules: rules.toSorted((a, b) => b.penalty - a.penalty) };
    this.queue = [];
  }

  /** A rule is consulted only once its edits might be the cheapest. */
  private cheapest(): Candidate | undefined {
    const { failure, edits, rules } = this.base;
    const floor = edits?.cost ?? 0;
    while (floor + LEAST_SIZE + (rules.at(-1)?.penalty ?? Infinity) < (this.queue.at(-1)?.cost ?? Infinity))
      this.propose(rules.pop() as Rule, failure, edits);
    return this.queue.pop();
  }

  private propose(rule: Rule, failure: Failure, earlier?: Candidate): void {
    const { text } = failure.outline;
    const edits = rule.edits(failure).filter(({ changes }) => changes.length > 0);
    const base = (earlier?.cost ?? 0) + rule.penalty + Math.log2(edits.length);
    this.enqueue(
      edits.map(({ changes, description, size = sizeOf(text, changes), penalty = 0 }) => ({
        cost: base + size + penalty,
        descriptions: [...(earlier?.descriptions ?? []), description],
        text: () => applyChanges(text, changes),
      })),
    );
  }

  private enqueue(candidates: readonly Candidate[]): void {
    this.queue = [...candidates.toReversed(), ...this.queue].sort((a, b) => b.cost - a.cost);
  }

  /** A false initial value is let through beside a general statement, since a second edit may mend it. */
  private passesScreen(edited: string, candidate: Candidate): boolean {
    const { screen, seen } = this;
    const { faults, outline } = this.base.failure;
    if (seen.has(edited) || clumsiness(edited) > clumsiness(outline.text)) return false;
    seen.add(edited);
    const [before, after] = [screen.read(outline.text), screen.read(edited)];
    if (!after) return false;
    if (!before)
      return after.every((one) => one.variables.length !== 1 || screen.truth(one, latePoint(one)) !== false);
    const wanted = faults.some(isGeneral) ? faults.filter(isGeneral) : faults;
    const mended = wanted.filter(({ index, witnesses }) => survives(after[index], witnesses, screen));
    if ((mended.length === 0 && wanted.length > 0) || !keepsSense(before, after)) return false;
    if (mended.length < wanted.length && candidate.descriptions.length < MAX_EDITS)
      this.enqueue([{ ...candidate, cost: candidate.cost + PARTIAL_PENALTY, isPartial: true }]);
    return mended.length === wanted.length;
  }

  private passesCheck(edited: string, candidate: Candidate): boolean {
    const { options, screen, original } = this;
    screen.spent += STEPS_PER_CHECK;
    const outcomes = attempt(() => options.check(edited)) ?? [];
    if (
      outcomes.length < options.outcomes.length ||
      countUndecided(outcomes) > countUndecided(options.outcomes)
    )
      return false;
    if (outcomes.some(isFalse)) {
      this.followUp(edited, candidate, outcomes);
      return false;
    }
    const [before = [], after = []] = [screen.read(original.outline.text), screen.read(edited)];
    return isNoAccident({ before, faults: original.faults, after, outcomes, tried: this.seen.size }, screen);
  }

  /** After an edit that still fails: goes on from it if it leaves fewer faults, or else tries its edges. */
  private followUp(edited: string, candidate: Candidate, outcomes: readonly Tested[]): void {
    const { failure: old, edits } = this.base;
    const refuted = outcomes.map((one) => (isFalse(one) ? { ...one, verdict: "refuted" as const } : one));
    const failure = this.failure(edited, refuted, true);
    if (candidate.isPartial) {
      if (failure.faults.length > 0 && failure.faults.length < old.faults.length)
        this.startFrom(failure, candidate);
      return;
    }
    // In several variables no range is added, so one candidate's counterexample is a witness against the next.
    for (const point of outcomes.flatMap((outcome) => pointOf(outcome) ?? []))
      for (const { claim, witnesses } of old.faults)
        if (point.size > 1 && fits(claim, point)) witnesses.push(point);
    const isFirst = candidate.descriptions.length === (edits?.descriptions.length ?? 0) + 1;
    for (const rule of isFirst ? EDGE_RULES : []) this.propose(rule, failure, candidate);
  }
}

/**
 * The smallest edit found after which a refuted formula passes, or one whose brackets do not balance.
 * The work is counted, so the answer is the same on every machine.
 */
export function findRepair(text: string, options: RepairOptions): Repair | undefined {
  const { outcomes } = options;
  if (text.length > MAX_LENGTH) return undefined;
  const isBroken =
    outcomes.length > 0 ? outcomes.some(({ verdict }) => verdict === "refuted") : isUnbalanced(text);
  return isBroken ? new Search(text, options).run() : undefined;
}

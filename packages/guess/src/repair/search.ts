/**
 * Tries edits in the order of their cost, which is about the length of a description of the edit: the symbols that
 * it retypes, and the logarithm of the number of edits that its rule proposes.
 */
import { attempt } from "@seqcheck/exact";
import { build, fingerprint } from "@seqcheck/formula";
import { applyChanges, isUnbalanced, outlineOf, sizeOf } from "../spelling/index.ts";
import { type Fault, faultsOf, fits, survives } from "./fault.ts";
import { isConvincing, MANY_TESTS } from "./luck.ts";
import type { Repair, RepairOptions, Tested } from "./options.ts";
import type { Failure, Rule } from "./rule.ts";
import { EDGE_RULES, EQUATION_RULES, SYNTAX_RULES } from "./rules.ts";
import { type Claim, type Point, pointOf, Screen } from "./screen.ts";

const MAX_LENGTH = 2_000;
const MAX_STEPS = 300_000;
const MAX_CHECKS = 12;
/** If so many of the likeliest brackets do not even make a text readable, it has another fault. */
const MAX_UNREADABLE = 8;

interface Candidate {
  readonly cost: number;
  readonly description: string;
  text(): string;
  /** It has been edited twice, and gets no third edit. */
  readonly isFinal: boolean;
}

const stands = ({ verdict }: Tested) => verdict === "holds" || verdict === "proved";
const isFalse = ({ verdict }: Tested) => verdict === "refuted" || verdict === "eventually";
const isInequality = ({ condition }: Claim) => condition.kind === "chain" && !build.equationSides(condition);

class Search {
  private readonly screen: Screen;
  private readonly faults: readonly Fault[];
  private readonly seen: Set<string>;
  /** The cheapest is last. */
  private queue: Candidate[] = [];
  private checks = 0;

  constructor(
    private readonly text: string,
    private readonly options: RepairOptions,
  ) {
    this.screen = new Screen(options);
    this.faults = faultsOf(text, options.outcomes, this.screen);
    this.seen = new Set([text]);
  }

  run(): Repair | undefined {
    const { text, options, screen, faults } = this;
    const isUnread = options.outcomes.length === 0;
    const failure = this.failure(text, options.outcomes, faults);
    const mayChangeSides = !faults.some(({ claim }) => isInequality(claim));
    const rules = isUnread ? [...SYNTAX_RULES] : [...EDGE_RULES, ...(mayChangeSides ? EQUATION_RULES : [])];
    rules.sort((a, b) => b.penalty - a.penalty);
    for (
      let unreadable = 0;
      screen.spent < MAX_STEPS && this.checks < MAX_CHECKS && unreadable < MAX_UNREADABLE;
    ) {
      while (rules.length > 0 && (rules.at(-1) as Rule).penalty < (this.queue.at(-1)?.cost ?? Infinity))
        this.propose(rules.pop() as Rule, failure);
      const candidate = this.queue.pop();
      if (!candidate) return undefined;
      const edited = candidate.text();
      if (this.seen.has(edited)) continue;
      this.seen.add(edited);
      if (isUnread) unreadable = screen.read(edited) ? -Infinity : unreadable + 1;
      if (this.passesScreen(edited) && this.passesCheck(edited, candidate))
        return { text: edited, description: candidate.description };
    }
    return undefined;
  }

  private failure(text: string, outcomes: readonly Tested[], faults: readonly Fault[]): Failure {
    const variables = [
      ...new Set(outcomes.flatMap(({ counterexample }) => Object.keys(counterexample?.at ?? {}))),
    ];
    const fault = faults.find(({ claim }) => claim.variables.length > 0);
    return {
      outline: outlineOf(text),
      outcomes,
      fault,
      variables,
      screen: this.screen,
      options: this.options,
    };
  }

  private propose(rule: Rule, failure: Failure, earlier?: Candidate): void {
    const { text } = failure.outline;
    const edits = rule.edits(failure).filter(({ changes }) => changes.length > 0);
    const base = (earlier?.cost ?? 0) + rule.penalty + Math.log2(edits.length);
    const candidates = edits.map(({ changes, description, size = sizeOf(text, changes), penalty = 0 }) => ({
      cost: base + size + penalty,
      description: earlier ? `${earlier.description}, and ${description}` : description,
      text: () => applyChanges(text, changes),
      isFinal: earlier !== undefined,
    }));
    this.queue = [...candidates.reverse(), ...this.queue].sort((a, b) => b.cost - a.cost);
  }

  /** A false initial value is let through beside a general statement, since a second edit may mend it. */
  private passesScreen(edited: string): boolean {
    const { screen, faults, text } = this;
    const claims = screen.read(edited);
    if (!claims) return this.options.outcomes.length > 0 && !screen.read(text);
    const general = faults.filter(({ claim }) => claim.variables.length > 0);
    if (faults.length > 0)
      return (general.length > 0 ? general : faults).every(({ index, witnesses }) =>
        survives(claims[index], witnesses, screen),
      );
    return (
      screen.read(text) !== undefined ||
      claims.every(
        (claim) => claim?.variables.length !== 1 || screen.truth(claim, this.latePoint(claim)) !== false,
      )
    );
  }

  private latePoint({ variables, scope }: Claim): Point {
    const late = (scope.lookup("a", 1)?.first ?? 0n) + 6n;
    return new Map(variables.map((name, i) => [name, i === 0 ? late : late - 4n]));
  }

  private passesCheck(edited: string, candidate: Candidate): boolean {
    const { options, screen } = this;
    this.checks++;
    const outcomes = attempt(() => options.check(edited)) ?? [];
    if (outcomes.some(isFalse)) {
      this.learn(outcomes);
      const refuted = outcomes.map((outcome) =>
        isFalse(outcome) ? { ...outcome, verdict: "refuted" as const } : outcome,
      );
      const failure = this.failure(edited, refuted, faultsOf(edited, refuted, screen));
      for (const rule of candidate.isFinal ? [] : EDGE_RULES) this.propose(rule, failure, candidate);
      return false;
    }
    const open = (all: readonly Tested[]) => all.filter(({ verdict }) => verdict === "undecided").length;
    return (
      open(outcomes) <= open(options.outcomes) &&
      outcomes.length >= options.outcomes.length &&
      this.isNoAccident(edited, outcomes)
    );
  }

  /** In several variables no range is added, so one candidate's counterexample is a witness against the next. */
  private learn(outcomes: readonly Tested[]): void {
    for (const point of outcomes.flatMap((outcome) => pointOf(outcome) ?? []))
      for (const { claim, witnesses } of this.faults)
        if (point.size > 1 && fits(claim, point)) witnesses.push(point);
  }

  /** Each general statement that was edited must be convincing, and there must be one that is well tested. */
  private isNoAccident(edited: string, outcomes: readonly Tested[]): boolean {
    const { screen, faults } = this;
    const [before = [], after = []] = [screen.read(this.text), screen.read(edited)];
    const most = Math.max(0, ...outcomes.filter(stands).map(({ tested }) => tested));
    const changed = after.flatMap((claim, index) => {
      const old = before[index];
      const isSame = claim && old && fingerprint(claim.condition) === fingerprint(old.condition);
      const fault = faults.find((one) => one.index === index);
      if (!claim || claim.variables.length === 0 || (isSame && !fault)) return [];
      const tested = after.length === outcomes.length ? (outcomes[index]?.tested ?? 0) : most;
      const point = fault?.witnesses[0] ?? this.latePoint(claim);
      const isMeasurable = !isSame && !isInequality(claim) && screen.truth(claim, point) !== undefined;
      return isMeasurable ? isConvincing(claim, tested, point, screen) : tested >= MANY_TESTS;
    });
    return changed.length > 0 ? changed.every(Boolean) : most >= MANY_TESTS / 2;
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

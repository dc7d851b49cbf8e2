/** A step is refuted only if it fails in every reading that the document allows, and nothing casts doubt on that. */
import { attempt } from "@seqcheck/exact";
import {
  build,
  calls,
  fingerprint,
  otherReadings,
  type Proposition,
  type Scope,
  toText,
  unknownsOf,
} from "@seqcheck/formula";
import {
  BRIEF_EFFORT,
  type CheckOptions,
  type Effort,
  type Outcome,
  testStatement,
  tryStatement,
  undecided,
  withNote,
} from "../../check/index.ts";
import type { Judgement } from "../../collection/index.ts";
import { innerRanges, withCountingBinomials } from "./edges.ts";
import { type Given, parseClaim, statementOf, together } from "./reading.ts";
import { slipIn } from "./slip.ts";
import { type Doubt, type Step, textOf } from "./step.ts";

/** A book has thousands of steps, and a slip shows at once or hardly ever. */
const GLANCE: Effort = { steps: 4_000, stepsPerIndex: 100_000, span: 24n };
const STEP_EFFORT: Effort = { ...BRIEF_EFFORT, stepsPerIndex: 200_000 };

/** A slip often holds at the base case of an induction, so a range with fewer points does not account for a failure. */
const MANY_POINTS = 12;

const holds = (outcome?: Outcome) => outcome?.verdict === "holds" || outcome?.verdict === "proved";
const fails = (outcome?: Outcome) => outcome?.verdict === "refuted" || outcome?.verdict === "eventually";
const glanceAt = (statement: Proposition, scope: Scope) =>
  testStatement(statement, scope, { effort: GLANCE, isTrying: true });

/** Whether a claim passes a brief test, from some index on; nothing if it cannot be tested. */
export function agrees(claim: Proposition, given: Given, scope: Scope): boolean | undefined {
  const verdict = attempt(() => glanceAt(statementOf(claim, given), scope).verdict) ?? "undecided";
  return verdict === "undecided" ? undefined : verdict !== "refuted";
}

type Reading = Partial<{ claim: Proposition; given: Given; scope: Scope }>;

class Hearing {
  private readonly claim: Proposition;
  private readonly statement: Proposition;
  /** Those that come up in the hearing. */
  private readonly doubts: Doubt[] = [];
  private readonly glances = new Map<Scope, Map<string, Outcome>>();

  constructor(
    private readonly step: Step,
    private readonly options: CheckOptions,
  ) {
    this.claim = parseClaim(textOf(step), step.parsing);
    this.statement = statementOf(this.claim, step.given);
  }

  verdict(): Judgement {
    const { step } = this;
    const general = step.given.settings.length > 0 && this.ifTrue({ given: { ...step.given, settings: [] } });
    if (general) return general;
    const outcome = this.check({}) as Outcome;
    if (
      holds(outcome) ||
      !(fails(outcome) || /^(?:no value|no range|unknown symbol)/.test(outcome.reason ?? ""))
    )
      return outcome;
    const other = this.byEarlierSide() ?? this.byCircumstance() ?? this.byConvention();
    if (other) return other;
    if (outcome.verdict === "eventually") return outcome;
    return (
      this.insideEdges(outcome) ??
      (fails(outcome) ? (this.byNotation() ?? this.refutation(outcome)) : outcome)
    );
  }

  private glance({
    claim = this.claim,
    given = this.step.given,
    scope = this.step.scope,
  }: Reading): Outcome | undefined {
    const statement = attempt(() => statementOf(claim, given));
    if (!statement) return undefined;
    const known = this.glances.get(scope) ?? new Map<string, Outcome>();
    const key = fingerprint(statement);
    this.glances.set(scope, known.set(key, known.get(key) ?? glanceAt(statement, scope)));
    return known.get(key);
  }

  private check({ claim = this.claim, given = this.step.given, scope = this.step.scope }: Reading): Outcome {
    return tryStatement(statementOf(claim, given), scope, { ...this.options, effort: STEP_EFFORT });
  }

  private ifTrue(reading: Reading): Outcome | undefined {
    const outcome = holds(this.glance(reading)) ? this.check(reading) : undefined;
    return holds(outcome) ? outcome : undefined;
  }

  /** On a narrower range, `0 = 0` says nothing for the formula. */
  private ifTrueUnder(more: Given, scope?: Scope): Outcome | undefined {
    const given = together(this.step.given, more);
    const outcome = this.ifTrue({ given, scope });
    const sides = build.equationSides(this.claim.claim);
    if (!outcome || !sides || sides.some((side) => side.kind === "integer")) return outcome;
    const vanishes = build.proposition(
      build.relate(
        build.binary("^", sides[0], build.integer(2n)),
        "=",
        build.binary("-", sides[1], sides[1]),
      ),
    );
    return holds(this.glance({ claim: vanishes, given, scope })) ? undefined : outcome;
  }

  private between(left: Step["left"], right: Step["right"]): Proposition | undefined {
    return attempt(() => parseClaim(textOf({ ...this.step, left, right }), this.step.parsing));
  }

  private suggesting(outcome: Outcome, instruction: string): Outcome {
    return { ...outcome, hint: `to settle it, add the comment: ${this.step.comment(instruction)}` };
  }

  /** A side that goes back to the value from before a slip is no second slip. */
  private byEarlierSide(): Judgement | undefined {
    for (const left of this.step.earlier) {
      const claim = this.between(left, this.step.right);
      const outcome = claim && this.ifTrue({ claim });
      const note = `compared with the side on line ${left.lines[0]}, since the side before it differs from both`;
      if (outcome) return { ...withNote(outcome, note), formula: textOf({ ...this.step, left }) };
    }
    return undefined;
  }

  private byCircumstance(): Outcome | undefined {
    const { circumstances } = this.step;
    const near = circumstances.filter(({ isNear }) => isNear);
    const sets = [...circumstances.map((one) => [one]), ...near.slice(1).map((_, i) => near.slice(0, i + 2))];
    for (const set of sets.toSorted((a, b) => Number(b[0]?.isNear) - Number(a[0]?.isNear))) {
      const given = together(...set.toReversed().map((one) => one.given));
      const outcome = this.ifTrueUnder(given);
      if (!outcome) continue;
      const words = [...given.settings, ...given.ranges].map((part) => toText(part)).join(" and ");
      if (outcome.tested < MANY_POINTS) {
        this.doubts.push({
          reason: `one case: it fails in general, but holds for ${words}`,
          instruction: `for ${words}`,
        });
        continue;
      }
      const lines = [...new Set(set.map(({ line }) => line))].join(", ");
      if (set[0]?.isNear) return withNote(outcome, `taken to be for ${words}, from line ${lines}`);
      return this.suggesting(
        undecided(`no range: it fails in general, but holds for ${words}, as on line ${lines}`),
        `for ${words}`,
      );
    }
    return undefined;
  }

  private get countingScope(): Scope | undefined {
    const { scope } = this.step;
    const mayHaveBinomial = calls(this.statement).some(
      ({ name, args }) => name === "binomial" || scope.lookup(name, args.length)?.kind === "definition",
    );
    return mayHaveBinomial ? withCountingBinomials(scope) : undefined;
  }

  private byConvention(): Outcome | undefined {
    for (const scope of this.step.otherScopes) {
      const outcome = this.ifTrue({ scope });
      if (outcome) return outcome;
    }
    const scope = this.countingScope;
    const outcome = scope && this.ifTrue({ scope });
    return outcome && withNote(outcome, "a binomial coefficient with a negative top is taken to be 0");
  }

  private insideEdges({ counterexample }: Outcome): Outcome | undefined {
    for (const range of innerRanges(this.statement)) {
      const outcome = this.ifTrueUnder({ ranges: [range], settings: [] });
      if (!outcome) continue;
      const note = `holds for ${toText(range)}, which the text does not state`;
      if (!counterexample) return withNote(outcome, note);
      const { tested, readAs } = outcome;
      return this.suggesting(
        { verdict: "eventually", tested, range: outcome.range, readAs, counterexample, note },
        `for ${toText(range)}`,
      );
    }
    return undefined;
  }

  private byNotation(): Outcome | undefined {
    for (const { formula, description, isRival } of attempt(() =>
      otherReadings(textOf(this.step), this.step.parsing),
    ) ?? []) {
      const [claim] = formula.statements;
      if (claim?.kind !== "proposition") continue;
      const outcome = this.ifTrue({ claim });
      if (outcome) return withNote(outcome, `read so that ${description}`);
      if (isRival && this.glance({ claim })?.verdict !== "refuted")
        return undecided(`ambiguous: it fails as read, but may hold if ${description}`);
    }
    return undefined;
  }

  private refutation(outcome: Outcome): Judgement {
    const { step } = this;
    const doubts = [...step.doubts, ...(step.isExpected ? [] : this.doubts)].filter(
      ({ isOfRange }) => !isOfRange || unknownsOf(this.claim).length > 0,
    );
    const withdrawn = ({ reason, instruction = "expect holds" }: Doubt) =>
      this.suggesting({ ...undecided(reason), readAs: outcome.readAs }, instruction);
    const grave = doubts.find(({ isGrave }) => isGrave);
    if (grave) return withdrawn(grave);
    const slip = slipIn(step);
    const around = step.later && this.between(step.left, step.later);
    const isOddOneOut = () => around && holds(this.glance({ claim: around }));
    if (doubts[0] && !slip?.isTelling && !isOddOneOut()) return withdrawn(doubts[0]);
    return slip
      ? { ...outcome, repair: slip.repair, hint: slip.description, ...(slip.line && { line: slip.line }) }
      : outcome;
  }
}

export function judge(step: Step, options: CheckOptions): Judgement {
  const judgement = attempt(
    () => new Hearing(step, options).verdict(),
    ({ message }) => undecided(`not read: ${message}`),
  );
  return judgement.verdict === "undecided" ? judgement : step.notes.reduce<Judgement>(withNote, judgement);
}

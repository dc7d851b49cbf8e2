/** Tests a step in one reading after another. */
import { type Assumption, attempt } from "@seqcheck/exact";
import {
  build,
  COUNTING,
  children,
  descendants,
  fingerprint,
  type Node,
  type Proposition,
  type Scope,
  unknownsOf,
} from "@seqcheck/formula";
import {
  type CheckOptions,
  type Effort,
  hasNoEnd,
  isEndless,
  type Outcome,
  testStatement,
  tryStatement,
  undecided,
} from "../../check/index.ts";
import type { Side } from "../prose/index.ts";
import { restrictionsOn, typicalValues } from "./edges.ts";
import { type Given, parseClaim, statementOf, together } from "./reading.ts";
import { type Doubt, type Step, textOf } from "./step.ts";

/** A book has thousands of steps, and a slip shows at the first few points or hardly ever. */
const STEP_EFFORT: Effort = { steps: 8_000, stepsPerIndex: 60_000, span: 100n, proofSteps: 600_000 };
const SECOND_EFFORT: Effort = { ...STEP_EFFORT, steps: 40_000 };
const COEFFICIENTS = 24n;
const GLANCE: Effort = { steps: 2_500, stepsPerIndex: 25_000, span: 24n };

/** How deeply infinite sums and products are nested. */
function depthOfSeries(node: Node): number {
  return Number(hasNoEnd(node)) + Math.max(0, ...children(node).map(depthOfSeries));
}

/** With more variables it takes more points to get past the first few values of each. A series needs few, and they are dear. */
function scaled(effort: Effort, statement: Proposition): Effort {
  const steps = effort.steps * Math.max(1, unknownsOf(statement).length);
  const depth = depthOfSeries(statement);
  if (depth === 0) return { ...effort, steps };
  return {
    ...effort,
    steps: Math.round(steps / (2 * depth)),
    stepsPerIndex: Math.round(effort.stepsPerIndex / depth),
    span: COEFFICIENTS,
  };
}

/** Enough for each variable to take three values, since 0 and 1 hide many a slip. */
const fewestPoints = (statement: Proposition) => {
  const count = unknownsOf(statement).length;
  return 3 ** Math.min(count, 4) + Math.min(count, 1);
};

export const holds = (outcome?: Outcome): boolean =>
  outcome?.verdict === "holds" || outcome?.verdict === "proved";

const glanceAt = (statement: Proposition, scope: Scope, granted?: Assumption) =>
  testStatement(statement, scope, { effort: scaled(GLANCE, statement), isTrying: true, granted });

/** Whether a claim passes a brief test, from some index on; nothing if it cannot be tested. */
export function agrees(claim: Proposition, given: Given, scope: Scope): boolean | undefined {
  const verdict = attempt(() => glanceAt(statementOf(claim, given), scope).verdict) ?? "undecided";
  return verdict === "undecided" ? undefined : verdict !== "refuted";
}

/** How a reading departs from the step as it stands. */
export interface Reading {
  readonly claim?: Proposition;
  readonly given?: Given;
  readonly scope?: Scope;
}

export class Hearing {
  readonly claim: Proposition;
  /** The claim with all that is given. */
  readonly statement: Proposition;
  /** Those that come up in the hearing. */
  readonly doubts: Doubt[] = [];
  /** The outcome of a reading that passed as far as it could be tested. */
  untested?: Outcome;
  private readonly glances = new Map<Scope, Map<string, Outcome>>();

  constructor(
    readonly step: Step,
    private readonly options: CheckOptions,
    private readonly isNarrowed = false,
  ) {
    this.claim = parseClaim(textOf(step), step.parsing);
    this.statement = statementOf(this.claim, step.given);
  }

  /** The claim that the step's relation holds between two other sides. */
  between(left: Side, right: Side): Proposition | undefined {
    return attempt(() => parseClaim(textOf({ ...this.step, left, right }), this.step.parsing));
  }

  /** For a step that has no value where its sentence puts it, and so may be meant in general. */
  withoutSettings(): Hearing {
    const { step } = this;
    const doubt = {
      reason: "one case: it fails in general, and has no value under the settings of its sentence",
    };
    return new Hearing(
      { ...step, given: { ...step.given, settings: [] }, doubts: [...step.doubts, doubt] },
      this.options,
    );
  }

  /**
   * For a step that fails if its sums end where a binomial's top turns negative. A sum of integers has no value
   * otherwise, but one of fractions may converge.
   */
  counting(reason: string): Hearing {
    const { step, statement } = this;
    const mayConverge = descendants(statement)
      .filter((node) => node.kind === "big" && isEndless(node))
      .flatMap(descendants)
      .some((node) => node.kind === "binary" && (node.op === "/" || node.op === "^"));
    const doubts = [...step.doubts, ...(mayConverge ? [{ reason }] : [])];
    return new Hearing({ ...step, granted: COUNTING, doubts }, this.options);
  }

  /** For a step that has no value at an edge, if it has a variable whose start is not stated. */
  awayFromZero(): Hearing | undefined {
    const ranges = restrictionsOn(this.statement).starts.flatMap((forms) => forms.slice(1, 2));
    return ranges.length > 0 && !this.isNarrowed
      ? new Hearing({ ...this.step, given: this.narrowed({ ranges }) }, this.options, true)
      : undefined;
  }

  /** What is given, and more. */
  narrowed(more: Partial<Given>): Given {
    return together(this.step.given, { ranges: [], settings: [], ...more });
  }

  /** A brief test; nothing if the reading makes no statement. */
  glance({
    claim = this.claim,
    given = this.step.given,
    scope = this.step.scope,
  }: Reading): Outcome | undefined {
    const statement = attempt(() => statementOf(claim, given));
    if (!statement) return undefined;
    const known = this.glances.get(scope) ?? new Map<string, Outcome>();
    const key = fingerprint(statement);
    this.glances.set(scope, known.set(key, known.get(key) ?? glanceAt(statement, scope, this.step.granted)));
    return known.get(key);
  }

  /** The full test, and the attempt at a proof. What could be tested only at its first few points does not pass. */
  check({ claim = this.claim, given = this.step.given, scope = this.step.scope }: Reading): Outcome {
    const statement = statementOf(claim, given);
    const test = (effort: Effort) =>
      tryStatement(statement, scope, {
        ...this.options,
        effort: scaled(effort, statement),
        granted: this.step.granted,
      });
    const isThin = ({ verdict, tested }: Outcome) => verdict === "holds" && tested < fewestPoints(statement);
    const first = test(STEP_EFFORT);
    const values = first.verdict === "holds" ? typicalValues(statement) : [];
    const deep =
      values.length > 0 &&
      testStatement(statementOf(claim, together(given, { ranges: values, settings: [] })), scope, {
        effort: scaled(STEP_EFFORT, statement),
      });
    if (deep && deep.verdict === "refuted") return { ...deep, readAs: first.readAs };
    if (deep && deep.tested > COEFFICIENTS / 2n) return first;
    if (!isThin(first) || this.options.to !== undefined) return first;
    const isStopped = ({ note }: Outcome) => note?.includes("testing stopped");
    const second = isStopped(first) || depthOfSeries(statement) > 1 ? first : test(SECOND_EFFORT);
    const isExhausted = second !== first && second.tested === first.tested && !isStopped(second);
    return isThin(second) && !isExhausted
      ? undecided(`limit: it could be tested only at ${second.range}`)
      : second;
  }

  ifTrue(reading: Reading): Outcome | undefined {
    const outcome = holds(this.glance(reading)) ? this.check(reading) : undefined;
    if (outcome?.reason?.startsWith("limit")) this.untested ??= outcome;
    return holds(outcome) ? outcome : undefined;
  }

  /** A narrower reading in which both sides vanish says nothing for the formula, unless that is what it claims. */
  isBorneOut(reading: Reading): boolean {
    if (!holds(this.glance(reading))) return false;
    const [left, right] = build.equationSides((reading.claim ?? this.claim).claim) ?? [];
    if (!left || !right || left.kind === "integer" || right.kind === "integer") return true;
    const claim = build.proposition(build.relate(left, "=", build.negate(right)));
    const { given = this.step.given, scope = this.step.scope } = reading;
    // Many a sequence starts with zeros, so a glance is not enough to say that it vanishes.
    const vanishes = () =>
      testStatement(statementOf(claim, given), scope, { effort: SECOND_EFFORT, isTrying: true });
    return !(holds(this.glance({ ...reading, claim })) && holds(vanishes()));
  }

  /** The outcome, with the comment that would settle it. */
  suggesting(outcome: Outcome, instruction: string): Outcome {
    return { ...outcome, hint: `to settle it, add the comment: ${this.step.comment(instruction)}` };
  }
}

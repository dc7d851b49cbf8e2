/** What may account for a step that fails as it stands. Each excuse gives the verdict, or nothing if it does not apply. */
import { attempt } from "@seqcheck/exact";
import {
  build,
  calls,
  descendants,
  type Node,
  otherReadings,
  type Scope,
  toText,
  unknownsOf,
} from "@seqcheck/formula";
import { type Outcome, undecided, withNote } from "../../check/index.ts";
import type { Judgement } from "../../collection/index.ts";
import { withSymbolsNamed } from "../prose/index.ts";
import { conventionsFor, everywhere } from "./conventions.ts";
import { narrowest, restrictionsOn, strictly, wholeEnds, widened } from "./edges.ts";
import { type Hearing, holds } from "./hearing.ts";
import { type Given, hasPrime, statementOf, together } from "./reading.ts";
import { type Circumstance, type Step, textOf } from "./step.ts";

type Excuse = (hearing: Hearing, outcome: Outcome) => Judgement | undefined;

/** A slip often holds at the base case of an induction, so a range with fewer points does not account for a failure. */
const MANY_POINTS = 8;

const wordsOf = ({ settings, ranges }: Given) =>
  [...settings, ...ranges].map((part) => toText(part)).join(" and ");

/** A side that goes back to the value from before a slip is no second slip. */
const earlierSide: Excuse = (hearing) => {
  const { step } = hearing;
  for (const left of step.earlier) {
    const claim = hearing.between(left, step.right);
    const above = hearing.between(left, step.left);
    const outcome = claim && above && !holds(hearing.glance({ claim: above })) && hearing.ifTrue({ claim });
    const note = `compared with the side on line ${left.lines[0]}, since the side before it differs from both`;
    if (outcome) return { ...withNote(outcome, note), formula: textOf({ ...step, left }) };
  }
  return undefined;
};

const otherMeaning: Excuse = (hearing) =>
  hearing.step.otherScopes.reduce<Outcome | undefined>(
    (found, scope) => found ?? hearing.ifTrue({ scope }),
    undefined,
  );

const convention: Excuse = (hearing) => {
  for (const { scope, note } of conventionsFor(hearing.statement, hearing.step.scope)) {
    const outcome = hearing.isBorneOut({ scope }) && hearing.ifTrue({ scope });
    if (outcome) return withNote(outcome, note);
  }
  return undefined;
};

/** Which base `\log` has depends on the field, and only a comment can say. */
const baseOfLog: Excuse = (hearing) => {
  const { scope } = hearing.step;
  const hasLog = (node: Node, within: Scope, depth = 0): boolean =>
    calls(node).some(({ name, args }) => {
      const binding = within.lookup(name, args.length);
      return (
        name === "log" ||
        (depth < 2 &&
          binding?.kind === "definition" &&
          binding.clauses.some(({ body }) => hasLog(body, binding.scope, depth + 1)))
      );
    });
  if (scope.logBase !== undefined || !hasLog(hearing.statement, scope)) return undefined;
  const passes = (logBase: bigint) => {
    const other = everywhere({ logBase }, scope);
    const inside = hearing.narrowed({ ranges: narrowest(restrictionsOn(hearing.statement).starts) });
    return [hearing.step.given, inside].some((given) => holds(hearing.glance({ scope: other, given })));
  };
  const base = [2n, 10n].find(passes);
  return base === undefined
    ? undefined
    : hearing.suggesting(undecided(`ambiguous: it holds if log is to base ${base}`), `log base ${base}`);
};

/** Roots of a power series are meant near 0. Further out, the two sides may be on different branches. */
const branch: Excuse = (hearing, { counterexample }) => {
  const { binary, integer, proposition, relate, variable } = build;
  const radicands = descendants(hearing.statement).flatMap((node) =>
    node.kind === "call" && node.name === "sqrt" ? node.args : [],
  );
  const letter = radicands
    .flatMap(unknownsOf)
    .find((name) => /^[xyzt]$/.test(name) && counterexample?.at[name]);
  if (!letter) return undefined;
  const settings = [proposition(relate(variable(letter), "=", binary("/", integer(1n), integer(7n))))];
  const isOpposite = counterexample?.left.replace(/^-/, "") === counterexample?.right.replace(/^-/, "");
  const mayHoldNearZero =
    isOpposite && hearing.glance({ given: hearing.narrowed({ settings }) })?.verdict !== "refuted";
  return mayHoldNearZero
    ? undecided(`no range: the sides differ in sign, as roots may away from ${letter} = 0`)
    : undefined;
};

/** The first of these sets of circumstances under which the step is true at many points. */
function accounting(hearing: Hearing, sets: readonly (readonly Circumstance[])[], claim = hearing.claim) {
  for (const set of sets) {
    const more = together(...set.toReversed().map(({ given }) => given));
    const given = hearing.narrowed(more);
    const outcome = hearing.isBorneOut({ claim, given }) && hearing.ifTrue({ claim, given });
    const lines = [...new Set(set.map(({ line }) => line))].join(", ");
    if (outcome && outcome.tested >= MANY_POINTS) return { outcome, words: wordsOf(more), lines };
  }
  return undefined;
}

/** Each circumstance that is in force, then ever more of them together. */
function inForce({ circumstances }: Step): Circumstance[][] {
  const own = circumstances.filter(({ isInForce }) => isInForce);
  return [...own.map((one) => [one]), ...own.slice(1).map((_, i) => own.slice(0, i + 2))];
}

/** Where no words nearby say so, p may still be a prime, and not one of the first. */
function primes({ step, claim }: Hearing): Circumstance[][] {
  const { integer, relate, variable } = build;
  const isSaid = [step, ...inForce(step).flat()].some(({ given }) => hasPrime(given));
  if (isSaid || !unknownsOf(claim).includes("p")) return [];
  const prime = build.has("prime", variable("p"));
  return [1n, 2n, 3n, 5n].map((bound) => [
    {
      given: { ranges: [prime, relate(variable("p"), ">", integer(bound))], settings: [] },
      isInForce: false,
    },
  ]);
}

const rangeInForce: Excuse = (hearing) => {
  const found = accounting(hearing, inForce(hearing.step));
  return found && withNote(found.outcome, `taken to be for ${found.words}, from line ${found.lines}`);
};

const rivalRange: Excuse = (hearing) => {
  const { rivalRanges: ranges = [] } = hearing.step.given;
  const found =
    ranges.length > 0 && accounting(hearing, [[{ given: { ranges, settings: [] }, isInForce: true }]]);
  return found
    ? withNote(found.outcome, `its range has two readings, and is taken to be ${found.words}`)
    : undefined;
};

const falseStart: Excuse = (hearing, outcome) =>
  outcome.verdict === "eventually"
    ? hearing.suggesting(
        outcome,
        `for ${Object.keys(outcome.counterexample?.at ?? {})[0]} >= ${outcome.from}`,
      )
    : undefined;

const edge: Excuse = (hearing, { counterexample }) => {
  const { starts, parts } = restrictionsOn(hearing.statement);
  const isEnough = (ranges: Given["ranges"]) => hearing.isBorneOut({ given: hearing.narrowed({ ranges }) });
  const enough = [parts, [...starts, ...parts], starts].find(
    (some) => some.length > 0 && isEnough(narrowest(some)),
  );
  const ranges = enough && widened(enough, isEnough);
  if (!ranges || !isEnough(strictly(ranges))) return undefined;
  const outcome = ranges?.length && hearing.ifTrue({ given: hearing.narrowed({ ranges }) });
  if (!outcome || outcome.tested < MANY_POINTS) return undefined;
  const words = wordsOf({ ranges, settings: [] });
  const note = `holds for ${words}, which the text does not state`;
  if (!counterexample || ranges.every(({ kind }) => kind === "property")) return withNote(outcome, note);
  const { tested, range, readAs } = outcome;
  return hearing.suggesting(
    { verdict: "eventually", tested, range, readAs, counterexample, note },
    `for ${words}`,
  );
};

/** Whoever sums to `\lg n` has a power of 2 in mind, or has left out a floor: there is no telling which. */
const fractionalEnd: Excuse = (hearing) => {
  const ranges = wholeEnds(hearing.statement);
  const given = hearing.narrowed({ ranges });
  const words = wordsOf({ ranges, settings: [] });
  return ranges.length > 0 && hearing.ifTrue({ given })
    ? hearing.suggesting(undecided(`no range: it fails in general, but holds where ${words}`), `for ${words}`)
    : undefined;
};

const notation: Excuse = (hearing, { verdict }) => {
  const { step } = hearing;
  const readings =
    verdict === "refuted"
      ? (attempt(() => otherReadings(withSymbolsNamed(textOf(step)), step.parsing)) ?? [])
      : [];
  const rivals = readings.flatMap(({ formula, ...rest }) =>
    formula.statements.flatMap((claim) => (claim.kind === "proposition" ? { claim, ...rest } : [])),
  );
  for (const { claim, description } of rivals) {
    const outcome = hearing.ifTrue({ claim });
    if (outcome) return withNote(outcome, `read so that ${description}`);
  }
  const sets = [...inForce(step), ...primes(hearing)];
  for (const { claim, description } of rivals.filter(({ isRival }) => isRival)) {
    const found = accounting(hearing, sets, claim);
    if (found)
      return undecided(`ambiguous: it fails as read, but holds for ${found.words} if ${description}`);
  }
  // A reading in which the formula has no value, such as the fractional part of a series, is not the author's.
  const isOpen = ({ verdict, reason = "" }: Outcome) =>
    verdict !== "refuted" && !/^(?:no value|not computable: (?!the sides))/.test(reason);
  const open = rivals.find(
    ({ claim, isRival }) => isRival && isOpen(hearing.glance({ claim }) ?? undecided("no value")),
  );
  if (open)
    hearing.doubts.push({ reason: `ambiguous: it fails as read, but may hold if ${open.description}` });
  return undefined;
};

/** A range that may be over, or one that is in force but is enough only away from the edges. */
const rangeElsewhere: Excuse = (hearing) => {
  const { circumstances } = hearing.step;
  const awayFromEdges = (one: Circumstance): Circumstance[] => {
    const statement = attempt(() => statementOf(hearing.claim, hearing.narrowed(one.given)));
    const { starts = [], parts = [] } = statement ? restrictionsOn(statement) : {};
    const ranges = narrowest([...starts, ...parts]);
    const hasRoom = hearing.isBorneOut({
      given: hearing.narrowed(together(one.given, { ranges: strictly(ranges), settings: [] })),
    });
    return hasRoom ? [one, { ...one, given: { ranges, settings: [] } }] : [one];
  };
  const relating = circumstances.filter(
    ({ given }) =>
      given.settings.length > 0 ||
      given.ranges.some((range) => unknownsOf(range).length > 1 || range.kind !== "chain"),
  );
  const found = accounting(hearing, [
    ...circumstances.map((one) => [one]),
    ...relating.map(awayFromEdges),
    ...primes(hearing),
  ]);
  if (!found) return undefined;
  const reason = `no range: it fails in general, but holds for ${found.words}${found.lines && `; see line ${found.lines}`}`;
  return hearing.suggesting(undecided(reason), `for ${found.words}`);
};

/** In the order in which they are tried: those that leave the most of the formula standing come first. */
export const EXCUSES: readonly Excuse[] = [
  earlierSide,
  otherMeaning,
  rivalRange,
  rangeInForce,
  falseStart,
  convention,
  baseOfLog,
  branch,
  edge,
  notation,
  fractionalEnd,
  rangeElsewhere,
];

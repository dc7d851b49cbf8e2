/** What becomes of a step that fails and has no excuse: it is refuted, on the line of its slip, unless doubts remain. */
import { build, unknownsOf } from "@seqcheck/formula";
import { difference } from "@seqcheck/guess";
import { type Outcome, undecided } from "../../check/index.ts";
import { type Judgement, mend } from "../../collection/index.ts";
import { conventionsFor } from "./conventions.ts";
import { narrowest, restrictionsOn, typicalValues } from "./edges.ts";
import { type Hearing, holds } from "./hearing.ts";
import { type Neighbour, sizeOf, trueNeighbour } from "./neighbours.ts";
import { formulaOf, type Given, together } from "./reading.ts";
import { type Doubt, lineAt, type Step, textOf } from "./step.ts";

const MANY_SYMBOLS = 20;

/** The sides before and after the step's right one agree. */
function isOddOneOut(hearing: Hearing): boolean {
  const { left, later } = hearing.step;
  const claim = later && hearing.between(left, later);
  const hasSameLetters =
    claim && unknownsOf(hearing.claim).every((letter) => unknownsOf(claim).includes(letter));
  return Boolean(hasSameLetters && holds(hearing.glance({ claim })));
}

/** A counterexample convinces only if it lies in the ranges that are in force, though its sentence leaves them out. */
function givenInForce(hearing: Hearing): Given | undefined {
  const { circumstances, given } = hearing.step;
  const ranged = new Set(given.ranges.flatMap(unknownsOf));
  const news = circumstances.filter(({ isInForce, given: { ranges } }) => {
    const letters = ranges.flatMap(unknownsOf);
    const isSecondBound =
      letters.length === 1 && ranges[0]?.kind === "chain" && ranged.has(letters[0] as string);
    if (isInForce && letters.length === 1 && ranges[0]?.kind === "chain") ranged.add(letters[0] as string);
    return isInForce && !isSecondBound;
  });
  const narrower = hearing.narrowed(together(...news.map((one) => one.given).reverse()));
  const { verdict, reason = "" } = hearing.glance({ given: narrower }) ?? {};
  if (/^(?:limit|not computable)/.test(reason)) return undefined;
  return verdict === "refuted" && news.length > 0 ? narrower : given;
}

/** What was meant may itself fail at the edges, or rest on a convention, so it is sought away from both. */
function neighbourOf(hearing: Hearing, given: Given): ReturnType<typeof trueNeighbour> {
  const { starts, parts } = restrictionsOn(hearing.statement);
  const typical = typicalValues(hearing.statement);
  const choices = [
    ...(typical.length > 0 ? [typical] : []),
    narrowest([...starts, ...parts]),
    narrowest(starts),
  ];
  const within = choices.map((ranges) => together(given, { ranges, settings: [] }));
  const inside = within.find((one) => hearing.glance({ given: one })?.verdict === "refuted") ?? given;
  const scopes = [
    hearing.step.scope,
    ...conventionsFor(hearing.statement, hearing.step.scope).map(({ scope }) => scope),
  ];
  return scopes.reduce<ReturnType<typeof trueNeighbour>>(
    (found, scope) => found ?? trueNeighbour(hearing, { given: inside, scope }),
    undefined,
  );
}

/** Any edit that mends the step. A side that the step above has vouched for is the less likely to be wrong. */
function repairOf(step: Step, given: Given): Neighbour | undefined {
  const text = textOf(step);
  const mendAfter = (fixed: string) => {
    const read = (candidate: string) => formulaOf(fixed + candidate, step.parsing, given);
    const found = mend({ text: text.slice(fixed.length), read }, step.scope);
    return found && { ...found, text: fixed + found.text };
  };
  const found = mendAfter(`${step.left.text} ${step.relation} `) ?? mendAfter("");
  const [start] = found ? difference(text, found.text) : [];
  return found && { ...found, offset: start?.kind === "same" ? start.text.length : 0 };
}

/** A short equation may be next to an identity and yet be meant for special values. A long one is not. */
function weighed(doubt: Doubt, { step, claim }: Hearing): Doubt {
  const isTwoSided = build.equationSides(claim.claim)?.every((side) => unknownsOf(side).length > 0);
  return doubt.isOfRange && isTwoSided && sizeOf(textOf(step)) >= MANY_SYMBOLS
    ? { ...doubt, isGrave: false }
    : doubt;
}

export function refutation(hearing: Hearing, stated: Outcome): Judgement {
  const { step } = hearing;
  const hasVariables = unknownsOf(hearing.claim).length > 0;
  const doubts = [...step.doubts, ...hearing.doubts]
    .filter(({ isOfRange }) => hasVariables || !isOfRange)
    .map((one) => weighed(one, hearing));
  const doubt = doubts.find(({ isGrave }) => isGrave) ?? doubts[0];
  const given = doubt?.isGrave ? step.given : givenInForce(hearing);
  if (!given)
    return undecided("limit: it fails in general, and cannot be tested in the ranges of the text before it");
  const neighbour = hasVariables && !doubt?.isGrave ? neighbourOf(hearing, given) : undefined;
  if (doubt && (doubt.isGrave || !(neighbour || isOddOneOut(hearing)))) {
    return hearing.suggesting(
      { ...undecided(doubt.reason), readAs: stated.readAs },
      doubt.instruction ?? "expect holds",
    );
  }
  const outcome = given === step.given ? stated : hearing.check({ given });
  const repair =
    neighbour && hearing.ifTrue({ claim: neighbour.claim, given }) ? neighbour : repairOf(step, given);
  const slip = neighbour ?? repair;
  const line = slip && lineAt(step, slip.offset);
  return {
    ...outcome,
    ...(repair && { repair: repair.text }),
    ...(slip && { hint: (repair ?? slip).description }),
    ...(line && { line }),
  };
}

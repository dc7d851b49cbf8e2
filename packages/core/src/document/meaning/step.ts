/** One step of a chain, with all that its place in the document says about it. */
import { attempt } from "@seqcheck/exact";
import { type Expr, freeVariables, inline, type Proposition, unknownsOf } from "@seqcheck/formula";
import { equationOf, GOLDEN_RATIO } from "../../check/customary.ts";
import { type Doubt, type Given, type Step, together } from "../verdict/index.ts";
import type { Assertion } from "./assertions.ts";
import type { Context } from "./context.ts";
import { doubtsOfShape, doubtsOfWords } from "./doubts.ts";
import type { Glossary } from "./glossary.ts";
import { doubtFrom, lettersIn, type Premise } from "./premises.ts";
import type { Chain, ParsedSide } from "./sides.ts";

export interface Surroundings {
  readonly glossary: Glossary;
  readonly context: Context;
  /** Those of the sentence. */
  readonly words: string;
  readonly paragraph: number;
  /** Those that bear on the whole sentence. */
  readonly doubts: readonly Doubt[];
  comment(instruction: string): string;
}

export interface Link extends Pick<Step, "relation" | "earlier" | "later" | "doubts"> {
  readonly left: ParsedSide;
  readonly right: ParsedSide;
}

/** What the assertion's own sentence, its theorem and the comments give it. */
export function givenFor({ premises }: Assertion, { context, glossary }: Surroundings): Given {
  const { ranges, rivalRanges, settings } = together(
    context.standing(),
    ...premises.map(({ given }) => given),
  );
  // Of `m = n - k` and `n = m + k`, one is enough, and both would go round in a circle.
  const kept: Proposition[] = [];
  for (const setting of settings) {
    if (!glossary.unknownIn(setting) && attempt(() => inline(setting, [...kept, setting])))
      kept.push(setting);
  }
  return { ranges, rivalRanges, settings: kept };
}

/** Those of the settings that the letters lead to. Their letters are added. */
function needed(settings: readonly Proposition[], letters: Set<string>): Proposition[] {
  const found = settings.filter((setting) => letters.has([...freeVariables(setting)][0] ?? ""));
  const more = found.flatMap(unknownsOf).filter((letter) => !letters.has(letter));
  for (const letter of more) letters.add(letter);
  return more.length > 0 ? needed(settings, letters) : found;
}

/** The golden ratio, where nothing else is said of `\varphi`. */
function customaryConstant(letters: ReadonlySet<string>, { ranges, settings }: Given, glossary: Glossary) {
  const { head, about } = GOLDEN_RATIO;
  const isMeant =
    letters.has(head) && ![...ranges, ...settings].some((part) => unknownsOf(part).includes(head));
  const doubt = {
    reason: `unsure name: it fails, but ${head} is only assumed to be ${about}`,
    instruction: `define ${head} = ...`,
  };
  return {
    settings: isMeant ? [equationOf(GOLDEN_RATIO)] : [],
    notes: isMeant ? [`${head} is assumed to be ${about}`] : [],
    doubts: isMeant && !glossary.isNamed(GOLDEN_RATIO) ? [doubt] : [],
  };
}

export function stepOf(
  link: Link,
  chain: Chain & { isLong: boolean },
  assertion: Assertion,
  around: Surroundings,
): Step {
  const { glossary, context } = around;
  const [left, right] = [link.left.expr as Expr, link.right.expr as Expr];
  const isEquation = link.relation === "=" || link.relation === "\\equiv";
  const modulus = isEquation ? chain.modulus : "";
  const isLoose = link.relation === "\\equiv" && !modulus;
  const words = modulus ? around.words.replace(/\bmod(?:ulo)?\b/gi, "") : around.words;

  const all = givenFor(assertion, around);
  const inNotation = glossary.namesIn([left, right]).notation.flatMap(unknownsOf);
  const letters = new Set([...unknownsOf(left), ...unknownsOf(right), ...inNotation, ...lettersIn(modulus)]);
  const settings = needed(all.settings, letters);
  const constant = customaryConstant(letters, all, glossary);
  const bears = (some: readonly string[]) => some.some((letter) => letters.has(letter));
  const isUnread = ({ unread, given }: Premise) =>
    unread || given.settings.some((setting) => glossary.unknownIn(setting));
  const isStated = all.ranges.some((range) => bears(unknownsOf(range)));
  const earlier = context.about([...letters], around.paragraph, assertion.beside);

  const names = glossary.namesIn([left, right, ...settings]);
  const others = chain.sides.flatMap(({ expr }) => (expr && !glossary.unknownIn(expr) ? expr : []));
  const inCircumstances = earlier.circumstances.flatMap(({ given }) => given.settings);
  const { scope, otherScopes, notation } = glossary.namesIn([
    left,
    right,
    ...settings,
    ...others,
    ...inCircumstances,
  ]);
  const shape = { left, right, isEquation, isInChain: chain.isLong };
  return {
    ...link,
    left: link.left.side,
    right: link.right.side,
    relation: isLoose ? "=" : link.relation,
    modulus,
    parsing: { ...chain.parsing, scope },
    scope,
    otherScopes,
    given: { ...all, settings: [...constant.settings, ...settings], notation },
    circumstances: earlier.circumstances,
    doubts: [
      ...around.doubts,
      ...link.doubts,
      ...(isLoose
        ? [{ reason: "not exact: it fails, but it is a congruence with no modulus", isGrave: true }]
        : []),
      ...doubtsOfWords(words, assertion, shape),
      ...assertion.premises.filter((premise) => bears(premise.letters) && isUnread(premise)).map(doubtFrom),
      ...earlier.doubts,
      ...names.doubts,
      ...constant.doubts,
      ...doubtsOfShape(words, assertion, shape, isStated),
    ],
    notes: [...names.notes, ...constant.notes],
    comment: around.comment,
  };
}

/** Whether an equation that fails was meant as an identity at all: by its words, and by its shape. */
import { affineIn, descendants, type Expr, unknownsOf } from "@seqcheck/formula";
import type { Sentence } from "../prose/index.ts";
import type { Doubt } from "../verdict/index.ts";
import type { Assertion } from "./assertions.ts";
import { isPlain } from "./premises.ts";
import { CONDITIONAL, DENIAL, NEGATION, RETRACTS, UNIVERSAL, WARNINGS, wordsOf } from "./wording.ts";

export interface Shape {
  readonly left: Expr;
  readonly right: Expr;
  readonly isEquation: boolean;
  /** It is one of several steps. */
  readonly isInChain: boolean;
}

/** `1 + 1 = 0` and `2 + 2 = 5` are never slips. */
const RHETORICAL = /^\D*(?:\d(?:\D+|$)){1,3}$/;

/** A word later in the sentence may be about something else. It is grave only for a formula of fewer characters. */
const SHORT = 25;

const doubt = (category: string, why: string, rest: Partial<Doubt> = {}): Doubt => ({
  reason: `${category}: it fails, but ${why}`,
  ...rest,
});
const has = ({ left, right }: Shape, ...kinds: string[]) =>
  [left, right].flatMap(descendants).some(({ kind }) => kinds.includes(kind));

/** Nothing but the four operations and fixed powers. */
const isAlgebraic = (side: Expr) =>
  descendants(side).every(
    (node) =>
      node.kind !== "call" && !(node.kind === "binary" && node.op === "^" && node.right.kind !== "integer"),
  );
const isLinear = (side: Expr) =>
  isAlgebraic(side) && unknownsOf(side).every((name) => affineIn(side, name) !== undefined);

export const doubtsOfSentence = (next?: Sentence): Doubt[] =>
  next && RETRACTS.test(wordsOf(next))
    ? [doubt("denied", "the next sentence may say so", { isGrave: true })]
    : [];

export function doubtsOfWords(
  words: string,
  { clause, mood, before, after, lead }: Assertion,
  shape: Shape,
): Doubt[] {
  const single = !shape.isInChain && !has(shape, "big", "coefficient");
  const is = { single, plain: single && isAlgebraic(shape.left) && isAlgebraic(shape.right) };
  const warnings = WARNINGS.flatMap(({ pattern, category, isGrave, isOfRange, graveFor }) => {
    const word = pattern.exec(words)?.[0];
    return word
      ? doubt(category, `its sentence says "${word}"`, {
          isGrave:
            (isGrave || (graveFor && is[graveFor])) &&
            (pattern === DENIAL || pattern.test(lead) || word === "?" || clause.text.length < SHORT),
          isOfRange,
        })
      : [];
  });
  const beside = [/[^,;:]{0,40}[\s,:]*$/.exec(before)?.[0], /^\W*(?:[\w']+\s*){0,3}/.exec(after)?.[0]].join(
    " ",
  );
  const negation = NEGATION.exec(beside)?.[0];
  return [
    ...(negation ? [doubt("denied", `its sentence says "${negation}"`, { isGrave: true })] : []),
    ...(mood === "asserting"
      ? []
      : [
          doubt("hypothesis", "it is only supposed", {
            isGrave:
              mood === "supposing" &&
              (CONDITIONAL.test(before) || (!clause.isDisplay && /^[\s,]*$/.test(before))) &&
              !shape.isInChain,
            isOfRange: shape.isInChain,
          }),
        ]),
    ...warnings,
  ];
}

/** `isStated` is whether the sentence or its theorem gives the formula a range. */
export function doubtsOfShape(
  words: string,
  { clause }: Assertion,
  shape: Shape,
  isStated: boolean,
): Doubt[] {
  const { left, right, isEquation } = shape;
  const [ofLeft, ofRight] = [unknownsOf(left), unknownsOf(right)];
  if (has(shape, "decimal")) return [doubt("not exact", "its decimals may be rounded", { isGrave: true })];
  if (ofLeft.length + ofRight.length === 0) {
    const isBare = [left, right].every((side) =>
      descendants(side).every(({ kind }) => kind === "integer" || kind === "negate"),
    );
    const isTooPlain = isBare || (RHETORICAL.test(clause.text) && isPlain(left) && isPlain(right));
    return isTooPlain
      ? [doubt("hypothesis", "so plainly that it may be meant as a contradiction", { isGrave: true })]
      : [];
  }
  if (UNIVERSAL.test(words) && isStated) return [];
  const isElementary = isPlain(left) && isPlain(right);
  if (!isEquation && (isElementary || !isStated))
    return [doubt("hypothesis", "an inequality may be a condition", { isGrave: isElementary })];
  const isOneSided = ofLeft.length === 0 || ofRight.length === 0;
  if (isElementary)
    return [
      doubt("to be solved", "it may be an equation to solve", {
        isGrave:
          (isOneSided || (ofLeft.length === 1 && isLinear(left) && isLinear(right))) && !shape.isInChain,
      }),
    ];
  const lone = [...ofLeft, ...ofRight].find((name) => !ofLeft.includes(name) || !ofRight.includes(name));
  if (lone) return [doubt("to be solved", `${lone} is on one side only, and may have a particular value`)];
  if (ofLeft.length > 2 && !isStated)
    return [
      doubt("no range", "its variables may be related in a way that is not stated", {
        instruction: "for ...",
      }),
    ];
  return clause.isDisplay || has(shape, "big", "coefficient")
    ? []
    : [doubt("to be solved", "it may be a condition on its variables")];
}

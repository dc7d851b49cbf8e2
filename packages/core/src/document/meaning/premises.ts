/** What restricts a letter: a range, a setting, or words such as "odd" and "a positive integer". */
import { attempt } from "@seqcheck/exact";
import {
  affineIn,
  build,
  type Condition,
  calls,
  descendants,
  type Node,
  otherConditionReadings,
  type ParseOptions,
  type Property,
  parseCondition,
  parseExpr,
  substitute,
  unknownsOf,
} from "@seqcheck/formula";
import { type Clause, firstLine } from "../prose/index.ts";
import { type Doubt, type Given, NOTHING_GIVEN } from "../verdict/index.ts";
import { FOREIGN, LEADS_TO_RANGE, PARTICULAR } from "./wording.ts";

const { call, integer, proposition, relate, variable } = build;

export interface Premise {
  readonly given: Given;
  readonly letters: readonly string[];
  readonly line: number;
  /** What it says, if that could not be read. */
  readonly unread?: string;
  /** Its letters are particular numbers, such as roots, or are no numbers at all. */
  readonly nature?: "particular" | "foreign";
  /** The assertion that is supposed by it. */
  readonly from?: Clause;
}

export function doubtFrom({ unread, letters, line, nature }: Premise): Doubt {
  const said = `what line ${line} says of ${letters.join(", ")} is not understood${unread ? `: ${unread}` : ""}`;
  if (nature === "foreign") return { reason: `not numbers: ${said}`, isFatal: true };
  return {
    reason: `no range: it fails, but ${said}`,
    isGrave: nature === "particular",
    isOfRange: true,
    instruction: "for ...",
  };
}

const LETTER = String.raw`(?:[A-Za-z]|\\(?:ell|(?:var)?(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega|Phi)))`;
const ONE_LETTER = new RegExp(`^${LETTER}$`);
const LETTERS = new RegExp(String.raw`^${LETTER}(?:\s*,\s*${LETTER})*$`);
const nameOf = (letter: string) =>
  letter
    .trim()
    .replace("\\ell", "l")
    .replace(/^\\(?:var)?/, "");

/** The letters of a text that is one or a list of them. */
export const listedLetters = (text: string): string[] =>
  LETTERS.test(text) ? text.split(",").map(nameOf) : [];

/** The letters of a text that could not be parsed. */
export const lettersIn = (text: string): string[] =>
  (text.replace(/\\(?:text|math|operator)\w*\{[^{}]*\}/g, "").match(/\\[A-Za-z]+|[A-Za-z]/g) ?? [])
    .filter((word) => ONE_LETTER.test(word))
    .map(nameOf);

const ARITHMETIC = /^(?:floor|ceiling|abs|sqrt|logb?|ln|lg|min|max|gcd|lcm|mod|exp|sin|cos|tan)$/;

/** It has no sum and no sequence, and so looks like a condition, or like an equation to solve. */
export const isPlain = (node: Node): boolean =>
  !descendants(node).some(({ kind }) => kind === "big" || kind === "coefficient" || kind === "cases") &&
  calls(node).every(({ name }) => ARITHMETIC.test(name));

export function rangeOf(
  condition: Condition,
  clause: Clause,
  rivalRanges: readonly Condition[] = [],
): Premise {
  return {
    given: { ranges: [condition], settings: [], ...(rivalRanges.length > 0 && { rivalRanges }) },
    letters: unknownsOf(condition),
    line: firstLine(clause),
  };
}

export const unreadOf = (
  clause: Clause,
  letters = [...new Set(lettersIn(clause.text))],
  unread = clause.text,
): Premise => ({
  given: NOTHING_GIVEN,
  letters,
  line: firstLine(clause),
  unread,
});

/** `n = 2k`; or the first step of a chain that starts with a letter. */
function setting(clause: Clause, parsing: ParseOptions): Premise | undefined {
  const [head, ...rest] = clause.sides.map(({ text }) => text);
  const [name, second] = listedLetters(head ?? "");
  if (!name || second || name === "e" || !/^:?=$/.test(clause.relations[0]?.text ?? "")) return undefined;
  const bodies = rest.map((text) => attempt(() => parseExpr(text, parsing)));
  const body = bodies.find((one) => one && !unknownsOf(one).includes(name));
  if (!body) return bodies[0] && !isPlain(bodies[0]) ? undefined : unreadOf(clause, [name]);
  const settings = [proposition(relate(variable(name), "=", body))];
  return { given: { ranges: [], settings }, letters: [name], line: firstLine(clause) };
}

/** An equation that is supposed. One such as `p + q = 1` is solved for a letter, since few integers satisfy it. */
export function supposition(clause: Clause, parsing: ParseOptions): Premise {
  const condition = attempt(() => parseCondition(clause.text, parsing));
  if (!condition || !isPlain(condition) || unknownsOf(condition).length === 0) return unreadOf(clause);
  const [left, right, more] = build.equationSides(condition) ?? [];
  const excess = left && right && !more ? build.binary("-", left, right) : undefined;
  const name =
    excess && unknownsOf(excess).findLast((letter) => (affineIn(excess, letter) ?? 0n) ** 2n === 1n);
  if (!excess || !name) return rangeOf(condition, clause);
  const rest = substitute(excess, new Map([[name, integer(0n)]]));
  const settings = [
    proposition(relate(variable(name), "=", affineIn(excess, name) === 1n ? build.negate(rest) : rest)),
  ];
  return { given: { ranges: [], settings }, letters: unknownsOf(excess), line: firstLine(clause) };
}

/** The premise that a clause with a relation is, if it is one. */
export function premiseOf(clause: Clause, before: string, parsing: ParseOptions): Premise | undefined {
  const { text, sides, relations } = clause;
  const isEquation = relations.every((relation) => /=/.test(relation.text));
  const isList = isEquation && sides.some((side) => /^[^({[]*,/.test(side.text));
  if (isEquation && !isList) return setting(clause, parsing);
  const hasLetter = sides.some(
    (side) => listedLetters(side.text.replace(/\\[lr]?vert|\\left|\\right|\|/g, "").trim()).length > 0,
  );
  const isClaimed =
    relations.every((relation) => /[<>≤≥]|\\[lg][et]/.test(relation.text)) &&
    (clause.opensDisplay || /\b(?:then|have|that|hence|thus)\s*$/.test(before));
  const isLinear = !/[\^_!\\]/.test(sides.map((side) => side.text).join(""));
  if (!(LEADS_TO_RANGE.test(before) || (hasLetter && !isClaimed) || isLinear)) return undefined;
  const condition = attempt(() => parseCondition(text, parsing));
  if (!condition) return hasLetter && text.length < 60 ? unreadOf(clause) : undefined;
  if (!isPlain(condition) || unknownsOf(condition).length === 0) return undefined;
  const rivals = otherConditionReadings(text, parsing).flatMap((other) =>
    other.isRival ? other.condition : [],
  );
  return rangeOf(condition, clause, rivals.slice(0, 1));
}

const property =
  (kind: Property) =>
  (name: string): Condition =>
    build.has(kind, variable(name));

const ADJECTIVES: readonly [RegExp, (name: string) => Condition][] = [
  [/\bpositive/i, (name) => relate(variable(name), ">", integer(0n))],
  [/\bnon-?negative/i, (name) => relate(variable(name), ">=", integer(0n))],
  [/\breals?\b/i, property("real")],
  [/\bsquare-?free\b/i, property("squarefree")],
  [/\bcomposite\b/i, property("composite")],
  [/\beven\b/i, property("even")],
  [/\bodd\b/i, property("odd")],
  [/(?<!relatively |co-)\bprimes?\b/i, property("prime")],
];
const COPRIME = /co-?prime|relatively prime/i;
const KIND = String.raw`(?:(?:positive|non-?negative|non-?zero|square-?free|composite|even|odd|(?:relatively |co-?)?primes?|natural|reals?|complex|whole|fixed|arbitrary|given|integers?|numbers?)\b\s*)+`;
const KIND_BEFORE = new RegExp(`\\b${KIND}$`, "i");
const KIND_AFTER = new RegExp(
  String.raw`^\s*(?:(?:is|are|be)\s+)?(?:(?:an?|any|two|both)\s+)?${KIND}(?!\s*(?:of|to|root|divisor|factor|power)\b)(?![a-z])`,
  "i",
);
const DESCRIBED = /^\s*(?:is|are|be|denotes?|stands? for)\b[^,.;]*/i;

/** "An integer with no square factor", but not "an integer with" a range that follows. */
const QUALIFIED =
  /^\s*(?:with|that|which|whose|not|having|of the form|divisible)\s+(?!that\s*$)[a-z][^,.;]*/i;
/** A word between a quantifier and its letter that is no kind of number that we know: "every perfect $n$". */
const QUANTIFIED =
  /\b(?:all|any|each|every|for)\s+(?!(?:all|any|each|every|some|an?|the|such|this|these|those|given|fixed|two|other|values?|ind\w+|rows?|columns?)\b)([a-z-]+)\s*$/i;
/** Such a description leaves its letter free to be any number, or to depend on the others. */
const GENERAL =
  /^\s*\w+\s+(?:the|as|at|on|placed|chosen|given|fixed|arbitrary|defined|greater|larger|less|at least|at most|(?:an?|any|some)\s+(?:\w+\s+)?(?:variable|parameter|constant|index|indeterminate))|^\s*\w+\s*$/i;

/** What the words on either side say of some letters: "every odd $n$", "$a$ and $b$ are coprime". */
export function inWords(
  letters: readonly string[],
  clause: Clause,
  before: string,
  after: string,
): Premise[] {
  const following = KIND_AFTER.exec(after)?.[0];
  const kind = `${KIND_BEFORE.exec(before)?.[0] ?? ""} ${following ?? ""}`;
  const ranges = ADJECTIVES.flatMap(([pattern, condition]) =>
    pattern.test(kind) ? letters.map(condition) : [],
  );
  if (COPRIME.test(kind) && letters.length === 2)
    ranges.push(relate(call("gcd", ...letters.map(variable)), "=", integer(1n)));
  const rest = after.slice(following?.length ?? 0);
  const description = (following ? QUALIFIED.exec(rest)?.[0] : DESCRIBED.exec(after)?.[0]) ?? "";
  const adjective = QUANTIFIED.exec(before.replace(KIND_BEFORE, ""))?.[1] ?? "";
  const noun = `${adjective || /\S*\s*$/.exec(before)?.[0]} ${description.split(/\b(?:of|in|on|with)\b/)[0]}`;
  const isSpecial =
    PARTICULAR.test(noun) || adjective !== "" || (description !== "" && !GENERAL.test(description));
  const nature = FOREIGN.test(noun) ? "foreign" : isSpecial ? "particular" : undefined;
  const said = description
    ? `${letters.join(", ")} ${description.trim()}`
    : `${noun.trim()} ${letters.join(", ")}`;
  const unread: Premise[] =
    description || nature ? [{ ...unreadOf(clause, [...letters], said), nature }] : [];
  return [...ranges.map((range) => rangeOf(range, clause)), ...unread];
}

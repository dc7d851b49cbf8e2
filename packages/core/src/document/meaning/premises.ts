/** What restricts a letter: a range, a setting, or words such as "odd" and "a positive integer". */
import { attempt } from "@seqcheck/exact";
import {
  build,
  type Condition,
  calls,
  descendants,
  type Node,
  type ParseOptions,
  parseCondition,
  parseExpr,
  unknownsOf,
} from "@seqcheck/formula";
import type { Clause } from "../prose/index.ts";
import { type Given, NOTHING_GIVEN } from "../verdict/index.ts";
import { LEADS_TO_RANGE, NO_NUMBER } from "./wording.ts";

const { call, integer, proposition, relate, variable } = build;

export interface Premise {
  readonly given: Given;
  readonly letters: readonly string[];
  readonly line: number;
  /** What it says, if that could not be read. */
  readonly unread?: string;
  /** It makes its letters something other than free numbers. */
  readonly isGrave?: boolean;
  /** The assertion that is supposed by it. */
  readonly from?: Clause;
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

const lineOf = ({ sides }: Clause) => sides[0]?.lines[0] ?? 0;

export function rangeOf(condition: Condition, clause: Clause): Premise {
  return {
    given: { ranges: [condition], settings: [] },
    letters: unknownsOf(condition),
    line: lineOf(clause),
  };
}

export const unreadOf = (
  clause: Clause,
  letters = lettersIn(clause.text),
  unread = clause.text,
): Premise => ({
  given: NOTHING_GIVEN,
  letters,
  line: lineOf(clause),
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
  return { given: { ranges: [], settings }, letters: [name], line: lineOf(clause) };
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
  const isLinear = !/[\^_!\\]/.test(sides.map((side) => side.text).join(""));
  if (!(LEADS_TO_RANGE.test(before) || (hasLetter && (!clause.isDisplay || sides.length > 1)) || isLinear))
    return undefined;
  const condition = attempt(() => parseCondition(text, parsing));
  if (condition)
    return isPlain(condition) && unknownsOf(condition).length > 0 ? rangeOf(condition, clause) : undefined;
  return hasLetter && text.length < 60 ? unreadOf(clause) : undefined;
}

const property =
  (kind: "even" | "odd" | "prime") =>
  (name: string): Condition => ({ kind: "property", property: kind, operand: variable(name) });
const from = (start: bigint) => (name: string) => relate(variable(name), ">=", integer(start));

const ADJECTIVES: readonly [RegExp, (name: string) => Condition][] = [
  [/\bpositive/i, from(1n)],
  [/\bnon-?negative/i, from(0n)],
  [/\beven\b/i, property("even")],
  [/\bodd\b/i, property("odd")],
  [/(?<!relatively |co-)\bprimes?\b/i, property("prime")],
];
const COPRIME = /co-?prime|relatively prime/i;
const KIND = String.raw`(?:(?:positive|non-?negative|even|odd|(?:relatively |co-?)?primes?|natural|real|complex|whole|fixed|arbitrary|given|integers?|numbers?)\b\s*)+`;
const KIND_BEFORE = new RegExp(`\\b${KIND}$`, "i");
const KIND_AFTER = new RegExp(
  String.raw`^\s*(?:(?:is|are|be)\s+)?(?:(?:an?|any|two|both)\s+)?${KIND}(?!\s*(?:of|to|root|divisor|factor|power)\b)(?![a-z])`,
  "i",
);
const DESCRIBED = /^\s*(?:is|are|be|denotes?|stands? for)\b[^,.;]*/i;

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
  const description =
    (!following && DESCRIBED.exec(after)?.[0]) ||
    (NO_NUMBER.test(/\S*\s*$/.exec(before)?.[0] ?? "") && before.slice(-30));
  const unread = description && {
    ...unreadOf(clause, [...letters], `${letters.join(", ")} ${description.trim()}`),
    isGrave: NO_NUMBER.test(description.split(/\b(?:of|in)\b/)[0] ?? ""),
  };
  return [...ranges.map((range) => rangeOf(range, clause)), ...(unread ? [unread] : [])];
}

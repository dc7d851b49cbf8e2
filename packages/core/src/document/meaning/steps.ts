/** Cuts an assertion into steps. Each side is compared with the last one before it that could be read. */
import { type Expr, freeVariables, type Proposition, unknownsOf } from "@seqcheck/formula";
import { type Doubt, type Given, type Step, textOf, together } from "../verdict/index.ts";
import type { Assertion } from "./assertions.ts";
import { type Context, doubtFrom } from "./context.ts";
import { GOLDEN_RATIO } from "./customary.ts";
import { doubtsOfShape, doubtsOfWords } from "./doubts.ts";
import type { Finding, Unread } from "./finding.ts";
import { type Glossary, spell } from "./glossary.ts";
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

const RELATIONS: readonly [RegExp, string][] = [
  [/^:?=:?$/, "="],
  [/^(?:\\equiv|≡)$/, "\\equiv"],
  [/^(?:\\leq?(?:slant|q)?|≤)$/, "\\le"],
  [/^(?:\\geq?(?:slant|q)?|≥)$/, "\\ge"],
  [/^(?:<|\\lt)$/, "<"],
  [/^(?:>|\\gt)$/, ">"],
];
const DOTS = /^(?:\\[clv]?dots[a-z]?|\.\.\.|…)?$/;

/** What `a R b S c` says of a and c, if anything. */
function composed(first: string | undefined, second: string | undefined): string | undefined {
  if (!first || !second || first === "=" || second === "=")
    return first && second && (first === "=" ? second : first);
  const both = [first, second].sort().join(" ");
  return first === second ? first : both === "< \\le" ? "<" : both === "> \\ge" ? ">" : undefined;
}

/** What the assertion's own sentence, its theorem and the comments give it. */
export function givenFor(
  { premises }: Assertion,
  { context, glossary }: Pick<Surroundings, "context" | "glossary">,
): Given {
  const { ranges, settings } = together(context.standing(), ...premises.map(({ given }) => given));
  return { ranges, settings: settings.filter((setting) => !glossary.unknownIn(setting)) };
}

/** Those of the settings that the letters lead to. */
function needed(settings: readonly Proposition[], letters: Set<string>): Proposition[] {
  const found = settings.filter((setting) => letters.has([...freeVariables(setting)][0] ?? ""));
  const more = found.flatMap(unknownsOf).filter((letter) => !letters.has(letter));
  for (const letter of more) letters.add(letter);
  return more.length > 0 ? needed(settings, letters) : found;
}

function obstacle({ expr, unread }: ParsedSide, glossary: Glossary): Unread | undefined {
  const unknown = expr && glossary.unknownIn(expr);
  return unknown
    ? { reason: `unknown function: ${spell(unknown)}`, instruction: `define ${spell(unknown)} = ...` }
    : unread;
}

type Link = Pick<Step, "relation" | "earlier" | "later"> & {
  left: ParsedSide;
  right: ParsedSide;
  doubts: Doubt[];
};

function stepOf(link: Link, chain: Chain, assertion: Assertion, around: Surroundings): Step {
  const { glossary, context, words } = around;
  const [left, right] = [link.left.expr as Expr, link.right.expr as Expr];
  const modulus = link.relation === "\\equiv" || link.relation === "=" ? chain.modulus : "";
  const all = givenFor(assertion, around);
  const inNotation = glossary.namesIn([left, right]).notation.flatMap(unknownsOf);
  const letters = new Set([
    ...unknownsOf(left),
    ...unknownsOf(right),
    ...inNotation,
    ...(modulus.replace(/\\[a-z]+|mod/g, "").match(/[a-z]/g) ?? []),
  ]);
  const own = needed(all.settings, letters);
  const golden = context.custom([...letters], all);
  const { circumstances, doubts } = context.about([...letters], around.paragraph);
  const others = chain.sides.flatMap(({ expr }) => (expr && !glossary.unknownIn(expr) ? expr : []));
  const names = glossary.namesIn([left, right, ...own]);
  const wider = glossary.namesIn([
    left,
    right,
    ...own,
    ...others,
    ...circumstances.flatMap(({ given }) => given.settings),
  ]);
  const bears = ({ letters: some }: { letters: readonly string[] }) =>
    some.some((letter) => letters.has(letter));
  const unread = assertion.premises.filter(
    (premise) =>
      bears(premise) && (premise.unread || premise.given.settings.some((one) => glossary.unknownIn(one))),
  );
  const shape = {
    left,
    right,
    isEquation: link.relation === "=" || link.relation === "\\equiv",
    isInChain: chain.sides.length > 2,
  };
  const isStated = all.ranges.some((range) => bears({ letters: unknownsOf(range) }));
  const isNamed = glossary.isNamed(GOLDEN_RATIO);
  return {
    ...link,
    left: link.left.side,
    right: link.right.side,
    relation: link.relation === "\\equiv" && !modulus ? "=" : link.relation,
    modulus,
    parsing: { ...chain.parsing, scope: wider.scope },
    scope: wider.scope,
    otherScopes: wider.otherScopes,
    given: { ranges: all.ranges, settings: golden ? [golden, ...own] : own, notation: wider.notation },
    circumstances,
    doubts: [
      ...around.doubts,
      ...link.doubts,
      ...(link.relation === "\\equiv" && !modulus
        ? [{ reason: "not exact: it fails, but it is a congruence with no modulus", isGrave: true }]
        : []),
      ...doubtsOfWords(modulus ? words.replace(/\bmod(?:ulo)?\b/gi, "") : words, assertion, shape),
      ...unread.map(doubtFrom),
      ...doubts,
      ...names.doubts,
      ...(golden && !isNamed
        ? [
            {
              reason: "unsure name: it fails, but phi is only assumed to be the golden ratio",
              instruction: "define phi = ...",
            },
          ]
        : []),
      ...doubtsOfShape(words, assertion, shape, isStated),
    ],
    notes: [...names.notes, ...(golden ? [`phi is assumed to be ${GOLDEN_RATIO.about}`] : [])],
    comment: around.comment,
  };
}

/** `opening` is why the first sides claim nothing, and how many they are, if the assertion defines. */
export function stepsOf(
  chain: Chain,
  assertion: Assertion,
  around: Surroundings,
  opening?: Unread & { count: number },
): Finding[] {
  const { clause } = assertion;
  const { sides } = chain;
  const obstacles = sides.map((side, i) =>
    opening && i < opening.count ? opening : obstacle(side, around.glossary),
  );
  const relationAt = (i: number) =>
    RELATIONS.find(([pattern]) => pattern.test(clause.relations[i]?.text ?? ""))?.[1];
  const findings: Finding[] = [];
  /** The readable sides that are said to be equal, and how the last of them relates to the side in hand. */
  let equal: ParsedSide[] = obstacles[0] ? [] : sides.slice(0, 1);
  let relation: string | undefined = "=";
  let doubts: Doubt[] = [];
  for (const [i, right] of sides.entries()) {
    const previous = sides[i - 1];
    if (!previous) continue;
    const { text, remark = "" } = clause.relations[i - 1] ?? {};
    relation = composed(relation, relationAt(i - 1));
    if (/[?!=]|def/.test(remark.replace(/\\\w*ref\{[^{}]*\}/g, "")))
      doubts.push({
        reason: `hypothesis: it fails, but its sign is marked "${remark}"`,
        isGrave: /[?!]|def/.test(remark),
      });
    if (DOTS.test(right.side.text)) continue;
    const left = equal.at(-1);
    const { file, lines, label } = right.side;
    const place = {
      file,
      line: lines[0] ?? 0,
      lastLine: lines.at(-1),
      label: label ?? previous.side.label,
      clause,
    };
    if (left && relation && !obstacles[i]) {
      const next =
        relation === "=" && relationAt(i) === "=" && !obstacles[i + 1] ? sides[i + 1]?.side : undefined;
      const earlier =
        relation === "="
          ? equal
              .slice(0, -1)
              .map(({ side }) => side)
              .reverse()
          : [];
      const step = stepOf({ left, relation, right, earlier, later: next, doubts }, chain, assertion, around);
      findings.push({ ...place, text: textOf(step), step });
    } else if (
      previous.side.text &&
      (clause.isDisplay || (relationAt(i - 1) === "=" && assertion.mood !== "supposing"))
    ) {
      const why = (opening && i === opening.count ? opening : undefined) ?? obstacles[i] ?? obstacles[i - 1];
      const unread =
        relationAt(i - 1) && why ? why : { reason: `not exact: ${text} is no equation or inequality` };
      findings.push({
        ...place,
        ...unread,
        text: `${previous.side.text} ${text} ${right.side.text} ${chain.modulus}`.trim(),
      });
    }
    if (obstacles[i])
      doubts.push({ reason: "not read: it fails, but a side between these two could not be read" });
    else [equal, relation, doubts] = [relation === "=" ? [...equal, right] : [right], "=", []];
  }
  return findings;
}

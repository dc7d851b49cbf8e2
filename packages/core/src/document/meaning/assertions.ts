/** Sorts a sentence's clauses into premises and assertions, and gives each assertion the premises that govern it. */
import { attempt } from "@seqcheck/exact";
import { type ParseOptions, parseCondition, unknownsOf } from "@seqcheck/formula";
import type { Clause, Sentence } from "../prose/index.ts";
import { inWords, isPlain, listedLetters, type Premise, premiseOf, rangeOf, unreadOf } from "./premises.ts";
import { type Mood, moodOf, STARTS_ANEW } from "./wording.ts";

export interface Assertion {
  readonly clause: Clause;
  readonly mood: Mood;
  /** The words on either side. */
  readonly before: string;
  readonly after: string;
  readonly premises: readonly Premise[];
  /** It starts with a letter that it gives a value, so its first step claims nothing. */
  readonly isSetting: boolean;
}

export interface Parts {
  readonly assertions: readonly Assertion[];
  readonly premises: readonly (Premise & { readonly mood: Mood })[];
}

type Part = { readonly before: string; readonly mood: Mood } & (
  | { readonly premise: Premise }
  | Pick<Assertion, "clause" | "after" | "isSetting">
);

const JOINS = /^\s*(?:,|and|, and)?\s*$/;
/** A divisibility has no sign that the layout knows for a relation. */
const DIVIDES = /^[^|{}]+(?:\\n?mid\b|\|)[^|{}]+$/;

/** The letters of a clause and of those that "and" joins to it, and the words before them all. */
function group({ clauses, words }: Sentence, last: number): [letters: string[], before: string] {
  const lettersOf = (i: number) => listedLetters(clauses[i]?.text ?? "");
  let first = last;
  while (lettersOf(first - 1).length > 0 && JOINS.test(words[first] ?? "")) first--;
  return [clauses.slice(first, last + 1).flatMap(({ text }) => listedLetters(text)), words[first] ?? ""];
}

/** An equation after "if" is a premise too, for the rest of its sentence. */
function supposition(clause: Clause, parsing: ParseOptions): Premise {
  const condition = attempt(() => parseCondition(clause.text, parsing));
  return condition && isPlain(condition) && unknownsOf(condition).length > 0
    ? rangeOf(condition, clause)
    : unreadOf(clause);
}

function partsOf(sentence: Sentence, parsing: ParseOptions, opening: Mood): Part[] {
  const parts: Part[] = [];
  let [mood, skipped] = [opening, ""];
  for (const [i, clause] of sentence.clauses.entries()) {
    const [own = "", after = ""] = sentence.words.slice(i);
    const isAfterPremise = "premise" in (parts.at(-1) ?? {}) && /^\s*[,:]\s*$|^[^,]*,\s*$/.test(own);
    mood =
      moodOf(own.replace(/^[^,]*,\s*$/, isAfterPremise ? "" : "$&")) ??
      (isAfterPremise && mood === "supposing" ? opening : mood);
    const before = skipped + own;
    const count = parts.length;
    const add = (premises: readonly Premise[]) =>
      parts.push(
        ...premises.map((premise) => ({ premise, before: parts.length > count ? "" : before, mood })),
      );
    if (clause.relations.length === 0) {
      const [letters, lead] = group(sentence, i);
      if (listedLetters(clause.text).length > 0) add(inWords(letters, clause, lead, after));
      else if (DIVIDES.test(clause.text)) add([supposition(clause, parsing)]);
    } else {
      const premise = premiseOf(clause, own, parsing);
      const letters = listedLetters(clause.sides[0]?.text ?? "");
      if (premise) add([premise, ...(letters.length > 0 ? inWords(letters, clause, own, after) : [])]);
      const isSetting =
        premise !== undefined &&
        letters.length === 1 &&
        /=/.test(clause.relations[0]?.text ?? "") &&
        premise.given.ranges.length === 0;
      const isAlone =
        clause.isDisplay &&
        !sentence.clauses.some((other) => other !== clause && other.formula === clause.formula);
      if (!premise || (isSetting && (clause.sides.length > 2 || isAlone)))
        parts.push({ clause, before, after, mood, isSetting });
      if (!premise && (mood === "supposing" || /\b(?:suppose|assume|where|with)\b/i.test(own))) {
        const supposed = supposition(clause, parsing);
        if (mood === "supposing" || !supposed.unread)
          parts.push({ premise: { ...supposed, from: clause }, before: "", mood });
      }
    }
    skipped = parts.length > count ? "" : before;
  }
  return parts;
}

/**
 * A premise before an assertion governs it and those that follow, until another about the same letter. One after it
 * governs it and those before, back to the last premise.
 */
export function assertionsOf(sentence: Sentence, parsing: ParseOptions, opening: Mood): Parts {
  const parts = partsOf(sentence, parsing, opening);
  const assertions: (Assertion & { premises: Premise[] })[] = [];
  let leading: Premise[] = [];
  let [run, governed, isTrailing]: [Premise[], typeof assertions, boolean] = [[], [], false];
  for (const [i, part] of parts.entries()) {
    const isFirstOfRun = "clause" in (parts[i - 1] ?? {});
    if ("clause" in part) {
      if (isTrailing && !isFirstOfRun) governed = [];
      const renewed = run.flatMap(({ letters }) => letters);
      leading = [
        ...leading.filter(({ letters }) => !letters.every((letter) => renewed.includes(letter))),
        ...run,
      ];
      [run, isTrailing] = [[], false];
      const assertion = { ...part, premises: [...leading] };
      assertions.push(assertion);
      governed.push(assertion);
      continue;
    }
    const hasNext = parts.slice(i).some((other) => "clause" in other);
    const isSupposed = part.premise.from !== undefined;
    if (isFirstOfRun) isTrailing = true;
    if (
      hasNext &&
      (isSupposed ||
        (STARTS_ANEW.test(part.before) && (isFirstOfRun || /\b(?:if|for|when)\b/.test(part.before))))
    )
      isTrailing = false;
    if (!isTrailing) run.push(part.premise);
    else
      for (const { premises, clause } of governed)
        if (part.premise.from !== clause) premises.push(part.premise);
  }
  return {
    assertions,
    premises: parts.flatMap((part) => ("premise" in part ? { ...part.premise, mood: part.mood } : [])),
  };
}

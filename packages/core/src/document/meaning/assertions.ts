/** Sorts a sentence's clauses into premises and assertions, and gives each assertion the premises that govern it. */
import type { ParseOptions } from "@seqcheck/formula";
import type { Clause, Sentence } from "../prose/index.ts";
import { inWords, listedLetters, type Premise, premiseOf, supposition } from "./premises.ts";
import { GRANTS, type Mood, moodOf, STARTS_ANEW, wordsOf } from "./wording.ts";

export interface Assertion {
  readonly clause: Clause;
  readonly mood: Mood;
  /** The words on either side. */
  readonly before: string;
  readonly after: string;
  /** The words of its sentence up to it, and on to the next comma. */
  readonly lead: string;
  readonly premises: readonly Premise[];
  /** The other premises of its sentence. */
  readonly beside: readonly Premise[];
  /** It starts with a letter that it gives a value, so its first step claims nothing. */
  readonly isSetting: boolean;
}

export interface Parts {
  readonly assertions: readonly Assertion[];
  readonly premises: readonly (Premise & { readonly mood: Mood })[];
}

type Part = { readonly before: string; readonly mood: Mood } & (
  | { readonly premise: Premise }
  | Pick<Assertion, "clause" | "after" | "lead" | "isSetting">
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

export interface Circumstances {
  readonly parsing: ParseOptions;
  /** The mood in which the sentence starts. */
  readonly opening: Mood;
  /** The letter has a meaning already, so that an equation for it is a claim. */
  isNamed(letter: string): boolean;
}

/** In "if $n > 0$, $a_n = 1$", the comma ends what is supposed. */
function moodAfter(words: string, mood: Mood, isAfterPremise: boolean, opening: Mood): Mood {
  const isOver = isAfterPremise && /^[^,]*[,:]\s*$/.test(words);
  return (isOver ? undefined : moodOf(words)) ?? (isOver && mood === "supposing" ? opening : mood);
}

/** What one clause is: some premises, an assertion, or both. */
function rolesOf(
  sentence: Sentence,
  i: number,
  mood: Mood,
  { parsing, isNamed }: Circumstances,
): { premises: Premise[]; isSetting?: boolean } {
  const clause = sentence.clauses[i] as Clause;
  const [before = "", after = ""] = sentence.words.slice(i);
  const letters = listedLetters(clause.sides[0]?.text ?? "");
  if (clause.relations.length === 0) {
    const [all, lead] = group(sentence, i);
    return {
      premises:
        letters.length > 0
          ? inWords(all, clause, lead, after)
          : DIVIDES.test(clause.text)
            ? [supposition(clause, parsing)]
            : [],
    };
  }
  const premise = premiseOf(clause, before, parsing);
  if (!premise) {
    // An equation after "if" is a premise too, for the rest of its sentence.
    const supposed = mood === "supposing" || GRANTS.test(before) ? supposition(clause, parsing) : undefined;
    return {
      premises: supposed && (mood === "supposing" || !supposed.unread) ? [{ ...supposed, from: clause }] : [],
      isSetting: false,
    };
  }
  const [letter = "", second] = letters;
  if (!letter || second || premise.given.ranges.length > 0 || !clause.relations[0]?.text.includes("=")) {
    return { premises: [premise, ...(letter ? inWords(letters, clause, before, after) : [])] };
  }
  if (mood === "asserting" && isNamed(letter)) return { premises: [], isSetting: false };
  const isAlone =
    clause.isDisplay &&
    !sentence.clauses.some((other) => other !== clause && other.formula === clause.formula);
  return { premises: [premise], isSetting: clause.sides.length > 2 || isAlone || undefined };
}

function partsOf(sentence: Sentence, circumstances: Circumstances): Part[] {
  const parts: Part[] = [];
  let mood = circumstances.opening;
  /** The words since the last part. */
  let before = "";
  for (const [i, clause] of sentence.clauses.entries()) {
    const [words = "", after = ""] = sentence.words.slice(i);
    mood = moodAfter(words, mood, "premise" in (parts.at(-1) ?? {}), circumstances.opening);
    before += words;
    const { premises, isSetting } = rolesOf(sentence, i, mood, circumstances);
    const lead = `${wordsOf(sentence, i + 1)} ${after.replace(/(?:[,;]|\b(?:so|and|but|hence|thus)\b).*/, "")}`;
    const own = [
      ...(isSetting === undefined ? [] : [{ clause, after, lead, isSetting }]),
      ...premises.map((premise) => ({ premise })),
    ];
    parts.push(...own.map((part, j) => ({ ...part, before: j === 0 ? before : "", mood })));
    if (own.length > 0) before = "";
  }
  return parts;
}

/**
 * A premise before an assertion governs it and those that follow, until another about the same letter. One after it
 * governs it and those before, back to the last premise.
 */
export function assertionsOf(sentence: Sentence, circumstances: Circumstances): Parts {
  const parts = partsOf(sentence, circumstances);
  const assertions: (Omit<Assertion, "premises" | "beside"> & { premises: Premise[] })[] = [];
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
    const isSupposed =
      part.premise.from !== undefined ||
      (isFirstOfRun &&
        part.before === "" &&
        part.premise.given.settings.length > 0 &&
        assertions.at(-1)?.isSetting);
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
  const premises = parts.flatMap((part) => ("premise" in part ? [[part.premise, part.mood] as const] : []));
  const beside = (assertion: (typeof assertions)[number]) =>
    premises.flatMap(([premise]) =>
      assertion.premises.includes(premise) || premise.from === assertion.clause ? [] : premise,
    );
  return {
    assertions: assertions.map((assertion) => ({ ...assertion, beside: beside(assertion) })),
    premises: premises.map(([premise, mood]) => ({ ...premise, mood })),
  };
}

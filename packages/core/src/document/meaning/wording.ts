/** What the English around a formula says about it. */
import type { Sentence } from "../prose/index.ts";
import type { Doubt } from "../verdict/index.ts";

const anyOf = (words: string, flags = "i") =>
  new RegExp(String.raw`\b(?:${words.trim().split(/,\s+/).join("|")})(?![a-z])`, flags);

export type Mood = "asserting" | "defining" | "supposing";

const MOODS: readonly [Mood, RegExp][] = [
  [
    "asserting",
    anyOf(
      `then, thus, hence, therefore, so, have, has, gets?, gives?, obtains?, yields?, finds?, follows(?<!as follows), impl(?:y|ies),
      (?:show|prove|see|note|claim|conclude|know|verify|observe|recall|deduce|check)s?, because, since, becomes?, holds?, by definition, let us, let's, identity`,
      "gi",
    ),
  ],
  [
    "defining",
    anyOf(
      String.raw`defin(?:e[ds]?|ing), let(?:ting)?(?! us|'s), denot(?:e[ds]?|ing), suppos(?:e|ing), assum(?:e|ing), initial \w+, base cases?, convention,
      (?:set(?:ting)?|put(?:ting)?|consider|choos(?:e|ing)|tak(?:e|ing)|where|with)(?=(?:\W+\w+)?(?:\W+\w+)?\W*$)`,
      "gi",
    ),
  ],
  [
    "supposing",
    anyOf(
      "iff?, when(?:ever)?, unless, until, (?:such|so) that(?<!so that), provided, for which, satisfying, as long as",
      "gi",
    ),
  ],
];

/** The mood that the last telling word of these sets, if any does. */
export function moodOf(words: string): Mood | undefined {
  const cues = MOODS.flatMap(([mood, pattern]) =>
    [...words.matchAll(pattern)].map(({ index }) => ({ mood, index })),
  );
  return cues.toSorted((a, b) => a.index - b.index).at(-1)?.mood;
}

/** These words just before a relation make it a range, whatever it looks like. */
export const LEADS_TO_RANGE =
  /\b(?:for|all|any|each|every|if|when(?:ever)?|where|with|provided|assum\w+|suppose|such that|integers?)\s*$/i;
/** These words between an assertion and a premise give the premise to the next assertion. */
export const STARTS_ANEW = /[;⇒]|\b(?:and|but|while|whereas|so|hence|thus)\b/i;
/** A premise in a sentence with one of these goes on after it. */
export const LASTS = anyOf(
  "cases?, fix, throughout, now on, henceforth, what follows, always, write, let, suppose, assume",
);
/** These words just before an equation make it a condition for certain. */
export const CONDITIONAL =
  /\b(?:iff?|when(?:ever)?|unless|until|such that|provided(?: that)?|for which|satisfying|and|or)\s*$/i;
/** These words just before or after a formula deny it. */
export const NEGATION =
  /\b(?:not(?! (?:hard|difficult|only|too|surprising|obvious))|\w+n't|cannot|never|no|neither|nor)\b/i;
/** A plain equation after one of these is taken as given. */
export const GRANTS = /\b(?:suppose|assume|where|with|since|because)\b[^,]*$/i;
/** After one of these a formula may be for even or for odd indices only. */
export const CASES = anyOf("even, odd, parity, cases?(?! of)(?<!base cases?|special case)");
export const UNIVERSAL = anyOf(
  "(?:for|all) (?:all|any|each|every), identity, identities, identically, always",
);
/** "Let a(n) be as above" gives no new meaning. */
export const REFERS_BACK = anyOf("above, before, previous(?:ly)?, earlier, again, as in, defined (?:in|by)");
/** A letter that is said to be one of these is no free variable. */
export const PARTICULAR = anyOf("roots?, solutions?, zeros?, eigenvalues?, inverses?, residues?");
/** Arithmetic says nothing of a letter that is one of these. */
export const FOREIGN = anyOf(
  "matri(?:x|ces), operators?, (?:eigen)?vectors?, (?:sub)?sets, subset, (?:a|the|finite) set, permutations?, generators?, words?, strings?, events?, ideals?, quaternions?",
);
export const NAMES_TERMS = anyOf(
  String.raw`(?:first|initial) (?:\w+ ){0,2}(?:terms|values|elements|numbers|few|ones), begin(?:s|ning)?, start(?:s|ing)?, sequence, values, terms, numbers`,
);

/** A word that casts doubt on the formulas of its sentence. */
export interface Warning extends Omit<Doubt, "reason"> {
  readonly pattern: RegExp;
  readonly category: string;
  /** It is grave for a single equation without a sum, or only for one that is plain too. */
  readonly graveFor?: "single" | "plain";
  readonly example: string;
}

export const DENIAL = anyOf(
  String.raw`false(?:ly)?, fail\w*, wrong\w*, incorrect\w*, erroneous\w*, errors?, typo\w*, misprint\w*, mistake\w*, slips?, flaw\w*, pitfalls?, beware,
  contradict\w*, absurd, impossible, would, might, tempt\w+, na[iï]ve\w*, counterexamples?, fallac\w+, paradox\w*, disprove\w*, bogus, nonsense`,
);

export const WARNINGS: readonly Warning[] = [
  {
    category: "denied",
    pattern: DENIAL,
    isGrave: true,
    example: "It is false that",
  },
  {
    category: "not exact",
    pattern: anyOf(
      String.raw`approximat\w+, roughly, asymptotic\w*, round(?:ed|ing), nearest, up to (?:a|terms|order|sign), truncat\w+, mod(?:ulo)?, field, characteristic (?:two|zero|\d), in (?:base|binary), integer division, overflows?, floating, convention, boolean, xor, tropical, semirings?, (?:max|min)-plus, umbral\w*, \w-adic`,
    ),
    isGrave: true,
    example: "Working modulo 7 we have",
  },
  {
    category: "hypothesis",
    pattern: anyOf(
      `for some, exists?, infinitely many, otherwise, either, whether, only (?:if|when|for), iff, exactly when, (?:sufficiently )?large(?! number)`,
    ),
    isGrave: true,
    isOfRange: true,
    example: "There exists an integer with",
  },
  {
    category: "to be solved",
    pattern:
      /\b(?:solv\w+|solutions?(?!:)|roots?(?! of unity)|to (?:find|determine)|(?:characteristic|Diophantine|quadratic) equation)\b|\?|^\W*(?:find|determine)\b/i,
    graveFor: "single",
    isOfRange: true,
    example: "We solve",
  },
  {
    category: "to be solved",
    pattern:
      /\b(?:equat(?:e|ing|ions?)|equal|conditions?|constraints?|requires?|must|needs?|wants?|or)\b|[⇔⇒]/i,
    graveFor: "plain",
    isOfRange: true,
    example: "We need",
  },
  {
    category: "one case",
    pattern: anyOf(
      "cases?, even, odd, primes?, coprime, divisible, divides, multiple, power of, square, distinct, not, induct\\w+, those, for which, satisf\\w+, called, problem, same as, equivalent, hypothesis, assumption, substitut\\w+",
    ),
    isOfRange: true,
    example: "In the first case",
  },
];

/** A sentence that takes back the one before it. */
export const RETRACTS =
  /^\W*(?:but|however|unfortunately|alas|this|that|which|it|of course|sadly|in fact)\b.*\b(?:false|wrong|fails?|incorrect|not (?:true|hold|correct|valid|so|the case)|contradict\w+|absurd|impossible|nonsense|breaks?|mistake|typo|misprint|error)\b/i;

const FINITE_RING = /\\mathbb\s*\{?[FZ]\}?\s*[_/]|GF\}?\s*\(/;

/** The words of a sentence before so many of its formulas, with a sign in place of each. A finite field may be named in one. */
export const wordsOf = ({ words, clauses }: Sentence, count = words.length): string =>
  words
    .slice(0, count)
    .map((text, i) => text + (FINITE_RING.test(clauses[i]?.text ?? "") ? " field " : " # "))
    .join("");

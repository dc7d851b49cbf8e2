/** Tells words from mathematics, and remarks that change nothing from those that might. */
import { isReservedWord } from "@seqcheck/formula";

const HEADING =
  /(?:(?:completely|totally|fully) )?(?:multiplicative|additive)|(?:dirichlet |ordinary |exponential )?generating function|dirichlet g\.|\b[eo]?gf\b/gi;
/** A word that is not applied to arguments. */
const WORD = /(?<![\w\\])[A-Za-z]{2,}(?![\w([{]| \()/g;

export const hasProse = (text: string): boolean =>
  (text.replace(HEADING, "").match(WORD) ?? []).some((word) => !isReservedWord(word)) ||
  /\b[a-z]-th\b/.test(text);

/** Words that introduce a formula and add nothing to it. */
const LABEL =
  /^(?:\(\w{1,3}\)|\d{1,2}[.)](?= )|[*•]|(?:let|define|put|set|here|if we (?:define|let|set|put)|equals|(?:number )?triangle(?= T)|also|and|or|thus|hence|so|therefore|then|equivalently|alternatively|apparently|empirical(?:ly)?|conjectur(?:es?|ed|ally)|theorem|lemma|corollary|note(?: that)?|(?:it (?:appears|seems|follows)|i conjecture|it is conjectured) that|we (?:also )?have|one has|in (?:particular|general|fact)|(?:more )?generally|moreover|furthermore|similarly|explicitly|that is|i\.e\.|e\.g\.(?!f)|for example|d-finite with|(?:(?:an?|the|another|linear|homogeneous|explicit|closed[- ]form|recursive|simple|exact|alternative|binet(?:'s)?|second[- ]order) )*(?:recurrence|recursion|formula|form|identity)(?: relation| equation| formula)?(?: is)?|satisfies|with(?= [a-z] ?=))\b\.?)[\s:,]*(?=\S)/i;

export function withoutLabels(text: string): string {
  const match = LABEL.exec(text);
  const rest = match ? text.slice(match[0].length) : "";
  // In `(n) + 1 = ...` the brackets are no label.
  return match && !/^[-+*/^=!]/.test(rest) && !/^\(\w+\)\S/.test(text) ? withoutLabels(rest) : text;
}

const CITATION =
  /^[\s.,;:([]*(?:see|cf\b|conjectured?|empirical|proved|proof|from|by|due to|corrected|edited|simplified|typo|offset corrected|checked|verified|(?:\w+ )?continued fraction)/i;
const NAMES =
  /^[\s.,;:([]*\p{Lu}[\p{Ll}.]+(?:[\s,&-]+(?:\p{Lu}[\p{Ll}.]*|and|et al\.?|pp?\.|eq\.|[\d.()]+)){0,12}[\s.)\]]*$/u;
const QUALIFIER =
  /\b(?:if|iff|for|when|whenever|unless|except|only|provided|assuming|offset|otherwise|apart|without|omit\w*|ignor\w+|shift\w*|sign(?:ed|s)?|unsigned|prepend\w*|leading|start\w*|initial|let|suppose|where|with|but|not|such that|version)\b|[<>=]/i;

/** A source, a credit or a pointer elsewhere. */
export const isHarmless = (remark: string): boolean =>
  !/\w/.test(remark) ||
  ((CITATION.test(remark) || NAMES.test(remark)) &&
    !QUALIFIER.test(remark.replace(/\boffset corrected\b|\bfor (?:a |the )?(?:proof|details)/gi, "")));

/** Words that, unread, leave it unknown where a statement is claimed. */
export const isCondition = (remark: string): boolean =>
  /^,? ?(?:-?\d+(?:,| or)|or \d)/.test(remark) ||
  /^[\s.,;:([]*(?:and |but |or )?(?:if|iff|for|when|whenever|unless|except|only|provided|assuming|otherwise|else|suppose|such that)\b/i.test(
    remark,
  );

const CATEGORIES: readonly [RegExp, string][] = [
  [/~|<<|>>|\b[Oo]\(|\blim(?:it|_|\b)|->|asymptotic|\bapprox|\btends\b|\bconverges\b/i, "asymptotic"],
  [/continued fraction/i, "continued fraction"],
  [/\bint(?:egral|egrate)?(?:_|\(| ?\{)/i, "integral"],
  [/\.\.\.|…/, "ellipsis"],
];

/** Why text that the parser could not use is not checked. */
export const categoryOf = (text: string): string | undefined =>
  CATEGORIES.find(([pattern]) => pattern.test(text))?.[1] ??
  (hasProse(text) || !/[=<>]|g\.f/i.test(text) ? "prose" : undefined);

/** Text that was not read, and yet is a statement rather than a remark on one. */
export const claimsSomething = (text: string): boolean =>
  /[=<>~]|g\.f\./i.test(text) && !/^[\s,;:([]*(?:where|with)\b/.test(text);

export const EXCERPT = 60;

/** The start of some text, as a reason or a note quotes it. */
export function quoted(text: string): string {
  const bare = text.replace(/^[\s,;:]+|[\s,;:.]+$/g, "");
  return `"${bare.length > EXCERPT ? `${bare.slice(0, EXCERPT)}...` : bare}"`;
}

/** Tells words from mathematics. */
import { isReservedWord } from "@seqcheck/formula";

const HEADING =
  /(?:(?:completely|totally|fully) )?(?:multiplicative|additive)|(?:dirichlet |ordinary |exponential )?generating function|dirichlet g\.|\b[eo]?gf\b/gi;
/** A word that is not applied to arguments. Two letters that are no English word are a product or a name, as `kx` and `dx` are. */
const WORD =
  /(?<![\w\\])(?:[A-Za-z]{3,}|[A-Z][a-z]|a[nst]|b[ey]|cf|do|eq|he|it|no|on|so|th|u[ps]|we)(?![\w([{]| \()/g;

export const hasProse = (text: string): boolean =>
  (text.replace(HEADING, "").match(WORD) ?? []).some((word) => !isReservedWord(word)) ||
  /\b[a-z]-th\b/.test(text);

/** Words that introduce a formula and add nothing to it, but perhaps that it is a conjecture. */
export const LABELS: readonly { name: string; pattern: RegExp; example: string }[] = [
  {
    name: "a number or a bullet",
    pattern: /\(\w{1,3}\)(?:\.\.\.|(?= ))|(?:\d{1,2}|[A-H])\)(?= )|\d{1,2}\.(?= )|[*•]|\.+(?= ?[a-z]\()/,
    example: "(ii)",
  },
  {
    name: "a definition",
    pattern: /(?:let|define|put|set|here|where|if we (?:define|let|set|put)|with(?= [a-z] ?=))\b/,
    example: "Let",
  },
  {
    name: "a table",
    pattern:
      /(?:as an? )?(?:(?:number |irregular )?triangle|(?:square |triangular )?array|table)(?=[:,]? [TAat]\()/,
    example: "Triangle",
  },
  {
    name: "a connective",
    pattern:
      /(?:equals|also|and|or|thus|hence|so|therefore|then|equivalently|alternatively|note(?: that)?|it follows that|we (?:also )?have|one has|in (?:particular|general|fact)|(?:more )?generally|moreover|furthermore|similarly|explicitly|that is|for example|satisfies|this(?: sequence)? is(?: also)?(?: the sequence)?|(?:the )?sequence is|in (?:maple|mathematica|pari) notation)\b|i\.e\.|e\.g\.(?! ?f)/,
    example: "It follows that",
  },
  {
    name: "a standing",
    pattern:
      /(?:apparently|empirical(?:ly)?|conjectur(?:es?|ed|ally)|theorem|lemma|corollary|(?:it (?:appears|seems)|i conjecture|it is conjectured) that)\b/,
    example: "Conjecture:",
  },
  {
    name: "a kind of formula",
    pattern:
      /(?:d-finite with|(?:(?:an?|the|another|linear|homogeneous|explicit|closed[- ]form|recursive|simple|exact|alternative|binet(?:'s)?|second[- ]order) )*(?:recurrence|recursion|formula|form|identity)(?: relation| equation| formula)?(?: is)?)\b/,
    example: "D-finite with recurrence:",
  },
];

const LABEL = new RegExp(
  `^(?:${LABELS.map(({ pattern }) => pattern.source).join("|")})\\.?[\\s:,]*(?=\\S)`,
  "i",
);

export function withoutLabels(text: string): string {
  const match = LABEL.exec(text);
  const rest = match ? text.slice(match[0].length) : "";
  // In `(n) + 1 = ...` the brackets are no label.
  return match && !/^[-+*/^=!]/.test(rest) ? withoutLabels(rest) : text;
}

const SOURCE =
  /^[\s.,;:([]*(?:see|cf|conjectured?|empirical|proved|proof|from|by|due to|corrected|edited|simplified|typo|offset corrected|checked|verified|(?:\w+ )?continued fraction)\b/i;
const NAMES =
  /^[\s.,;:([]*\p{Lu}[\p{Ll}.]+(?:[\s,&-]+(?:\p{Lu}[\p{Ll}.]*|and|et al\.?|pp?\.|eq\.|[\d.()]+)){0,12}[\s.,:)\]]*$/u;

/** It looks like a source, a credit or a pointer elsewhere. */
export const isCitation = (text: string): boolean =>
  (SOURCE.test(text) && !text.includes("=")) || NAMES.test(text);

/** Mathematics that is not checked. The first that matches is the reason. */
export const CATEGORIES: readonly { name: string; pattern: RegExp; example: string }[] = [
  {
    name: "asymptotic",
    pattern: /~|<<|>>|\b[Oo]\(|\blim(?:it|_|\b)|->|asymptotic|\bapprox|\btends\b|\bconverges\b/i,
    example: "a(n) ~ n^2",
  },
  { name: "continued fraction", pattern: /continued fraction/i, example: "a continued fraction" },
  {
    name: "integral",
    pattern: /\bint(?:egral|egrate)?(?:_|\(| ?\{)/i,
    example: "a(n) = Integral_{x=0..1} x^n dx",
  },
  { name: "ellipsis", pattern: /\.\.\.|…/, example: "1, 2, 5, ..." },
];

/** Why text that the parser could not use is not checked. */
export const categoryOf = (text: string): string | undefined =>
  CATEGORIES.find(({ pattern }) => pattern.test(text))?.name ??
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

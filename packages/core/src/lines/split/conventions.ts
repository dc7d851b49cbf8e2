/** Words that say how the terms are to be taken for a formula: with another offset, with zeros between them, unsigned. */
import type { Terms } from "@seqcheck/exact";

export interface Convention {
  readonly words: string;
  /** The terms as the words may mean them, the likeliest first. */
  readonly apply: (terms: Terms) => Terms[];
}

interface ConventionKind {
  readonly name: string;
  readonly pattern: RegExp;
  readonly apply: (terms: Terms, number: bigint) => Terms[];
  readonly example: string;
}

/** The terms as every other coefficient: a(n) at the power 2n, or at a neighbouring one. */
export const aerated = ({ offset, values }: Terms): Terms[] =>
  [0n, -1n, 1n, -2n, 2n]
    .map((shift) => 2n * offset + shift)
    .filter((first) => first >= 0n)
    .map((first) => ({ offset: first, values: values.flatMap((value) => [value, 0n]) }));

export const shifted = ({ offset, values }: Terms): Terms[] =>
  [...new Set([offset + 1n, offset - 1n, 0n, 1n, offset + 2n])]
    .filter((other) => other !== offset)
    .map((other) => ({ offset: other, values }));

export const CONVENTION_KINDS: readonly ConventionKind[] = [
  {
    name: "a stated offset",
    pattern:
      /(?:(?:with|for|if|assuming|using|taking) (?:an? |the )?|(?<=\())(?:offset|initial index)(?: of| is| were)? ?=? ?(-?\d+)\b(?![,.]\d)(?:,? then)?/,
    apply: ({ values }, offset) => [{ offset, values }],
    example: "with offset 1",
  },
  {
    name: "another offset",
    pattern: /with (?:a |an)?(?:different|other) offset/,
    apply: shifted,
    example: "with a different offset",
  },
  {
    name: "every other coefficient",
    pattern:
      /(?:(?:even|odd) (?:powers|terms) only|only (?:even|odd) powers|with (?:interpolat\w+|alternat\w+) zeros|(?:omitting|ignoring) (?:the )?zeros?(?: terms)?|(?:for (?:the )?)?aerated(?: sequence)?(?=[:)]))/,
    apply: aerated,
    example: "even powers only",
  },
  {
    name: "no signs",
    pattern:
      /(?:for|of) (?:the )?(?:unsigned (?:version|sequence|case)|absolute values)|(?<=\()unsigned(?=\))/,
    apply: ({ offset, values }) => [{ offset, values: values.map((value) => (value < 0n ? -value : value)) }],
    example: "for the unsigned version",
  },
  {
    name: "a term put in front",
    pattern:
      /(?:with (?:an? )?(?:extra |additional )?(?:leading|initial) |(?:when |if )?(?:preceded by|prefaced (?:with|by)) (?:an? )?)(\d+|zero)\b(?!,? ?\d|')/,
    apply: ({ offset, values }, first) =>
      [...new Set([0n, offset - 1n, offset])].map((start) => ({ offset: start, values: [first, ...values] })),
    example: "with a leading 0",
  },
];

const ANY = new RegExp(CONVENTION_KINDS.map(({ pattern }) => pattern.source).join("|"), "i");

/** The convention that a line states, and its text without those words. One that states several is left as it is. */
export function takeConventions(line: string): { text: string; conventions: Convention[] } {
  const { 0: words, index = 0 } = ANY.exec(line) ?? {};
  const [before, after] = [line.slice(0, index), line.slice(index + (words?.length ?? 0))];
  if (!words || ANY.test(after)) return { text: line, conventions: [] };
  const conventions = CONVENTION_KINDS.flatMap(({ pattern, apply }) => {
    const match = new RegExp(pattern, "i").exec(line);
    const number = BigInt(/\d/.test(match?.[1] ?? "") ? (match?.[1] as string) : 0);
    return match ? [{ words, apply: (terms: Terms) => apply(terms, number) }] : [];
  });
  const isBracketed = /[([]$/.test(before) && /^[)\]]/.test(after);
  const [left, right] = isBracketed ? [before.slice(0, -1), after.slice(1)] : [before, after];
  const opens = /(?:^|[.;] )$/.test(left);
  return {
    text: opens ? left + right.replace(/^[,: ]+/, "") : left.replace(/,? ?$/, "") + right,
    conventions,
  };
}

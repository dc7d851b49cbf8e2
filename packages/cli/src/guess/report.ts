import { describeEvidence, GUESS_KINDS, type Guess, oneLine, type Terms, TRANSFORMS } from "@seqcheck/core";

export interface Findings {
  readonly terms: Terms;
  readonly guesses: readonly Guess[];
  /** Matches with known sequences that end before the terms do. */
  readonly partial: readonly (Guess & { readonly covered: number })[];
  /** How many sequences of `--data` were looked at, if it was given. */
  readonly searched?: number;
}

const count = (n: number, noun: string) => `${n.toLocaleString("en-US")} ${noun}${n === 1 ? "" : "s"}`;

const lines = (all: readonly string[]) => all.map((line) => `${line}\n`).join("");

const aboutKnown = ({ known }: Guess): string[] =>
  known
    ? [
        ...(known.name ? [`   ${known.id}: ${oneLine(known.name)}`] : []),
        ...(known.isOffsetGuessed
          ? [`   This takes the offset of ${known.id} to be 0: a bulk file has none.`]
          : []),
      ]
    : [];

const describe = (guess: Guess, i: number): string[] => [
  `Guess ${i + 1} (${guess.kind})`,
  `   ${guess.formula}`,
  ...guess.alternatives.map((formula) => `   or: ${formula}`),
  ...aboutKnown(guess),
  `   next: ${guess.next.join(", ") || "no more terms can be computed"}`,
  `   ${describeEvidence(guess)}`,
  "",
];

function nothingFound({ terms, searched }: Findings): string[] {
  const transforms = TRANSFORMS.map(({ name }) => name).join(", ");
  return [
    `No convincing formula for ${count(terms.values.length, "term")} from n = ${terms.offset}. Tried:`,
    ...GUESS_KINDS.map(({ name }) => `   ${name}`),
    ...(searched === undefined ? [] : [`   ${count(searched, "sequence")} of --data, under: ${transforms}`]),
    `More terms or another --offset may help${searched === undefined ? ", and --data compares with known sequences" : ""}.`,
  ];
}

export function asText(findings: Findings): string {
  const { terms, guesses, partial } = findings;
  const all = count(terms.values.length, "term");
  return lines([
    ...guesses.flatMap(describe),
    ...partial.flatMap((match) => [
      `Agrees with the first ${count(match.covered, "term")}, where ${match.known?.id} ends`,
      `   ${match.formula}`,
      ...aboutKnown(match),
      "",
    ]),
    ...(guesses.length > 0 ? [`A guess gives all ${all}. That is no proof.`] : nothingFound(findings)),
  ]);
}

const toJson = ({ next, known, ...guess }: Guess) => ({
  ...guess,
  next: next.map(String),
  known: known && { id: known.id, name: known.name, offsetGuessed: known.isOffsetGuessed },
});

export const asJson = ({ terms, guesses, partial, searched }: Findings) => ({
  version: 1,
  offset: String(terms.offset),
  count: terms.values.length,
  guesses: guesses.map(toJson),
  partial: partial.map(toJson),
  tried: GUESS_KINDS.map(({ name }) => name),
  searched,
});

/** "Binomial transform of A000045", "Row sums are 4^n": one sequence is a transform of others. */
import { Budget, NoValue, type Terms } from "@seqcheck/exact";
import { termsBinding } from "@seqcheck/formula";
import { reasonFor } from "../../check/verdict.ts";
import type { Subject } from "../subject.ts";
import { cutAt } from "../words/sentences.ts";
import { MOST_TERMS, numbersIn, type Operand, OWN, operandOf, starting } from "./operands.ts";
import type { Phrase, PhraseKind, Wording } from "./phrase.ts";
import { TRANSFORMS, type Transform } from "./transforms.ts";

const STEPS = 1_000_000;

/** The result is the transform of the sources. */
interface Claim {
  readonly transform: Transform;
  readonly sources: readonly Operand[];
  readonly result: Operand;
}

/** The terms as listed; and from index 1, where the transform starts there. A bisection starts at either place. */
function inputsOf(operand: Operand, { isFromOne, name }: Transform, subject: Subject): (readonly bigint[])[] {
  return operand.terms(subject).flatMap(({ offset, values }) => {
    const all = values.slice(0, MOST_TERMS);
    return (isFromOne && offset === 0n) || name === "bisection" ? [all.slice(1), all] : [all];
  });
}

/** Authors let either side have one more term at its start, or some zeros. */
function alignments(result: Terms, made: readonly bigint[]): [skipped: number, dropped: number][] {
  const zeros = (values: readonly bigint[]) =>
    Math.max(
      0,
      values.findIndex((value) => value !== 0n),
    );
  const pairs: [number, number][] = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
    [zeros(result.values), zeros(made)],
  ];
  return pairs.filter(([i, j]) =>
    made.slice(j).every((value, k) => (result.values[i + k] ?? value) === value),
  );
}

function wordingsOf({ transform, sources, result }: Claim, subject: Subject): Wording[] {
  const [xs = [], ys] = sources.map((source) => inputsOf(source, transform, subject));
  const about = `the ${transform.name} of ${sources.map(({ text }) => text).join(" and ")}`;
  const targets = result.terms(subject);
  return xs
    .flatMap((x) => (ys ?? [x]).map((y) => transform.apply(x, y, new Budget(STEPS))))
    .flatMap((made) =>
      targets.flatMap((target) =>
        alignments(target, made).map(([skipped, dropped]) => {
          const offset = target.offset + BigInt(skipped);
          const b = termsBinding("b", { offset, values: made.slice(dropped) });
          const c = { ...termsBinding("c", target), about: result.text };
          return {
            text: `${result.isOwn ? "a" : "c"}(n) = b(n) for n >= ${offset}`,
            bindings: [
              {
                ...b,
                about: `${about}, which starts ${made.slice(dropped, dropped + 3).join(", ")} at index ${offset}`,
              },
              c,
            ],
          };
        }),
      ),
    );
}

const phraseOf =
  (claim: Claim): Phrase =>
  (subject) => {
    try {
      const reason = "convention: the transform does not give these terms at any usual offset";
      return { formulas: wordingsOf(claim, subject), reason };
    } catch (error) {
      if (error instanceof NoValue) return { formulas: [], reason: reasonFor(error) };
      throw error;
    }
  };

const BY_NAME = new Map(
  TRANSFORMS.flatMap((one) => [one.name, ...(one.also ?? [])].map((name) => [name, one])),
);
const NAMES = [...BY_NAME.keys()].sort((x, y) => y.length - x.length).join("|");
const VERB = "(?:is|are|gives?|equals?|=)";
const SENTENCE = new RegExp(
  `^(?:(.*?),? ?${VERB} )?(?:the |a )?(${NAMES})(?: of (.+)|(?::| ${VERB}) (.+))$`,
  "i",
);

/** Each way to cut `text` in two at a match of `joint` outside brackets. */
function halves(text: string, joint: RegExp): [string, string][] {
  const parts = cutAt(text, new RegExp(joint, "g"));
  return parts.slice(1).map((_, i) => [
    parts.slice(0, i + 1).join(""),
    parts
      .slice(i + 1)
      .join("")
      .replace(joint, ""),
  ]);
}

function sourcesOf(text: string, { isBinary }: Transform): Operand[] | undefined {
  const pairs = isBinary ? halves(text, / (?:and|with) /) : [[text]];
  return pairs
    .map((words) => words.map((one) => operandOf(one === "itself" ? (words[0] as string) : one)))
    .find((operands): operands is Operand[] => operands.every(Boolean));
}

/** What stands before the verb: "Starting (1, 5, 15, ...)" and a bare list are the entry's own terms. */
function resultOf(words: string): Operand | undefined {
  const first = /^(?:starting(?: with)?:? )?([[(][-\d, .]*[\])]|\d+)$/i.exec(words)?.[1];
  return first ? starting(OWN, numbersIn(first)) : operandOf(words);
}

function claimsIn(text: string): (Claim | undefined)[] {
  const [, left, name = "", object, right] = SENTENCE.exec(text.replace(/\bmö|\bmo(?=bius)/gi, "moe")) ?? [];
  const transform = BY_NAME.get(name.toLowerCase());
  if (!transform) return [];
  const claim = (sources: Operand[] | undefined, result: Operand | undefined) =>
    sources && result && { transform, sources, result };
  if (object === undefined)
    return left || transform.isBinary ? [] : [claim([OWN], operandOf(right as string))];
  return [
    claim(sourcesOf(object, transform), left ? resultOf(left) : OWN),
    ...(left ? [] : halves(object, new RegExp(` ${VERB} `))).map(([source, result]) =>
      claim(sourcesOf(source, transform), operandOf(result)),
    ),
  ];
}

export const TRANSFORM_PHRASE: PhraseKind = {
  name: "a transform",
  cue: /transform|partial [sp]|\bsums\b|difference|convolution|dirichlet inv|bisection|absolute values|(?:stic|tor) function|complement|union|intersection/i,
  read(text) {
    const claim = claimsIn(text).find(Boolean);
    return claim && phraseOf(claim);
  },
  example: ["A000290", "Partial sums of the odd numbers"],
};

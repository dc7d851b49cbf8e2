/** The ways to name a sequence in a sentence: by A-number, by a list, by a formula in n, or in words. */
import { attempt, Budget, NoValue, type Terms } from "@seqcheck/exact";
import { Evaluator, type Expr, parseExpr, unknownsOf } from "@seqcheck/formula";
import type { Subject } from "../subject.ts";
import { hasProse } from "../words/prose.ts";
import { VOCABULARY } from "../words/vocabulary.ts";

export interface Operand {
  readonly text: string;
  /** The terms that it may stand for, the likeliest first. Throws `NoValue` if they are not at hand. */
  readonly terms: (subject: Subject) => Terms[];
  /** It is the entry's own sequence, perhaps from a later term on. */
  readonly isOwn?: boolean;
}

/** A transform takes quadratic time, and so many terms leave no doubt. */
export const MOST_TERMS = 120;
const COMPUTED_TERMS = 40;
const STEPS = 20_000;

export const OWN: Operand = { text: "a", terms: ({ entry }) => [entry.terms], isOwn: true };

/** As many terms as can be had. */
function computed(expr: Expr, offset: bigint, count: number, { scope }: Subject): Terms {
  const evaluator = new Evaluator(new Budget(STEPS));
  const values: bigint[] = [];
  try {
    while (values.length < count) {
      const value = evaluator.value(expr, scope, new Map([["n", offset + BigInt(values.length)]]));
      if (typeof value !== "bigint") break;
      values.push(value);
    }
  } catch (error) {
    if (!(error instanceof NoValue) || error.obstacle === "unknown") throw error;
  }
  return { offset, values };
}

const cited = (id: string): Operand => ({
  text: id,
  terms: (subject) => [
    computed(parseExpr(`${id}(n)`), subject.scope.lookup(id, 1)?.first ?? 0n, MOST_TERMS, subject),
  ],
});

function formula(text: string, body = text): Operand | undefined {
  const expr = hasProse(body) ? undefined : attempt(() => parseExpr(body));
  if (!expr || unknownsOf(expr).join() !== "n") return undefined;
  return {
    text,
    terms: (subject) => [0n, 1n].map((offset) => computed(expr, offset, COMPUTED_TERMS, subject)),
  };
}

const LIST =
  /^(?:(length|period|finite)[- ]?\d* sequence:? )?[[({]? ?((?:-?\d+(?:, ?| ))+-?\d+|-?\d+(?= ?\]|, ?\.{3} ?\])),? ?(\.{3,4})? ?[\])}]?$/;

export const numbersIn = (text: string): bigint[] => text.match(/-?\d+/g)?.map(BigInt) ?? [];

/** A list without dots goes on with zeros. One with dots repeats if it is said to, or if its last term has. */
function list(text: string): Operand | undefined {
  const [, kind, digits, dots] = LIST.exec(text) ?? [];
  if (!digits) return undefined;
  const values = numbersIn(digits);
  const padded = (term: (i: number) => bigint | undefined) =>
    Array.from({ length: Math.max(MOST_TERMS, values.length) }, (_, i) => values[i] ?? term(i) ?? 0n);
  const lists =
    kind === "period"
      ? [padded((i) => values[i % values.length])]
      : kind || !dots
        ? [padded(() => 0n)]
        : [...(values.at(-1) === values.at(-2) ? [padded(() => values.at(-1))] : []), values];
  return { text, terms: () => lists.map((all) => ({ offset: 1n, values: all })) };
}

const NAMED: readonly (readonly [RegExp, string])[] = [
  [/^(?:natural numbers|(?:positive|nonnegative) integers)$/, "n"],
  [/^odd (?:numbers|integers)$/, "2*n+1"],
  [/^even (?:numbers|integers)$/, "2*n"],
  [/^squares$/, "n^2"],
  [/^cubes$/, "n^3"],
  [/^prime(?:s| numbers)$/, "prime(n)"],
  [/^factorial(?:s| numbers)$/, "n!"],
  [/^powers of (\d+)$/, "$1^n"],
];

function named(text: string): Operand | undefined {
  const [words, body] = NAMED.find(([pattern]) => pattern.test(text)) ?? [];
  if (words && body) return formula(text, text.replace(words, body));
  const term = VOCABULARY.find((one) => /^ (?:numbers|sequence)$/.test(text.replace(one.words, "")));
  const [meaning] = term?.meanings[1] ?? [];
  return meaning === undefined ? undefined : formula(text, meaning.replace(/\bu\b/g, "n"));
}

/** `A000108 starting (1, 2, 5, ...)`. */
export function starting({ text, terms, isOwn }: Operand, first: readonly bigint[]): Operand {
  const from = ({ offset, values }: Terms) => {
    const start = values.findIndex((_, i) => first.every((value, j) => values[i + j] === value));
    return start < 0 ? [] : [{ offset: offset + BigInt(start), values: values.slice(start) }];
  };
  return {
    text: `${text} from the terms ${first.join(", ")}`,
    terms: (subject) => terms(subject).flatMap(from),
    isOwn,
  };
}

const DESCRIPTION =
  "(?![^)]*(?:shift|sign|revers|twice|doubled|squared|without|omit|ignor|aerat))[A-Za-z][A-Za-z' .-]*";
/** An A-number beside words that describe the same sequence. In "squares of A000045" they describe another. */
const CITED = new RegExp(
  `^(?:(A\\d{6})(?:\\(n\\))?(?: \\(${DESCRIPTION}\\))?|[A-Za-z][\\w' -]*(?: \\((?:cf\\. |see )?(A\\d{6})\\)| \\[(A\\d{6})\\]|(?:,|, cf\\.|numbers|primes|integers|function|trees|partitions) (A\\d{6})))$`,
);
const STARTING =
  /^(.*?),?(?: starting(?: with)?:?| =|:)? ([[({] ?-?\d+,[-\d, .]*[\])}]|-?\d+,[-\d, ]*\.{3,4})$/;

/** Nothing unless every word is understood. */
export function operandOf(words: string): Operand | undefined {
  const text = words.trim().replace(/^(?:the )?(?:(?:sequence|triangle|table|terms of) (?=[A[({\d]))?/, "");
  if (/^(?:(?:this |present )?(?:sequence|triangle)|this|a\(n\)|a)$/i.test(text)) return OWN;
  const id = CITED.exec(text)?.slice(1).find(Boolean);
  if (id) return cited(id);
  const simple = list(text) ?? named(text) ?? formula(text);
  if (simple) return simple;
  const [, head, first] = STARTING.exec(text) ?? [];
  const whole = head && !STARTING.test(head) ? operandOf(head) : undefined;
  return whole && starting(whole, numbersIn(first as string));
}

/** Recurrences in which an earlier term is an argument: of a standard function, or of the sequence itself. */
import { isRational, type Terms } from "@seqcheck/exact";
import {
  combination,
  combinationFor,
  definition,
  type Fit,
  functionOn,
  type Kind,
  type Part,
  upTo,
} from "../fit/index.ts";
import { RATIONAL } from "./linear.ts";

const FEWEST_TERMS = 12;
const MAX_TERMS = 28;
const MAX_INITIAL = 4;
/** Larger terms take too long to factor. */
const MAX_SIZE = 10n ** 9n;

const ITERATED = "sumdigits hammingweight tau sigma phi spf gpf omega bigomega primepi".split(" ");

/** What a(n) may be a combination of, beside a(n-1), n and 1. */
const SHAPES: readonly (readonly string[])[] = [
  ...ITERATED.map((name) => [`${name}(a(n-1))`]),
  ...["gcd(n, a(n-1))", "a(n-1) mod n", "floor(sqrt(a(n-1)))", "floor(a(n-1)/n)"].map((text) => [text]),
  ...[2, 3, 4].map((m) => [`a(n-1) mod ${m}`]),
  // Those of Hofstadter, Conway, Mallows, Conolly and Golomb.
  ["a(a(n-1))", "a(a(a(n-1)))"],
  ["a(n-a(n-1))", "a(n-a(n-2))", "a(n-1-a(n-2))"],
  ["a(a(n-1))", "a(n-a(n-1))", "a(a(n-2))", "a(n-a(n-2))"],
  ["a(n-a(a(n-1)))"],
];

function fitShape(terms: Terms, shape: readonly string[]): Fit[] {
  const { offset, values } = terms;
  const indices = values.map((_, i) => offset + BigInt(i));
  const all = [
    ...shape.map((text) => ({ text, values: indices.map(functionOn(terms, text)) })),
    { text: "a(n-1)", values: [undefined, ...values.slice(0, -1)] },
    { text: "n", values: indices },
    { text: "", values: indices.map(() => 1n) },
  ];
  const partsFrom = (given: number) => {
    const columns = all
      .map((column) => ({ text: column.text, values: column.values.slice(given).filter(isRational) }))
      .filter((column) => column.values.length === values.length - given);
    const weights =
      combinationFor(
        values.slice(given),
        columns.map((column) => column.values),
      ) ?? [];
    const parts = weights.map((weight, j): Part => [weight, columns[j]?.text ?? ""]);
    return parts.some(([weight, text]) => weight !== 0n && shape.includes(text)) ? parts : undefined;
  };
  if (!partsFrom(MAX_INITIAL)) return [];
  const given = upTo(MAX_INITIAL + 1).find((count) => count > 0 && partsFrom(count)) as number;
  const parts = partsFrom(given) as Part[];
  return [
    { forms: [definition(terms, given, combination(parts))], parameters: given + parts.length, choice: 6 },
  ];
}

export const nested: Kind = {
  name: "nested recurrence",
  example: "a(1) = 1, a(2) = 1, a(n) = a(n-a(n-1)) + a(n-a(n-2)) for n >= 3",
  unless: RATIONAL,
  fit({ offset, values: all }) {
    const end = all.findIndex((value, i) => i === MAX_TERMS || value < 0n || value > MAX_SIZE);
    const values = end < 0 ? all : all.slice(0, end);
    return values.length < FEWEST_TERMS ? [] : SHAPES.flatMap((shape) => fitShape({ offset, values }, shape));
  },
};

import { abs, denominator, numerator, Q, type Rational, type Terms } from "@seqcheck/exact";
import { affine, combination, definition, type Fit, lengthOf } from "../fit/index.ts";
import { type Alignment, MAX_EXCEPTIONS, MatchScreen } from "./screen.ts";
import { type TermText, TRANSFORMS } from "./transforms.ts";

/** A sequence that a guess may name. */
export interface Known {
  /** Its A-number, or another name that a formula can call. */
  readonly id: string;
  readonly name?: string;
  readonly terms: Terms;
  /** Its source has no offsets, so the shift in a formula is only right if `terms.offset` is. */
  readonly isOffsetGuessed?: boolean;
}

export interface Match extends Fit {
  readonly known: Known;
  /** How many of the given terms the known ones reach to. */
  readonly covered: number;
}

const bitsOf = (x: Rational) => 2 * Math.log2(Number(abs(numerator(x)) * denominator(x)) || 1);

/** The older an entry, the likelier it is meant. So its number is its description. */
const bitsOfName = (id: string) => Math.log2(2 + (Number(id.slice(1)) || 0));

function matchAt(terms: Terms, known: Known, { target, position, stride }: Alignment): Match[] {
  const { transform, anchor, terms: b } = target;
  const knownAt = (i: number) => known.terms.values[position + stride * (i - anchor)];
  const [here, next] = [anchor, anchor + 1].map((i) => [b.values[i], knownAt(i)]) as [
    [bigint, bigint],
    [bigint, bigint],
  ];
  const scale = Q.ratio(next[0] - here[0], next[1] - here[1]);
  const constant = Q.subtract(here[0], Q.multiply(scale, here[1]));
  const end = anchor + Math.ceil((known.terms.values.length - position) / stride);
  const exceptions =
    1 +
    b.values.slice(0, end).findLastIndex((value, i) => {
      const term = knownAt(i);
      return term === undefined || value !== Q.add(Q.multiply(scale, term), constant);
    });
  if (exceptions > (transform.reach === undefined ? 0 : MAX_EXCEPTIONS)) return [];

  const step = BigInt(stride);
  const shift = known.terms.offset + BigInt(position) - step * (b.offset + BigInt(anchor));
  const text: TermText = (variable, further = 0n, withConstant = true) =>
    combination([
      [scale, `${known.id}(${affine(variable, shift + step * further, step)})`],
      [withConstant ? constant : 0n, ""],
    ]);
  const start = Number(b.offset - terms.offset);
  const given = start + exceptions + (transform.reach ?? 0);
  const skipped = Math.abs(position - stride * anchor);
  const hasConstant = constant !== 0n && transform.reach !== 1;
  return [
    {
      forms: [definition(terms, given, transform.write(text, b.offset))],
      parameters: given + Number(scale !== 1n) + Number(hasConstant),
      choice:
        bitsOfName(known.id) +
        2 * Math.log2((1 + TRANSFORMS.indexOf(transform)) * stride) +
        Math.log2(1 + skipped) +
        bitsOf(scale) +
        (hasConstant ? bitsOf(constant) : 0),
      known,
      covered: Math.min(terms.values.length, start + end),
    },
  ];
}

/** The simplest match with each known sequence that has one, the simplest first. */
export function matchesOf(terms: Terms, all: Iterable<Known>): Match[] {
  const screen = new MatchScreen(terms);
  const order = (a: Match, b: Match) => b.covered - a.covered || lengthOf(a) - lengthOf(b);
  const matches = [...all].flatMap((known) =>
    screen
      .alignments(known.terms.values.map(Number))
      .flatMap((alignment) => matchAt(terms, known, alignment))
      .sort(order)
      .slice(0, 1),
  );
  return matches.sort(order);
}

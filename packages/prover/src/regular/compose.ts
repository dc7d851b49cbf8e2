/** A regular function at a linear argument. */
import { floorDiv, floorMod, gcd } from "@seqcheck/exact";
import { type Algebra, only, type Regular, type State } from "./algebra.ts";
import { type Linear, weigh } from "./constraints.ts";
import { joinTracks } from "./letters.ts";

/** floor(x / base^delay), or with a `divisor`, floor(x / base^delay / the power of the base on that track). */
export interface Argument {
  /** Its denominator is prime to the base. */
  readonly x: Linear;
  readonly delay: number;
  readonly divisor?: number;
}

/** The number on track 0, plus a constant. */
export const shiftedBy = (shift: bigint): Argument => ({
  x: { tracks: [0], weights: [1n], shift, denominator: 1n },
  delay: 0,
});

const nameOf = ({ x, delay, divisor }: Argument): string =>
  `${x.tracks} ${x.weights} ${x.shift} ${x.denominator} ${delay} ${divisor}`;

const PLAIN = /* @__PURE__ */ nameOf(/* @__PURE__ */ shiftedBy(0n));

/** The same number, with the factors that its denominator shares with the base turned into a delay. */
export function toArgument(radix: bigint, x: Linear, divisor?: number): Argument {
  let { denominator } = x;
  let [factor, delay] = [1n, 0];
  for (let common = gcd(denominator, radix); common > 1n; common = gcd(denominator, radix)) {
    denominator /= common;
    factor *= radix / common;
    delay++;
  }
  const weights = x.weights.map((weight) => weight * factor);
  return { x: { tracks: x.tracks, weights, shift: x.shift * factor, denominator }, delay, divisor };
}

/**
 * f(argument), for f on track 0, wherever the argument is a natural number. A transducer with a carry
 * produces the argument's digits, drops the first `delay` of them, and feeds the others to f.
 * Elsewhere the result is some other value of f, so it keeps the flags of f.
 */
export function compose(algebra: Algebra, f: Regular, argument: Argument): Regular {
  const { radix } = algebra.alphabet;
  let [rest, { x }] = [f, argument];
  // Digits that no variable affects are read at once: f(2^40*n) would otherwise need 2^40 carries.
  const isExact = argument.delay === 0 && argument.divisor === undefined && x.denominator === 1n;
  while (isExact && x.tracks.length > 0 && x.weights.every((weight) => weight % radix === 0n)) {
    rest = algebra.section(rest, Number(floorMod(x.shift, radix)));
    x = { ...x, weights: x.weights.map((weight) => weight / radix), shift: floorDiv(x.shift, radix) };
  }
  return transduce(algebra, rest, { ...argument, x });
}

function transduce(algebra: Algebra, f: Regular, argument: Argument): Regular {
  const { alphabet } = algebra;
  const { radix } = alphabet;
  const { x, delay, divisor } = argument;
  const name = nameOf(argument);
  if (name === PLAIN) return f;
  const atZero = (inner: State) => {
    const value = floorDiv(x.shift, radix ** BigInt(delay));
    const isNatural = divisor === undefined && value >= 0n && value % x.denominator === 0n;
    return algebra.valueAt(only(inner), isNatural ? value / x.denominator : 0n);
  };
  const section = (inner: State, letter: number) => {
    const total = x.shift + weigh(alphabet, x, letter);
    const carrying = (amount: bigint) => ({ ...x, shift: floorDiv(amount, radix) });
    if (divisor !== undefined && alphabet.digit(letter, divisor) === 0) {
      return compose(algebra, only(inner), { ...argument, x: carrying(total) });
    }
    if (delay > 0) return compose(algebra, only(inner), { x: carrying(total), delay: delay - 1 });
    let digit = 0n;
    while (floorMod(total - digit * x.denominator, radix) !== 0n) digit++;
    return compose(algebra, algebra.sectionOf(inner, Number(digit)), {
      x: carrying(total - digit * x.denominator),
      delay,
    });
  };
  return algebra.map(f, (inner) =>
    only(
      inner === algebra.one
        ? inner
        : algebra.state(`${inner.id} of ${name}`, () => ({
            tracks: joinTracks(x.tracks, divisor === undefined ? [] : [divisor]),
            indicator: inner.indicator,
            integral: inner.integral,
            atZero: () => atZero(inner),
            section: (letter) => section(inner, letter),
          })),
    ),
  );
}

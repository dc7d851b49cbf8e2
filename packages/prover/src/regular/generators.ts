/** The regular functions from which all others are built. */
import { Q, type Rational } from "@seqcheck/exact";
import type { Recurrence } from "../recurrent/minimal.ts";
import { type Algebra, only, type Regular, type State, ZERO } from "./algebra.ts";
import { type Automaton, follow, verdictFrom } from "./automaton.ts";

/** The number on a track. */
export function identity(algebra: Algebra, track: number): Regular {
  const { alphabet } = algebra;
  const state: State = algebra.state(`number ${track}`, () => ({
    tracks: [track],
    integral: true,
    atZero: () => 0n,
    section: (letter) =>
      algebra.addMultiple(
        algebra.constant(BigInt(alphabet.digit(letter, track))),
        only(state),
        alphabet.radix,
      ),
  }));
  return only(state);
}

/** A function of j, by its value at j = 0 and by j -> f(j + 1). */
interface Unfolding {
  readonly first: Rational;
  readonly integral: boolean;
  shifted(): Regular;
}

/** That function on a track that holds base^j. */
function ofExponent(
  algebra: Algebra,
  key: string,
  track: number,
  { first, integral, shifted }: Unfolding,
): Regular {
  return only(
    algebra.state(`${key} at ${track}`, () => ({
      tracks: [track],
      integral,
      atZero: () => 0n,
      section: (letter) => (letter === 0 ? shifted() : algebra.constant(first)),
    })),
  );
}

/** j^degree * rate^j, on a track that holds base^j. */
export function exponentialOn(algebra: Algebra, track: number, degree: number, rate: Rational): Regular {
  if (degree === 0 && rate === 1n) return algebra.constant(1n);
  const shifted = () => {
    const terms: [Regular, Rational][] = [];
    let binomial = 1n;
    for (let i = 0; i <= degree; i++) {
      terms.push([exponentialOn(algebra, track, i, rate), Q.multiply(rate, binomial)]);
      binomial = (binomial * BigInt(degree - i)) / BigInt(i + 1);
    }
    return algebra.combine(terms);
  };
  const first = degree === 0 ? 1n : 0n;
  return ofExponent(algebra, `${degree} ${rate}`, track, {
    first,
    integral: typeof rate === "bigint",
    shifted,
  });
}

/** u(j), on a track that holds base^j. */
export function recurrentOn(algebra: Algebra, track: number, { coefficients, initial }: Recurrence): Regular {
  const name = `recurrence ${coefficients} from ${initial}`;
  const integral = [...coefficients, ...initial].every((x) => typeof x === "bigint");
  const from = (j: number): Regular => {
    const first = initial[j];
    if (first === undefined) return algebra.combine(coefficients.map((c, i) => [from(j - 1 - i), c]));
    return ofExponent(algebra, `${name} + ${j}`, track, { first, integral, shifted: () => from(j + 1) });
  };
  return from(0);
}

/** 1 on a set, 0 elsewhere. The automaton is minimal. */
export function indicator(algebra: Algebra, set: Automaton, state = 0): Regular {
  const verdict = verdictFrom(set, state);
  if (verdict !== undefined) return algebra.constant(verdict ? 1n : 0n);
  return only(
    algebra.state(`set ${algebra.alphabet.context.idOf(set)} ${state}`, () => ({
      tracks: set.tracks,
      indicator: true,
      integral: true,
      atZero: () => (set.outputs[state] ? 1n : 0n),
      section: (letter) => indicator(algebra, set, follow(set, state, letter)),
    })),
  );
}

/** 1 where track 0 holds n, 0 elsewhere. */
export function impulse(algebra: Algebra, n: bigint): Regular {
  const { radix } = algebra.alphabet;
  return only(
    algebra.state(`impulse ${n}`, () => ({
      tracks: [0],
      indicator: true,
      integral: true,
      atZero: () => (n === 0n ? 1n : 0n),
      section: (letter) => (BigInt(letter) === n % radix ? impulse(algebra, n / radix) : ZERO),
    })),
  );
}

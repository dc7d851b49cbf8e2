/** Automata for linear inequalities. */
import { floorDiv, lcm, Q } from "@seqcheck/exact";
import type { Affine } from "../common/closed.ts";
import { type Automaton, explore } from "./automaton.ts";
import type { Alphabet, Tracks } from "./letters.ts";

/** (shift + the sum of weights[i] * x[tracks[i]]) / denominator, all in integers. */
export interface Linear {
  readonly tracks: Tracks;
  readonly weights: readonly bigint[];
  readonly shift: bigint;
  readonly denominator: bigint;
}

export function toLinear({ slopes, shift }: Affine): Linear {
  const denominator = [shift, ...slopes.values()].map(Q.denominator).reduce(lcm);
  const whole = (x: Q.Rational = 0n) => Q.numerator(Q.multiply(x, denominator));
  const tracks = [...slopes.keys()].sort((a, b) => a - b);
  return {
    tracks,
    weights: tracks.map((track) => whole(slopes.get(track))),
    shift: whole(shift),
    denominator,
  };
}

/** What one letter adds to the numerator. */
export function weigh(alphabet: Alphabet, { tracks, weights }: Linear, letter: number): bigint {
  let total = 0n;
  for (const [i, track] of tracks.entries())
    total += (weights[i] ?? 0n) * BigInt(alphabet.digit(letter, track));
  return total;
}

/** Where x < 0, its variables being the numbers on the tracks. The state is the carry. */
export const negativeInNumbers = (alphabet: Alphabet, x: Linear): Automaton =>
  explore(alphabet, x.tracks, {
    start: x.shift,
    key: (carry) => carry,
    step: (carry, letter) => floorDiv(carry + weigh(alphabet, x, letter), alphabet.radix),
    output: (carry) => carry < 0n,
  });

/**
 * Where x < 0, its variables being the exponents of the powers of the base on the tracks.
 * It is finite if the weights have one sign, or are w and -w.
 */
export function negativeInExponents(alphabet: Alphabet, { tracks, weights, shift }: Linear): Automaton {
  // Each exponent counts the letters before its track's only 1; `waiting` lists those still counting.
  return explore(alphabet, tracks, {
    start: { waiting: weights.map((_, i) => i), total: shift },
    key: ({ waiting, total }) => `${waiting}:${total}`,
    step(state, letter) {
      const waiting = state.waiting.filter((i) => alphabet.digit(letter, tracks[i] ?? 0) === 0);
      const rest = waiting.map((i) => weights[i] ?? 0n);
      const total = rest.reduce((a, b) => a + b, state.total);
      if (total >= 0n && rest.every((weight) => weight > 0n)) return { waiting, total: 0n };
      if (total < 0n && rest.every((weight) => weight < 0n)) return { waiting, total: -1n };
      return { waiting, total };
    },
    output: ({ waiting, total }) => waiting.length === 0 && total < 0n,
  });
}

/** Where the track holds a power of base^step. The state counts the zeros before its only 1. */
export const powersOn = (alphabet: Alphabet, track: number, step: number): Automaton =>
  explore<number | "found" | "failed", boolean>(alphabet, [track], {
    start: 0,
    key: (state) => state,
    step(state, letter) {
      const digit = alphabet.digit(letter, track);
      if (digit === 0) return typeof state === "number" ? (state + 1) % step : state;
      return digit === 1 && state === 0 ? "found" : "failed";
    },
    output: (state) => state === "found",
  });

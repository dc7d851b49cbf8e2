/**
 * Several natural numbers are read together, least significant digits first, each on its own track.
 * A letter holds one digit of each: that of track t is its digit of weight base^t.
 */
import type { Context } from "../common/context.ts";
import { outside } from "../common/outside.ts";

/** In increasing order. */
export type Tracks = readonly number[];

const MAX_LETTERS = 1024;

export const joinTracks = (x: Tracks, y: Tracks): Tracks => [...new Set([...x, ...y])].sort((a, b) => a - b);

export class Alphabet {
  readonly radix: bigint;
  private readonly lettersByTracks = new Map<string, readonly number[]>();

  constructor(
    readonly base: number,
    readonly context: Context,
  ) {
    this.radix = BigInt(base);
  }

  digit(letter: number, track: number): number {
    return Math.floor(letter / this.base ** track) % this.base;
  }

  /** The letter with 0 on every other track. */
  restrict(letter: number, tracks: Tracks): number {
    let restricted = 0;
    for (const track of tracks) restricted += this.digit(letter, track) * this.base ** track;
    return restricted;
  }

  /** The position of a letter's restriction in `letters(tracks)`. */
  rank(letter: number, tracks: Tracks): number {
    let rank = 0;
    for (const track of tracks) rank = rank * this.base + this.digit(letter, track);
    return rank;
  }

  /** Every letter on these tracks: 0 first, and in lexicographic order. */
  letters(tracks: Tracks): readonly number[] {
    let letters = this.lettersByTracks.get(tracks.join());
    if (letters) return letters;
    if (this.base ** tracks.length > MAX_LETTERS || this.base ** (tracks.at(-1) ?? 0) > 2 ** 40) {
      outside("too many variables and logarithms at once");
    }
    letters = [0];
    for (const track of tracks) {
      letters = letters.flatMap((letter) =>
        Array.from({ length: this.base }, (_, digit) => letter + digit * this.base ** track),
      );
    }
    this.lettersByTracks.set(tracks.join(), letters);
    return letters;
  }

  /** The numbers, by track, that a word spells. */
  spell(word: readonly number[], tracks: Tracks): bigint[] {
    const point: bigint[] = [];
    for (const track of tracks) {
      point[track] = word.reduceRight(
        (high, letter) => high * this.radix + BigInt(this.digit(letter, track)),
        0n,
      );
    }
    return point;
  }
}

/** Decides whether a regular function is 0 everywhere. */
import type { Rational } from "@seqcheck/exact";
import { outside } from "../common/outside.ts";
import type { Algebra, Regular, State } from "./algebra.ts";
import type { Tracks } from "./letters.ts";

export type ZeroTest =
  /** So many sections, at words of at most so many digits, span all the others, and each is 0 at 0. */
  | { readonly vanishes: true; readonly dimension: number; readonly digits: number }
  /** The shortest word at which it is not 0, and the least such from its last letter. */
  | { readonly vanishes: false; readonly word: readonly number[] };

interface Row {
  readonly depth: number;
  /** The section at a word of that length, less a combination of the rows before. */
  readonly vector: Regular;
}

const MAX_DIMENSION = 1500;

/** Searches the sections breadth first, and follows only those outside the span of the earlier ones. */
export function testZero(algebra: Algebra, f: Regular, tracks: Tracks): ZeroTest {
  const letters = algebra.alphabet.letters(tracks);
  const span = algebra.span();
  const rows: Row[] = [];
  const admit = (x: Regular, depth: number): boolean => {
    const vector = span.extend(x);
    if (!vector) return true;
    if (algebra.evaluate(vector) !== 0n) return false;
    if (rows.length === MAX_DIMENSION) outside(`a representation of dimension above ${MAX_DIMENSION}`);
    rows.push({ vector, depth });
    return true;
  };
  if (!admit(f, 0)) return { vanishes: false, word: [] };
  for (const { vector, depth } of rows) {
    for (const letter of letters) {
      if (admit(algebra.section(vector, letter), depth + 1)) continue;
      return { vanishes: false, word: leastWord(algebra, rows, letters, depth + 1) };
    }
  }
  return { vanishes: true, dimension: rows.length, digits: rows.at(-1)?.depth ?? 0 };
}

/**
 * Fixes the letters from the most significant down. Some j lower letters complete them to a word at which
 * the function is not 0 exactly if one of the rows of depth j is not 0 at them, as no shorter word is one.
 */
function leastWord(
  algebra: Algebra,
  rows: readonly Row[],
  letters: readonly number[],
  length: number,
): number[] {
  const word: number[] = [];
  let valueAtWord: ((state: State) => Rational) | undefined;
  for (let depth = length - 1; depth >= 0; depth--) {
    const layer = rows.filter((row) => row.depth === depth);
    const above = valueAtWord;
    const letter = letters.find((candidate) => {
      valueAtWord = remembered((state) => algebra.evaluate(algebra.sectionOf(state, candidate), above));
      return layer.some(({ vector }) => algebra.evaluate(vector, valueAtWord) !== 0n);
    });
    word.unshift(letter ?? 0);
  }
  return word;
}

function remembered(compute: (state: State) => Rational): (state: State) => Rational {
  const values = new Map<State, Rational>();
  return (state) => {
    const value = values.get(state) ?? compute(state);
    values.set(state, value);
    return value;
  };
}

/**
 * Finds where a sequence may run parallel to a target. Scaling and adding a constant keep the places where a
 * sequence changes, and the ratios of its changes. So a few changes in a row are hashed, and looked up among those
 * that start the targets. It is all in doubles, since a bulk file has some 20 million terms.
 */
import type { Terms } from "@seqcheck/exact";
import { differences } from "../fit/index.ts";
import { TRANSFORMS, type Transform } from "./transforms.ts";

export interface Target {
  readonly transform: Transform;
  readonly terms: Terms;
  readonly numbers: readonly number[];
  /** The position of the first change that was hashed: the term there differs from the next. */
  readonly anchor: number;
}

/** The target's term at `anchor + i` goes with the sequence's at `position + stride*i`. */
export interface Alignment {
  readonly target: Target;
  readonly position: number;
  readonly stride: number;
}

/** Transforms take quadratic time. The formula is run on the rest of the terms. */
const MAX_TERMS = 200;
/** So many of a target's first terms may be exceptions, or come before the known sequence starts. */
export const MAX_EXCEPTIONS = 3;
/** A sequence that ends sooner than this after the anchor, and before the target does, shows too little. */
const LEAST_OVERLAP = 12;
/** A periodic sequence aligns again and again. */
const MAX_ALIGNMENTS = 20;
const TABLE_BITS = 12;
const TOLERANCE = 1e-9;

const single = new Float32Array(1);
const bitsOfSingle = new Int32Array(single.buffer);

/** Calls `visit` with the hash of each four changes in a row, and the position of the first. */
function hashChanges(
  values: ArrayLike<number>,
  start: number,
  stride: number,
  visit: (hash: number, position: number) => void,
): void {
  let [first, second, third] = [0, 0, 0];
  let [i, j, k] = [0, 0, 0];
  for (let l = start; l + stride < values.length; l += stride) {
    const change = (values[l + stride] as number) - (values[l] as number);
    if (change === 0) continue;
    if (first !== 0) {
      // Rounding to single precision hides the errors of terms beyond 2^53.
      single[0] =
        (second * Math.E + third * Math.PI + change * Math.LN10) / first +
        (j + 3 * k + 7 * l - 11 * i) / stride;
      visit(Math.imul(bitsOfSingle[0] as number, 0x9e3779b1) >>> (32 - TABLE_BITS), i);
    }
    first = second;
    second = third;
    third = change;
    i = j;
    j = k;
    k = l;
  }
}

/** As far as both go. */
function isParallel(
  { numbers, anchor }: Target,
  values: ArrayLike<number>,
  position: number,
  stride: number,
) {
  if (values.length - position <= stride * (Math.min(LEAST_OVERLAP, numbers.length - anchor) - 1))
    return false;
  const [x, y] = [numbers[anchor] as number, values[position] as number];
  const scale = ((numbers[anchor + 1] as number) - x) / ((values[position + stride] as number) - y);
  for (
    let i = anchor + 2, j = position + 2 * stride;
    i < numbers.length && j < values.length;
    i++, j += stride
  ) {
    const wanted = (numbers[i] as number) - x;
    if (Math.abs(wanted - scale * ((values[j] as number) - y)) > TOLERANCE * Math.abs(wanted)) return false;
  }
  return true;
}

const [COMMA, MINUS, ZERO] = [",", "-", "0"].map((character) => character.charCodeAt(0)) as [
  number,
  number,
  number,
];

/** A line is parallel to every run of equal steps, and is guessed as a polynomial. */
function isLinear(terms: Terms): boolean {
  const bends = differences(differences(terms)).values;
  return !bends.slice(Math.min(MAX_EXCEPTIONS, bends.length - 2)).some(Boolean);
}

export class MatchScreen {
  private readonly table: (Target[] | undefined)[] = Array.from({ length: 1 << TABLE_BITS });
  private buffer = new Float64Array(0);

  constructor({ offset, values }: Terms) {
    for (const transform of TRANSFORMS) {
      const terms = transform.undo({ offset, values: values.slice(0, MAX_TERMS) });
      if (!terms || isLinear(terms)) continue;
      const numbers = terms.values.map(Number);
      const windows: [hash: number, anchor: number][] = [];
      hashChanges(numbers, 0, 1, (hash, position) => windows.push([hash, position]));
      const [hash, anchor] =
        windows.find(([, position]) => position >= MAX_EXCEPTIONS) ?? windows.at(-1) ?? [];
      if (hash !== undefined && anchor !== undefined)
        this.table[hash] = [...(this.table[hash] ?? []), { transform, terms, numbers, anchor }];
    }
  }

  /** With all of a sequence's terms, or with every other. */
  alignments(values: ArrayLike<number>): Alignment[] {
    const found: Alignment[] = [];
    for (let stride = 1; stride <= 2; stride++)
      for (let start = 0; start < stride; start++)
        hashChanges(values, start, stride, (hash, position) => {
          const targets = this.table[hash];
          if (!targets) return;
          for (const target of targets)
            if (found.length < MAX_ALIGNMENTS && isParallel(target, values, position, stride))
              found.push({ target, position, stride });
        });
    return found;
  }

  admits({ values }: Terms): boolean {
    return this.alignments(values.map(Number)).length > 0;
  }

  /** The same for terms as a bulk file has them: `,0,1,1,2,`. */
  admitsList(list: string): boolean {
    if (this.buffer.length < list.length) this.buffer = new Float64Array(2 * list.length);
    let [count, value, sign] = [0, 0, 1];
    for (let i = 1; i < list.length; i++) {
      const code = list.charCodeAt(i);
      if (code === MINUS) sign = -1;
      else if (code !== COMMA) value = 10 * value + (code - ZERO);
      else {
        this.buffer[count++] = sign * value;
        value = 0;
        sign = 1;
      }
    }
    return this.alignments(this.buffer.subarray(0, count)).length > 0;
  }
}

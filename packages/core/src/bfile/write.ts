/** Strict b-files, made a piece at a time so that their length costs no memory. */
import type { Terms } from "../terms.ts";
import { ByteBuffer, LF, MINUS, SPACE, ZERO } from "./bytes.ts";

/** The OEIS advises against longer terms. */
export const ADVISED_DIGITS = 1000;

export const digitsOf = (integer: string): number => integer.length - Number(integer.startsWith("-"));

const PIECE_BYTES = 2 ** 16;
/** Two safe integers with their signs, a space and a line end. */
const LONGEST_SMALL_LINE = 36;

/** Where a b-file's terms come from. Indices are asked for in ascending order. */
export interface TermSource {
  exact(n: bigint): bigint;
  /** The term at a safe integer, or NaN to have `exact` asked instead. */
  readonly small?: (n: number) => number;
}

/** Writes 0 ≤ n < 2^31 as exactly `count` digits, and returns where they end. */
function putDigits(bytes: Uint8Array, at: number, n: number, count: number): number {
  let rest = n | 0;
  for (let place = at + count - 1; place >= at; place--) {
    const tens = (rest / 10) | 0;
    bytes[place] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return at + count;
}

/** For 0 ≤ n < 10^9. */
function digitCount(n: number): number {
  if (n < 1e4) return n < 100 ? (n < 10 ? 1 : 2) : n < 1e3 ? 3 : 4;
  if (n < 1e7) return n < 1e5 ? 5 : n < 1e6 ? 6 : 7;
  return n < 1e8 ? 8 : 9;
}

/** Writes a safe integer, and returns where it ends. Several times faster than going through a string. */
function putInteger(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  if (value < 0) bytes[at++] = MINUS;
  const n = Math.abs(value);
  if (n < 1e9) return putDigits(bytes, at, n, digitCount(n));
  const high = Math.floor(n / 1e9);
  return putDigits(bytes, putDigits(bytes, at, high, digitCount(high)), n - 1e9 * high, 9);
}

/** Writes lines until the piece is full or a term is not small, and returns the next index. */
function putSmallLines(buffer: ByteBuffer, small: (n: number) => number, from: number, to: number): number {
  const { bytes } = buffer;
  let at = buffer.length;
  let n = from;
  for (; n <= to && at < PIECE_BYTES; n++) {
    const value = small(n);
    if (Number.isNaN(value)) break;
    at = putInteger(bytes, at, n);
    bytes[at++] = SPACE;
    at = putInteger(bytes, at, value);
    bytes[at++] = LF;
  }
  buffer.length = at;
  return n;
}

/** The lines for `from` to `to`, in pieces. They end early before a long term that is not to be kept. */
export function* bfilePieces(
  source: TermSource,
  from: bigint,
  to: bigint,
  keepLongTerm: (index: bigint) => boolean,
): Generator<Uint8Array> {
  const buffer = new ByteBuffer();
  buffer.reserve(PIECE_BYTES + LONGEST_SMALL_LINE);
  const lastSmall = Math.min(Number(to), Number.MAX_SAFE_INTEGER);
  for (let n = from; n <= to; ) {
    if (source.small && Number.isSafeInteger(Number(n))) {
      n = BigInt(putSmallLines(buffer, source.small, Number(n), lastSmall));
    }
    if (buffer.length >= PIECE_BYTES) {
      yield buffer.take();
    } else if (n <= to) {
      const term = String(source.exact(n));
      if (digitsOf(term) > ADVISED_DIGITS && !keepLongTerm(n)) break;
      buffer.ascii(`${n++} ${term}\n`);
    }
  }
  if (buffer.length > 0) yield buffer.take();
}

/** The strict b-file of these terms. */
export const writeBfile = ({ offset, values }: Terms): string =>
  values.map((value, i) => `${offset + BigInt(i)} ${value}\n`).join("");

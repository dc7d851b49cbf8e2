/** Strict b-files, made a piece at a time so that their length costs no memory. */
import type { Terms } from "../terms.ts";
import { ByteBuffer, LF, SPACE } from "./bytes.ts";
import { putInteger } from "./decimal.ts";

/** The OEIS advises against longer terms. */
export const ADVISED_DIGITS = 1000;

export const digitsOf = (integer: string): number => integer.length - Number(integer.startsWith("-"));

const PIECE_BYTES = 2 ** 16;
/** Two safe integers with their signs, a space, a line end, and what `putInteger` may spill. */
const LONGEST_SMALL_LINE = 40;

/** Where a b-file's terms come from. Indices are asked for in ascending order. */
export interface TermSource {
  exact(n: bigint): bigint;
  /** The term at a safe integer, or NaN to have `exact` asked instead. */
  readonly small?: (n: number) => number;
}

/** Writes lines until the piece is full or a term is not small, and returns the next index. */
function putSmallLines(buffer: ByteBuffer, small: (n: number) => number, from: number, to: number): number {
  const { view } = buffer;
  let at = buffer.length;
  let n = from;
  for (; n <= to && at < PIECE_BYTES; n++) {
    const value = small(n);
    if (Number.isNaN(value)) break;
    at = putInteger(view, at, n);
    view.setUint8(at++, SPACE);
    at = putInteger(view, at, value);
    view.setUint8(at++, LF);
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

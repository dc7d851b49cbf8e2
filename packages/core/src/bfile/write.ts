/** Strict b-files, made a piece at a time so that their length costs no memory. */
import { min, type Terms } from "@seqcheck/exact";
import { ByteBuffer, LF, SPACE } from "./bytes.ts";
import { putInteger } from "./decimal.ts";

/** The OEIS advises against longer terms. */
export const ADVISED_DIGITS = 1000;

export const digitsOf = (integer: string): number => integer.length - Number(integer.startsWith("-"));

const PIECE_LINES = 4096n;
/** Where terms are slow, pieces are short: a reader, a display of progress and Ctrl-C all wait for the next. */
const PIECE_MILLISECONDS = 50;
/** Two safe integers with their signs, a space, a line end, and what `putInteger` may spill. */
const LONGEST_SMALL_LINE = 40;

/** Where a b-file's terms come from. Indices are asked for in ascending order. */
export interface TermSource {
  /** Nothing if the file is to end before this term. */
  exact(n: bigint): bigint | undefined;
  /** The term at a safe integer, or NaN to have `exact` asked instead. */
  readonly small?: (n: number) => number;
}

/** Writes lines until a term is not small, and returns the next index. */
function putSmallLines(buffer: ByteBuffer, small: (n: number) => number, from: number, to: number): number {
  buffer.reserve((to - from + 1) * LONGEST_SMALL_LINE);
  const { view } = buffer;
  let at = buffer.length;
  let n = from;
  for (; n <= to; n++) {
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

/** Asked at each term of over `ADVISED_DIGITS`; the file ends before the first that is not kept. */
type KeepLongTerm = (index: bigint) => boolean;

/** Writes until `to`, or until the time is `due`. Returns the next index, or nothing if the file has ended. */
function putLines(
  buffer: ByteBuffer,
  source: TermSource,
  [from, to]: readonly [bigint, bigint],
  keep: KeepLongTerm,
  due: number,
): bigint | undefined {
  const lastSmall = Math.min(Number(to), Number.MAX_SAFE_INTEGER);
  let n = from;
  do {
    if (source.small && Number.isSafeInteger(Number(n))) {
      n = BigInt(putSmallLines(buffer, source.small, Number(n), lastSmall));
      if (n > to) break;
    }
    const term = source.exact(n)?.toString();
    if (term === undefined || (digitsOf(term) > ADVISED_DIGITS && !keep(n))) return undefined;
    buffer.ascii(`${n++} ${term}\n`);
  } while (n <= to && Date.now() <= due);
  return n;
}

/** The lines for `from` to `to`, in pieces of whole lines. Those before an error are given before it is thrown. */
export function* bfilePieces(
  source: TermSource,
  from: bigint,
  to: bigint,
  keep: KeepLongTerm,
): Generator<Uint8Array> {
  const buffer = new ByteBuffer();
  for (let n: bigint | undefined = from, lines = 1n; n !== undefined && n <= to; ) {
    const due = Date.now() + PIECE_MILLISECONDS;
    try {
      n = putLines(buffer, source, [n, min(n + lines - 1n, to)], keep, due);
      if (Date.now() > due) lines -= lines / 2n;
      else if (lines < PIECE_LINES) lines *= 2n;
    } finally {
      if (buffer.length > 0) yield buffer.take();
    }
  }
}

/** The strict b-file of these terms. */
export const writeBfile = ({ offset, values }: Terms): string =>
  values.map((value, i) => `${offset + BigInt(i)} ${value}\n`).join("");

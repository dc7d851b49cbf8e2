/** Safe integers in decimal, four digits at a time. Several times faster than going through strings. */
import { MINUS, ZERO } from "./bytes.ts";

const GROUP = 10_000;

const pair = (n: number): number => (ZERO + Math.floor(n / 10)) | ((ZERO + (n % 10)) << 8);

/** The characters of 0000 to 9999, with the first in the lowest byte. */
const CHARACTERS = /* @__PURE__ */ new Int32Array(GROUP).map(
  (_, n) => pair(Math.floor(n / 100)) | (pair(n % 100) << 16),
);

function putFirstGroup(view: DataView, at: number, n: number): number {
  const length = n < 100 ? (n < 10 ? 1 : 2) : n < 1000 ? 3 : 4;
  view.setInt32(at, (CHARACTERS[n] as number) >> (32 - 8 * length), true);
  return at + length;
}

function putGroup(view: DataView, at: number, n: number): number {
  view.setInt32(at, CHARACTERS[n] as number, true);
  return at + 4;
}

/** For 0 ≤ n < 10^8, which keeps the arithmetic in 32 bits. */
function putShort(view: DataView, at: number, n: number): number {
  if (n < GROUP) return putFirstGroup(view, at, n);
  return putGroup(view, putFirstGroup(view, at, (n / GROUP) | 0), n % GROUP);
}

/** Returns where the integer ends. Up to three bytes after that are overwritten. */
export function putInteger(view: DataView, start: number, value: number): number {
  let at = start;
  if (value < 0) view.setUint8(at++, MINUS);
  const n = Math.abs(value);
  if (n < 1e8) return putShort(view, at, n | 0);
  const high = Math.floor(n / 1e8);
  const low = (n - 1e8 * high) | 0;
  at = putGroup(view, putShort(view, at, high | 0), (low / GROUP) | 0);
  return putGroup(view, at, low % GROUP);
}

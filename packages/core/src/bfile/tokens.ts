/** Reading a line as bytes, which spares the time of making strings. */
import { MINUS, SPACE, TAB, ZERO } from "./bytes.ts";

const isBlank = (byte = 0): boolean => byte === SPACE || byte === TAB;
const isDigit = (byte = 0): boolean => (byte - ZERO) >>> 0 <= 9;

export function skipBlanks(bytes: Uint8Array, start: number): number {
  let at = start;
  while (isBlank(bytes[at])) at++;
  return at;
}

/** Where the integer that starts here ends; -1 if there is none, or it has a leading zero or is -0. */
export function skipStrictInteger(bytes: Uint8Array, start: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let at = first;
  while (isDigit(bytes[at])) at++;
  return at === first || (bytes[first] === ZERO && at > start + 1) ? -1 : at;
}

/** For the bytes of a safe integer. */
export function integerAt(bytes: Uint8Array, start: number, end: number): number {
  const isNegative = bytes[start] === MINUS;
  let value = 0;
  for (let at = isNegative ? start + 1 : start; at < end; at++)
    value = 10 * value + (bytes[at] as number) - ZERO;
  return isNegative ? -value : value;
}

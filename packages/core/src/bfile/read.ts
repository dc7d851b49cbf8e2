import { InputError, type Place, type Terms } from "@seqcheck/exact";
import { isTitle, parseLine } from "./line.ts";
import { IndexOrder } from "./order.ts";

/** About the largest number that a formula may build. */
export const MAX_DIGITS = 5_000_000;

export const LINE_END = /\r\n|\r|\n/;

/** For the strict spelling of an integer. */
export function toBigInt(digits: string, place: Place): bigint {
  if (digits.length > MAX_DIGITS) throw new InputError(`a number has over ${MAX_DIGITS} digits`, place);
  return BigInt(digits);
}

/**
 * The terms of a b-file, strict or loose, or of a table of two columns; always in ascending order of index.
 * Nothing is guessed: a gap, a duplicate or a term that is not an exact integer is an `InputError` at its line.
 */
export function readBfile(text: string, { file }: { file?: string } = {}): Terms {
  const order = new IndexOrder();
  const values: bigint[] = [];
  let offset: bigint | undefined;
  for (const [i, content] of text.split(LINE_END).entries()) {
    const line = parseLine(content);
    const place = { file, line: i + 1, text: content };
    if (line.kind === "unreadable" && (order.started || !isTitle(content))) {
      throw new InputError(line.message, { ...place, column: line.column });
    }
    if (line.kind !== "term") continue;
    const index = toBigInt(line.index, place);
    const fault = order.follow(index);
    if (fault) throw new InputError(fault, place);
    if (offset === undefined || index < offset) offset = index;
    values.push(toBigInt(line.term, place));
  }
  if (offset === undefined) throw new InputError("the file holds no terms", { file });
  return { offset, values: order.step < 0 ? values.reverse() : values };
}

/** The checked way to the built-in sequences: a name, method or index that is wrong is an `InputError`. */
import { bitLength, exactIndex, type Index, InputError, MAX_BITS } from "@seqcheck/exact";
import { type Method, type Sequence, sequences } from "./registry.ts";

/** A `number` must be a safe integer. */

const names = (items: readonly { name: string }[]): string => items.map(({ name }) => name).join(", ");

/** By name, by alias, or by the A-number of an entry with the same indices. */
export function findSequence(name: string): Sequence {
  const entry = sequences.find(({ oeis }) => oeis?.id === name.toUpperCase());
  if (entry?.oeis?.shift) {
    throw new InputError(
      `${name} is built in with a shift: ${entry.name}(n) = ${name}(n+${entry.oeis.shift})`,
    );
  }
  const found = entry ?? sequences.find((sequence) => [sequence.name, ...sequence.aliases].includes(name));
  if (!found) throw new InputError(`unknown sequence "${name}"; the sequences are ${names(sequences)}`);
  return found;
}

export function findMethod({ name, methods }: Sequence, method = methods[0].name): Method {
  const found = methods.find((candidate) => candidate.name === method);
  if (!found) throw new InputError(`${name} has no method "${method}"; it has ${names(methods)}`);
  return found;
}

export const withinLimit = ({ limit }: Method, n: bigint): boolean =>
  "index" in limit ? n <= limit.index : bitLength(n) <= limit.bits;

export const describeLimit = ({ limit }: Method): string =>
  "index" in limit ? `n <= ${limit.index}` : `indices of at most ${limit.bits} bits`;

export function requireIndex(sequence: Sequence, method: Method, n: bigint): void {
  if (n < sequence.offset) throw new InputError(`${sequence.name} starts at index ${sequence.offset}`);
  if (withinLimit(method, n)) return;
  const other = sequence.methods.find((candidate) => withinLimit(candidate, n));
  const advice = other ? `; method ${other.name} reaches this index` : "";
  throw new InputError(
    `method ${method.name} of ${sequence.name} has the limit ${describeLimit(method)}${advice}`,
  );
}

/** One exact term of a built-in sequence. The triangle is read by rows. */
export function term(name: string, n: Index, methodName?: string): bigint {
  const sequence = findSequence(name);
  const method = findMethod(sequence, methodName);
  const index = exactIndex(n);
  requireIndex(sequence, method, index);
  return method.compute(index);
}

/** Where t(i, j) is when the triangle is read by rows, if it is in the triangle. For i < MAX_BITS. */
export const flatIndex = (i: bigint, j: bigint): bigint | undefined =>
  i >= 0n && j >= 1n && j <= 1n << i ? (1n << i) + j - 2n : undefined;

export const OUTSIDE_TRIANGLE = "t(i,j) needs i >= 0 and 1 <= j <= 2^i";

/** The triangle: t(i, j) = r(2^i + j - 2), for i ≥ 0 and 1 ≤ j ≤ 2^i. */
export function t(i: Index, j: Index, method?: string): bigint {
  if (exactIndex(i) >= MAX_BITS) throw new InputError(`t has the limit i < ${MAX_BITS}`);
  const n = flatIndex(exactIndex(i), exactIndex(j));
  if (n === undefined) throw new InputError(OUTSIDE_TRIANGLE);
  return term("t", n, method);
}

/** The most red nodes in a red-black tree on n keys whose root may be red. */
export const r = (n: Index, method?: string): bigint => term("r", n, method);
/** The most red nodes in a red-black tree on n keys whose root is black. */
export const rb = (n: Index, method?: string): bigint => term("rb", n, method);
/** The fewest red nodes in a red-black tree on n keys. */
export const s = (n: Index, method?: string): bigint => term("s", n, method);
/** ξ(i) = r(2^i - 1): A000975. */
export const xi = (i: Index): bigint => term("xi", i);
/** η(i) = A001045(i + 1). */
export const eta = (i: Index): bigint => term("eta", i);
/** The number of 1 bits of n: A000120. */
export const a = (n: Index): bigint => term("a", n);
/** The number of 1 bits of n at even places, the units being place 0: A139351. */
export const e = (n: Index): bigint => term("e", n);
/** The number of 1 bits of n at odd places: A139352. */
export const o = (n: Index): bigint => term("o", n);

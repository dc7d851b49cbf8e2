/** What every kind of formula comes to, and how its terms become those of a b-file. */
import { attemptValue, InputError, NoValue, showValue, type Value } from "@seqcheck/exact";
import type { TermSource } from "../bfile/write.ts";
import { type Allowance, HOPELESS } from "./allowance.ts";

/** The indices that will be asked for, in order. */
export interface Span {
  readonly from: bigint;
  readonly to: bigint;
  /** Nobody named the end: the terms may stop where they grow too long or too costly. */
  readonly isOpen: boolean;
  /** What one term may take. */
  readonly steps: number;
}

/** The terms of a span. */
export interface Reader {
  /** Throws `NoValue`. */
  term(n: bigint): Value;
  /** The same for a safe integer, with the allowance renewed here; or NaN to have `term` asked instead. */
  readonly small?: (n: number) => number;
}

/** Terms under the indices that a b-file gives them: those of a sequence, of a table read in order, or of a set. */
export interface Listing {
  offset(): bigint;
  /** What the formula calls the term at an index: `a(5)` or `T(2, 2)`. */
  label(n: bigint): string;
  read(span: Span): Reader;
  /** A better place to end than `to`, such as the end of a row. */
  roundedEnd?(from: bigint, to: bigint): bigint;
  /** Why the term at an index is hopeless, if a glance shows that. */
  hopelessAt?(n: bigint): NoValue | undefined;
  /** A term of a table, by its row and column. */
  cell?(n: bigint, k: bigint): Value;
}

/** In an open span, a term that takes longer than this, which is some seconds, ends the file. */
export const OPEN_STEPS = 300_000_000;

export const spanOf = (from: bigint, to: bigint, isOpen = false): Span => ({
  from,
  to,
  isOpen,
  steps: isOpen ? OPEN_STEPS : HOPELESS,
});

export const cannotCompute = (label: string, { message }: NoValue): InputError =>
  new InputError(`cannot compute ${label}: ${message}`);

/** A value that was computed under `allowance`, if it is fit to be given out as a term. */
export function certain(value: Value | NoValue, label: () => string, allowance: Allowance): bigint {
  if (value instanceof NoValue) throw cannotCompute(label(), value);
  allowance.vouch();
  if (typeof value !== "bigint") throw new InputError(`${label()} = ${showValue(value)} is not an integer`);
  return value;
}

export function sourceOf(listing: Listing, span: Span, allowance: Allowance): TermSource {
  const { term, small } = listing.read(span);
  let current: bigint | number = span.from;
  /** What stopped `small`, which is not worth meeting a second time. */
  let obstacle: NoValue | undefined;
  allowance.describe = () => `at index ${current}`;
  const exact = (n: bigint) => {
    current = n;
    allowance.renew(span.steps);
    const value = obstacle ?? attemptValue(() => term(n));
    const mayEnd = span.isOpen && n > span.from && value instanceof NoValue;
    if (!mayEnd || (value.obstacle !== "limit" && value.obstacle !== "missing"))
      return certain(value, () => listing.label(n), allowance);
    allowance.tell(`the terms end before ${listing.label(n)}: ${value.message}`);
    return undefined;
  };
  if (!small) return { exact };
  return {
    exact,
    small(n) {
      current = n;
      const value = small(n);
      obstacle = allowance.exhaustion;
      return allowance.isVouchedFor ? value : Number.NaN;
    },
  };
}

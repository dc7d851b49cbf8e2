import { attempt, attemptValue, InputError, NoValue, showValue, type Terms } from "@seqcheck/exact";
import { build, substitute } from "@seqcheck/formula";
import { ADVISED_DIGITS } from "../bfile/write.ts";
import { cellListing } from "../generate/cells.ts";
import { rowsOfLayout } from "../generate/rows.ts";
import { Allowance } from "../run/allowance.ts";
import type { Listing } from "../run/listing.ts";
import { SequenceListing } from "../run/sequence.ts";
import type { CollectionSequence } from "./types.ts";

/** About a second of work for all the terms together. */
const STEPS = 20_000_000;
const TOO_LONG = 10n ** BigInt(ADVISED_DIGITS);

/** A sequence of two arguments is read by rows. One that has no rows, or more arguments, has no listing. */
export function listingOf(
  { binding, offset, triangle }: CollectionSequence,
  allowance: Allowance,
): Listing | undefined {
  if (binding.arity === 1) return new SequenceListing(binding, allowance, offset);
  if (binding.arity > 2 || !triangle) return undefined;
  const { firstRow, firstColumn, length } = triangle;
  const lastColumn = build.plus(substitute(length, new Map([["i", build.variable("n")]])), firstColumn - 1n);
  const rows = rowsOfLayout({ shape: "irregular", firstRow, firstColumn, lastColumn }, allowance);
  return cellListing(binding, rows, allowance, offset);
}

/**
 * The first `count` terms. There are fewer where the data ends, or where computed terms grow too long or too costly.
 * Throws an `InputError` if the sequence is ill defined.
 */
export function collectionTerms(sequence: CollectionSequence, count: number): Terms {
  const { id, binding, offset, origin, line } = sequence;
  const isComputed = origin.kind === "formula" || origin.kind === "builtin";
  const allowance = new Allowance();
  const listing = listingOf(sequence, allowance);
  const values: bigint[] = [];
  if (!listing) return { offset, values };
  const to = offset + BigInt(Math.min(count, Number.MAX_SAFE_INTEGER)) - 1n;
  const reader = listing.read({ from: offset, to, isOpen: true, steps: STEPS });
  for (let n = offset; n <= to && (!isComputed || allowance.used <= STEPS); n++) {
    const label = () => id + listing.label(n).slice(binding.name.length);
    allowance.renew(STEPS);
    const value = attemptValue(() => reader.term(n));
    if (value instanceof NoValue) {
      if (values.length > 0 && ["limit", "missing", "outside"].includes(value.obstacle)) break;
      const mayStartLater = values.length === 0 && ["outside", "undefined"].includes(value.obstacle);
      const advice = mayStartLater ? '; if the sequence starts later, give its "offset"' : "";
      throw new InputError(`${label()} has no value: ${value.message}${advice}`, { line });
    }
    if (typeof value !== "bigint")
      throw new InputError(`${label()} is ${showValue(value)}, not an integer`, { line });
    attempt(
      () => allowance.vouch(),
      ({ message }): never => {
        throw new InputError(`${id}: ${message}`, { line });
      },
    );
    if (isComputed && values.length > 0 && (value >= TOO_LONG || value <= -TOO_LONG)) break;
    values.push(value);
  }
  return { offset, values };
}

/** The terms of a typed formula: one, some, or a b-file of them. */
import { attemptValue, exactIndex, type Index, InputError } from "@seqcheck/exact";
import { type BfileOptions, DEFAULT_SPAN, generate } from "../bfile/generate.ts";
import type { CheckOptions } from "../check/options.ts";
import { typedScope } from "../check/scopes.ts";
import { Allowance, HOPELESS, type Listener } from "../run/allowance.ts";
import { cannotCompute, certain, type Listing, type Span, sourceOf, spanOf } from "../run/listing.ts";
import { formulaListing, type TableOrder } from "./source.ts";

export type NameOptions = Pick<CheckOptions, "definitions" | "library" | "builtins">;

export interface GenerateOptions extends NameOptions, Listener {
  /** How a table is listed; by rows unless this or the formula says. */
  readonly by?: TableOrder;
}

function open(text: string, options: GenerateOptions): [Listing, Allowance] {
  const { definitions, library, builtins, by } = options;
  const allowance = new Allowance(options);
  return [formulaListing(text, typedScope({ definitions, library, builtins }), allowance, by), allowance];
}

/** The span that the options ask for, or the usual one. */
export function askedSpan(listing: Listing, options: BfileOptions): Span {
  const from = exactIndex(options.from ?? listing.offset());
  if (options.to !== undefined) return spanOf(from, exactIndex(options.to));
  const usual = from + DEFAULT_SPAN;
  return spanOf(from, listing.roundedEnd?.(from, usual) ?? usual, true);
}

/** Refuses at once a range whose last term is plainly hopeless. */
export function requireHope(listing: Listing, { from, to, isOpen }: Span): void {
  const hopeless = !isOpen && to > from && listing.hopelessAt?.(to);
  if (hopeless) throw cannotCompute(listing.label(to), hopeless);
}

export function listingBfile(
  listing: Listing,
  allowance: Allowance,
  options: BfileOptions,
): Iterable<Uint8Array> {
  const span = askedSpan(listing, options);
  requireHope(listing, span);
  return generate(sourceOf(listing, span, allowance), span.from, span.to, options);
}

/** The strict b-file of a formula, in pieces. */
export const formulaBfile = (
  text: string,
  options: BfileOptions & GenerateOptions = {},
): Iterable<Uint8Array> => listingBfile(...open(text, options), options);

function* termsOf(listing: Listing, allowance: Allowance, from: bigint, to: bigint): Iterable<bigint> {
  const { exact } = sourceOf(listing, spanOf(from, to), allowance);
  for (let n = from; n <= to; n++) yield exact(n) as bigint;
}

/** The terms from index `from` to `to`. A formula that cannot be read is refused before any is asked for. */
export const formulaTerms = (
  text: string,
  from: bigint,
  to: bigint,
  options: GenerateOptions = {},
): Iterable<bigint> => termsOf(...open(text, options), from, to);

/** The term at an index of the formula's b-file; or, of a table, that in a row and a column. */
export function formulaTerm(
  text: string,
  at: Index | readonly [Index, Index],
  options: GenerateOptions = {},
): bigint {
  const [listing, allowance] = open(text, options);
  if (typeof at !== "object")
    return [...termsOf(listing, allowance, exactIndex(at), exactIndex(at))][0] as bigint;
  const [n, k] = [exactIndex(at[0]), exactIndex(at[1])];
  const { cell } = listing;
  if (!cell) throw new InputError("this formula takes one index; put an expression with spaces in quotes");
  allowance.renew(HOPELESS);
  return certain(
    attemptValue(() => cell(n, k)),
    () => `row ${n}, column ${k}`,
    allowance,
  );
}

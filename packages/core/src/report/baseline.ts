import type { Terms } from "@seqcheck/exact";
import type { Result, Verdict } from "../check/result.ts";
import { groupBy } from "./group-by.ts";

/** What a run is remembered by. It holds nothing that changes while the mathematics stays: no line, count or date. */
export interface Baseline {
  readonly claims: readonly ClaimRecord[];
  readonly sequences: readonly TermsRecord[];
}

export interface Identified {
  readonly id: string;
  /** In a record, only where two files use the same id. */
  readonly file?: string;
}

export interface ClaimRecord extends Identified {
  readonly verdict: Verdict;
  readonly from?: string;
  readonly expected?: Verdict;
  readonly origin: Result["origin"];
  readonly formula: string;
}

export interface TermsRecord extends Identified {
  readonly offset: string;
  readonly count: number;
  /** The first terms, with commas between. */
  readonly terms: string;
  /** A digest of the others. */
  readonly rest?: string;
}

export interface NamedTerms extends Identified {
  readonly terms: Terms;
}

/** Enough for every term that an OEIS entry itself shows. */
const SPELLED_CHARACTERS = 400;
/** The largest prime below 2^64, and an arbitrary base. The digest guards against slips, not forgery. */
const MODULUS = 2n ** 64n - 59n;
const BASE = 0x9e3779b97f4a7c15n;

export function digest(values: readonly bigint[]): string {
  const hash = values.reduce((sum, value) => (sum * BASE + (value % MODULUS) + MODULUS) % MODULUS, 1n);
  return hash.toString(16).padStart(16, "0");
}

/**
 * A line of an entry is known by the entry and its text, since its position changes when a line is added above.
 * So is a formula of a document, by its label if it has one.
 */
export const permanentId = ({ id, origin }: Result): string =>
  origin === "entry" ? id.replace(/:\d+$/, "") : origin === "document" ? id.replace(/~.*/, "") : id;

const compareText = (a = "", b = "") => Number(a > b) - Number(a < b);

/** Sorted by id, and without the names of files, which may move, wherever the id is enough. */
function tidy<T extends Identified>(records: readonly T[], textOf: (record: T) => string): T[] {
  return [...groupBy(records, ({ id }) => id).values()]
    .flatMap((group) => {
      const shared = group.some(({ file }) => file !== group[0]?.file);
      return shared ? group : group.map((record) => ({ ...record, file: undefined }));
    })
    .sort(
      (a, b) => compareText(a.id, b.id) || compareText(a.file, b.file) || compareText(textOf(a), textOf(b)),
    );
}

function recordTerms({ id, file, terms: { offset, values } }: NamedTerms): TermsRecord {
  const spelled: string[] = [];
  let length = 0;
  for (const value of values) {
    const term = String(value);
    length += term.length + 1;
    if (length > SPELLED_CHARACTERS) break;
    spelled.push(term);
  }
  const rest = spelled.length < values.length ? digest(values.slice(spelled.length)) : undefined;
  return { id, file, offset: String(offset), count: values.length, terms: spelled.join(","), rest };
}

export function createBaseline(results: readonly Result[], sequences: readonly NamedTerms[] = []): Baseline {
  const claims = results.map((result): ClaimRecord => {
    const { file, verdict, from, expected, origin, formula } = result;
    return { id: permanentId(result), file, verdict, from, expected, origin, formula };
  });
  return {
    claims: tidy(claims, ({ formula }) => formula),
    sequences: tidy(sequences.map(recordTerms), ({ terms }) => terms),
  };
}

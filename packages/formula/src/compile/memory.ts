import { sizeOf } from "@seqcheck/exact";

type Term = number | bigint;

const SLOTS = 2 ** 20;
/** Terms beyond machine integers may take about this many bits together, which is 130 MB. */
const MOST_BITS = 2 ** 30;
const BITS_PER_ENTRY = 512;

/**
 * The first million terms of a sequence and the latest million, which is what recurrences ask for. Of long terms,
 * the latest that fit.
 */
export class Memory {
  private readonly first: number[] = [];
  /** Later terms, and those before index 0, take turns in the slots. */
  private latest?: { readonly indices: Float64Array; readonly terms: number[] };
  private recent = new Map<number, bigint>();
  private older = new Map<number, bigint>();
  private recentBits = 0;

  get(n: number): Term | undefined {
    const small = n >= 0 && n < SLOTS ? this.first[n] : this.late(n);
    return small ?? (this.recentBits > 0 ? (this.recent.get(n) ?? this.older.get(n)) : undefined);
  }

  set(n: number, term: Term): void {
    if (typeof term === "bigint") this.setLong(n, term);
    else if (n >= 0 && n < SLOTS) this.first[n] = term;
    else {
      const slot = n & (SLOTS - 1);
      this.latest ??= { indices: new Float64Array(SLOTS), terms: [] };
      this.latest.indices[slot] = n;
      this.latest.terms[slot] = term;
    }
  }

  private late(n: number): number | undefined {
    const slot = n & (SLOTS - 1);
    return this.latest?.indices[slot] === n ? this.latest.terms[slot] : undefined;
  }

  private setLong(n: number, term: bigint): void {
    if (2 * this.recentBits > MOST_BITS)
      [this.older, this.recent, this.recentBits] = [this.recent, new Map(), 0];
    this.recentBits += BITS_PER_ENTRY + sizeOf(term);
    this.recent.set(n, term);
  }
}

import { sizeOf } from "@seqcheck/exact";

type Term = number | bigint;

const SLOTS = 2 ** 20;
/** The terms beyond machine integers may take about this many bits together, which is 130 MB. */
const MOST_BITS = 2 ** 30;

/**
 * The first million terms of a sequence and the latest million, which is what recurrences ask for. Long terms are
 * forgotten when there is no more room, the older half at a time.
 */
export class Memory {
  private readonly first: (Term | undefined)[] = [];
  /** Later terms, and those before index 0, take turns in the slots. */
  private latest?: { readonly indices: Float64Array; readonly terms: (Term | undefined)[] };
  /** The indices of the long terms. */
  private recent: number[] = [];
  private older: number[] = [];
  private recentBits = 0;

  get(n: number): Term | undefined {
    if (n >= 0 && n < SLOTS) return this.first[n];
    const slot = n & (SLOTS - 1);
    return this.latest?.indices[slot] === n ? this.latest.terms[slot] : undefined;
  }

  set(n: number, term: Term): void {
    if (typeof term === "bigint") this.makeRoom(n, sizeOf(term));
    this.put(n, term);
  }

  private put(n: number, term: Term | undefined): void {
    if (n >= 0 && n < SLOTS) {
      this.first[n] = term;
      return;
    }
    const slot = n & (SLOTS - 1);
    this.latest ??= { indices: new Float64Array(SLOTS), terms: [] };
    this.latest.indices[slot] = n;
    this.latest.terms[slot] = term;
  }

  private makeRoom(n: number, bits: number): void {
    if (2 * this.recentBits > MOST_BITS) {
      for (const index of this.older) if (this.get(index) !== undefined) this.put(index, undefined);
      [this.older, this.recent, this.recentBits] = [this.recent, [], 0];
    }
    this.recentBits += bits;
    this.recent.push(n);
  }
}

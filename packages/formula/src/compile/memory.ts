type Term = number | bigint;

const SLOTS = 2 ** 20;

/** The first million terms of a sequence and the latest million, which is what recurrences ask for. */
export class Memory {
  private readonly first: Term[] = [];
  /** Later terms, and those before index 0, take turns in the slots. */
  private latest?: { readonly indices: Float64Array; readonly terms: Term[] };

  get(n: number): Term | undefined {
    if (n >= 0 && n < SLOTS) return this.first[n];
    const slot = n & (SLOTS - 1);
    return this.latest?.indices[slot] === n ? this.latest.terms[slot] : undefined;
  }

  set(n: number, term: Term): void {
    if (n >= 0 && n < SLOTS) {
      this.first[n] = term;
      return;
    }
    const slot = n & (SLOTS - 1);
    this.latest ??= { indices: new Float64Array(SLOTS), terms: [] };
    this.latest.indices[slot] = n;
    this.latest.terms[slot] = term;
  }
}

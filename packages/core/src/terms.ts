/** Consecutive terms of a sequence: `values[0]` is the term at index `offset`. */
export interface Terms {
  readonly offset: bigint;
  readonly values: readonly bigint[];
}

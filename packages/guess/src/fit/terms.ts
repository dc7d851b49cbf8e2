import { abs, bitLength, greatest, type Terms } from "@seqcheck/exact";

export const upTo = (count: number): number[] => Array.from({ length: Math.max(0, count) }, (_, i) => i);

/** The terms from index n on. */
export const termsFrom = (terms: Terms, n: bigint): Terms =>
  n <= terms.offset ? terms : { offset: n, values: terms.values.slice(Number(n - terms.offset)) };

export const differences = ({ offset, values }: Terms): Terms => ({
  offset: offset + 1n,
  values: values.slice(1).map((value, i) => value - (values[i] as bigint)),
});

/** Of each term to the one before, if all are integers. */
export function ratios({ offset, values }: Terms): Terms | undefined {
  const divides = values
    .slice(1)
    .every((value, i) => values[i] !== 0n && value % (values[i] as bigint) === 0n);
  return divides
    ? { offset: offset + 1n, values: values.slice(1).map((value, i) => value / (values[i] as bigint)) }
    : undefined;
}

/** The bits of the largest term, for each term: about log_2(c) for a sequence that grows as c^n. */
export const growth = ({ values }: Terms): number => bitLength(greatest(values.map(abs))) / values.length;

/** Of a small number. */
export const factorial = (n: bigint | number): bigint =>
  upTo(Number(n)).reduce((total, k) => total * BigInt(k + 1), 1n);

/**
 * How much a term confirms: the bits that it would take to tell it to someone who has no formula, but has noticed
 * which values, or which steps from term to term, are common. So a large term confirms much, and one more 0 in a run
 * of them next to nothing.
 */
import { abs, roughLog2 } from "@seqcheck/exact";
import type { Fit } from "./fit.ts";

const total = (bits: readonly number[]) => bits.reduce((sum, x) => sum + x, 0);

/** A value that recurs costs by its frequency, and any other by its size. */
function bitsOfEach(values: readonly bigint[]): number[] {
  const counts = new Map<bigint, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return values.map((value) => {
    const count = counts.get(value) as number;
    return count > 1 ? Math.log2(values.length / count) : 1 + roughLog2(abs(value) + 1n);
  });
}

/** For each term, in bits. */
export function informationIn(values: readonly bigint[]): number[] {
  const plain = bitsOfEach(values);
  const stepwise = [
    plain[0] ?? 0,
    ...bitsOfEach(values.slice(1).map((value, i) => value - (values[i] as bigint))),
  ];
  return total(stepwise) < total(plain) ? stepwise : plain;
}

/** A formula with no more parameters than this, that was not picked from a list, is confirmed a little even by terms that surprise nobody. */
const SIMPLE = 2;
const BITS_IF_SIMPLE = 2;

/** The information in the spare terms, less that in the choice of the formula. */
export function evidenceFor({ parameters, choice = 0 }: Fit, information: readonly number[]): number {
  const least = parameters <= SIMPLE && choice === 0 ? BITS_IF_SIMPLE : 0;
  return total(information.slice(parameters).map((bits) => Math.max(bits, least))) - choice;
}

/** A formula with many parameters, or from a long list, had many chances to fit, so more is asked of it. */
export const isConvincing = ({ parameters, choice = 0 }: Fit, evidence: number, count: number): boolean =>
  count - parameters >= Math.max(2, parameters / 4) && evidence >= 4 + parameters + choice / 4;

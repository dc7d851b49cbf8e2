/** Whether a function is negative throughout a box, or nowhere on it. */
import { Q, type Rational } from "@seqcheck/exact";
import type { Affine, Closed, Monomial } from "../common/closed.ts";
import * as C from "../common/closed.ts";
import { outside } from "../common/outside.ts";
import type { Bound } from "./bound.ts";
import type { Box } from "./box.ts";
import { nextTerm } from "./minimal.ts";
import { cut, Split, stride } from "./split.ts";

const UNKNOWN_SIGN = "an inequality whose truth no growth argument settles";

export function isNegativeClosed(box: Box, x: Closed): boolean {
  const alternating = x.flatMap((term) => term.factors).find(({ rate }) => Q.sign(rate) < 0);
  if (alternating) throw stride(alternating.parameter, 2n);
  const plainly = C.isPlainlyNegative(x);
  if (plainly !== undefined) return plainly;
  const affine = C.asAffine(x);
  if (affine) return isNegativeAffine(box, x, affine);
  const [id, ...others] = C.parametersOf(x);
  if (id === undefined || others.length > 0)
    outside("an inequality that is not linear, in several variables");
  return isNegativeInOne(box, x, id);
}

/**
 * With r the least rate in x, the sign of x(t + 1) - r x(t), which has a lower order, is settled first.
 * Then x(t)/r^t is monotone on the box, so x changes sign at most once.
 */
function isNegativeInOne(box: Box, x: Closed, id: number): boolean {
  const factorOf = ({ factors }: Monomial) => factors[0] ?? { rate: 1n, degree: 0 };
  const byGrowth = x
    .map((term) => ({ ...factorOf(term), coefficient: term.coefficient }))
    .sort((a, b) => Q.compare(a.rate, b.rate) || a.degree - b.degree);
  for (const { coefficient, degree } of byGrowth) box.context.spendOn(coefficient, 4 * (degree + 1));
  const next = C.substitute(x, id, C.plus(C.parameter(id), 1n));
  isNegativeClosed(box, C.subtract(next, C.scale(x, byGrowth[0]?.rate ?? 1n)));

  const isNegativeAt = (t: bigint) => {
    const value = C.valueAt(x, Array<bigint>(id + 1).fill(t));
    box.context.spendOn(value, x.length);
    return Q.sign(value) < 0;
  };
  const negative = isNegativeAt(0n);
  const last = box.lasts[id];
  const negativeAtEnd = last
    ? isNegativeClosed(box, C.substitute(x, id, last))
    : Q.sign(byGrowth.at(-1)?.coefficient ?? 0n) < 0;
  if (negative === negativeAtEnd) return negative;
  const end = last && Q.floor(C.constantTerm(last));
  throw cut(
    id,
    firstAt((t) => (end !== undefined && t >= end) || isNegativeAt(t) !== negative),
  );
}

/** The least t >= 1 that passes a test which fails at 0 and, once passed, is passed for ever. */
function firstAt(passes: (t: bigint) => boolean): bigint {
  let [low, high] = [0n, 1n];
  while (!passes(high)) [low, high] = [high, 2n * high];
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}

function isNegativeAffine(box: Box, x: Closed, { slopes, shift }: Affine): boolean {
  const ids = C.parametersOf(x);
  const id = ids.findLast((candidate) => box.lasts[candidate]) ?? ids[0] ?? 0;
  const slope = slopes.get(id) ?? 1n;
  const last = box.lasts[id];
  if (last) {
    const atStart = C.substitute(x, id, []);
    const negative = isNegativeClosed(box, atStart);
    if (negative === isNegativeClosed(box, C.substitute(x, id, last))) return negative;
    if (!box.isSummed(id) && ids.length > 1) throw cut(id, 1n);
    throw signChange(box, id, slope, atStart);
  }
  const other = ids.find((candidate) => Q.sign(slopes.get(candidate) ?? 0n) !== Q.sign(slope));
  if (other !== undefined) throw new Split(id, { kind: "wedge", other });
  throw signChange(box, id, slope, C.constant(shift));
}

/** The cut at the first t where `slope * t + atStart` is negative if it was not, or the other way round. */
function signChange(box: Box, id: number, slope: Rational, atStart: Closed): Split {
  const zero = { closed: C.scale(atStart, Q.negate(Q.invert(slope))) };
  const at = Q.sign(slope) > 0 ? box.ceiling(zero).closed : C.plus(box.floor(zero).closed, 1n);
  return new Split(id, { kind: "cut", at });
}

const MAX_WARM_UP = 64;

/** Under a recurrence with no negative coefficient, terms keep a sign that enough in a row have had. */
export function isNegativeBound(box: Box, x: Bound): boolean {
  const { id, coefficients, initial } = box.recurrenceOf(x);
  const terms = [...initial];
  const differences = differencesNeeded(coefficients) ?? outside(UNKNOWN_SIGN);
  for (let start = 0; start < MAX_WARM_UP; start++) {
    const window = terms.slice(start);
    const negative = Q.sign(window[0] ?? 0n) < 0;
    if (keepsSign(negative ? window.map(Q.negate) : window, differences, negative)) {
      if (start > 0) throw cut(id, BigInt(start));
      return negative;
    }
    terms.push(nextTerm(coefficients, terms));
  }
  return outside(UNKNOWN_SIGN);
}

/** How often to take differences, each removing a root 1, until no coefficient is negative. */
function differencesNeeded(coefficients: readonly Rational[]): number | undefined {
  let rest = coefficients;
  for (let differences = 0; ; differences++) {
    if (rest.every((c) => Q.sign(c) >= 0)) return differences;
    const quotient: Rational[] = [];
    for (const c of rest) quotient.push(Q.add(quotient.at(-1) ?? -1n, c));
    if (quotient.pop() !== 0n) return undefined;
    rest = quotient;
  }
}

/** Whether the terms that start with `window` are all at least 0, or with `strictly`, all above it. */
function keepsSign(window: readonly Rational[], differences: number, strictly: boolean): boolean {
  const passes = (term: Rational) => Q.sign(term) >= (strictly ? 1 : 0);
  if (differences === 0) return window.every(passes);
  const steps = window.slice(1).map((term, i) => Q.subtract(term, window[i] ?? 0n));
  return passes(window[0] ?? 0n) && keepsSign(steps, differences - 1, false);
}

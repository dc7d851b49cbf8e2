/** Closed forms of a sequence with a linear recurrence (Stanley, Enumerative Combinatorics 1, sections 4.1 and 4.4). */
import { P, type Polynomial } from "@seqcheck/exact";
import { shortest } from "../fit/index.ts";
import { type CFinite, quasiPeriod } from "./c-finite.ts";
import { byRoots } from "./characteristic-roots.ts";
import { byCases, constituents, polynomialText, rounded, withRemainder } from "./residue-classes.ts";

const MAX_LENGTH = 120;
const MAX_ROUNDED_PERIOD = 420;

const MAX_ORDER = 16;

/** An expression in `n` for the terms past the irregular ones, if there is a short one. */
export function closedForm(fit: CFinite, n: string): string | undefined {
  const period = quasiPeriod(fit);
  const parts = period && period <= MAX_ROUNDED_PERIOD ? constituents(fit, period) : [];
  if (parts.length === 1) return polynomialText(parts[0] as Polynomial, n);
  const texts = [
    ...(parts.length > 0 ? [rounded, withRemainder, byCases].map((write) => write(parts, n)) : []),
    P.degree(fit.denominator) <= MAX_ORDER ? byRoots(fit, n) : undefined,
  ].filter((text) => text !== undefined && text.length <= MAX_LENGTH);
  return texts.length > 0 ? shortest(...texts) : undefined;
}

import { InputError, r, rb, s } from "@seqcheck/core";
import { evaluateInteger } from "@seqcheck/formula";
import { serve } from "../client/job.ts";

/** More would be too long to read on a page. */
const MOST_DIGITS = 10_000n;

serve((text: string): Record<string, string> => {
  const n = evaluateInteger(text);
  if (n < 0n) throw new InputError("the number of keys cannot be negative");
  if (n >= 10n ** MOST_DIGITS) {
    throw new InputError(`this page stops at ${MOST_DIGITS} digits; the command seqcheck term goes further`);
  }
  return { n: `${n}`, r: `${r(n)}`, rb: `${rb(n)}`, s: `${s(n)}` };
});

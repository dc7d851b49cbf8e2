import type { Terms } from "@seqcheck/exact";
import { type Fit, type Kind, upTo } from "../fit/index.ts";
import { hypergeometric } from "./hypergeometric.ts";
import { growsSlowly, RATIONAL } from "./linear.ts";
import { type Holonomic, recurrenceText, recurrenceWith } from "./p-recursive.ts";

const MAX_ORDER = 12;

function fit(terms: Terms): Fit[] {
  if (growsSlowly(terms)) return [];
  const found: Holonomic[] = [];
  for (let order = 1, last = MAX_ORDER; order <= last; order++) {
    const lags = upTo(order).map((i) => i + 1);
    const even =
      order > 1 && order <= 4
        ? recurrenceWith(
            terms,
            lags.map((lag) => 2 * lag),
          )
        : undefined;
    const fits = [
      recurrenceWith(terms, lags),
      order <= 3 ? recurrenceWith(terms, lags, true) : undefined,
      even,
    ];
    found.push(...fits.flatMap((one) => (one && one.parameters < terms.values.length ? one : [])));
    // One more order often lowers the degree by much.
    if (found.length > 0) last = Math.min(last, order + 1);
  }
  const [best] = found.sort((a, b) => a.parameters - b.parameters);
  return best ? [{ forms: [recurrenceText(terms, best)], parameters: best.parameters, choice: 3 }] : [];
}

export const holonomic: Kind = {
  name: "P-recurrence",
  example: "a(0) = 1, a(1) = 1, a(n) = ((2*n+1)*a(n-1) + 3*(n-1)*a(n-2))/(n+2) for n >= 2",
  unless: [...RATIONAL, hypergeometric],
  fit,
};

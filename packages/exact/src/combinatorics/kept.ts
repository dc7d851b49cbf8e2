import type { Budget } from "../failure/budget.ts";
import { sizeOf } from "../numbers/cost.ts";
import type { Rational } from "../numbers/rational.ts";

/** The sequence that `generate` yields from index 0, with its terms kept. `cost` is that of the first n terms. */
export function kept<T extends Rational>(
  generate: (terms: readonly T[]) => Iterator<T, never>,
  cost: (n: number) => number,
): (n: bigint, budget: Budget) => T {
  const terms: T[] = [];
  let generator: Iterator<T, never> | undefined;
  return (index, budget) => {
    const n = Number(index);
    budget.afford(cost(n));
    generator ??= generate(terms);
    while (terms.length <= n) terms.push(generator.next().value);
    const term = terms[n] as T;
    budget.spend(2 + sizeOf(term) / 256);
    return term;
  };
}

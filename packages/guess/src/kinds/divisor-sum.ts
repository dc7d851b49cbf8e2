/** A sum over the divisors of n: a Dirichlet convolution of a familiar function with one that has a formula. */
import {
  asFactor,
  definition,
  dirichletQuotient,
  functionOf,
  type Kind,
  product,
  simplest,
  termsFrom,
} from "../fit/index.ts";
import { auxiliary, recurrent } from "./auxiliary.ts";
import { RATIONAL } from "./linear.ts";

const MAX_TERMS = 100;

interface Weight {
  /** A function of n/d that is 1 where d = n. */
  readonly text: string;
  /** The sum is divided by n, as in counting necklaces. */
  readonly isMean?: true;
  /** The other factor is sought among the standard functions too. */
  readonly isCommon?: true;
}

const WEIGHTS: readonly Weight[] = [
  { text: "1", isCommon: true },
  { text: "(n/d)", isCommon: true },
  { text: "mu(n/d)", isCommon: true },
  { text: "(n/d)^2" },
  { text: "(n/d)^3" },
  { text: "phi(n/d)" },
  { text: "(-1)^(n/d+1)" },
  { text: "(n/d mod 2)" },
  { text: "kronecker(-4, n/d)" },
  { text: "kronecker(-3, n/d)" },
  { text: "mu(n/d)", isMean: true },
  { text: "phi(n/d)", isMean: true },
];

export const divisorSum: Kind = {
  name: "divisor sum",
  example: "a(n) = Sum_{d|n} mu(n/d)*2^d for n >= 1",
  unless: RATIONAL,
  fit(terms) {
    if (terms.offset !== 0n && terms.offset !== 1n) return [];
    const given = Number(1n - terms.offset);
    const values = termsFrom(terms, 1n).values.slice(0, MAX_TERMS);
    const fits = WEIGHTS.flatMap(({ text, isMean, isCommon }) => {
      const weight = functionOf(text, "n", "d");
      const sums = isMean ? values.map((value, i) => value * BigInt(i + 1)) : values;
      const others = dirichletQuotient(sums, (m) => weight(BigInt(m), 1n) as bigint);
      const b = (isCommon ? auxiliary : recurrent)({ offset: 1n, values: others }, "d");
      if (!b) return [];
      const total = `${isMean ? "(1/n)*" : ""}Sum_{d|n} ${asFactor(product(text, b.text) || "1")}`;
      return {
        forms: [definition(terms, given, total) + b.where],
        parameters: given + b.parameters + 1,
        choice: 4 + b.choice,
      };
    });
    return simplest(fits);
  },
};

/** A sum over the divisors of n: a Dirichlet convolution of a familiar function with one that has a recurrence. */
import { definition, functionOf, type Kind, product, termsFrom } from "../fit/index.ts";
import { auxiliary, RATIONAL } from "./linear.ts";
import { dirichletQuotient } from "./transforms.ts";

const MAX_TERMS = 150;

/** Functions of m = n/d that are 1 at 1. With `isMean`, the sum is divided by n, as in counting necklaces. */
const WEIGHTS: readonly { readonly text: string; readonly isMean?: true }[] = [
  { text: "1" },
  { text: "m" },
  { text: "m^2" },
  { text: "m^3" },
  { text: "mu(m)" },
  { text: "phi(m)" },
  { text: "(-1)^(m+1)" },
  { text: "(m mod 2)" },
  { text: "kronecker(-4, m)" },
  { text: "kronecker(-3, m)" },
  { text: "mu(m)", isMean: true },
  { text: "phi(m)", isMean: true },
];

export const divisorSum: Kind = {
  name: "divisor sum",
  example: "a(n) = Sum_{d|n} mu(n/d)*2^d for n >= 1",
  unless: RATIONAL,
  fit(terms) {
    if (terms.offset !== 0n && terms.offset !== 1n) return [];
    const given = Number(1n - terms.offset);
    const values = termsFrom(terms, 1n).values.slice(0, MAX_TERMS);
    const fits = WEIGHTS.flatMap(({ text, isMean }) => {
      const weight = functionOf(text, "m");
      const sums = isMean ? values.map((value, i) => value * BigInt(i + 1)) : values;
      const b = auxiliary(
        { offset: 1n, values: dirichletQuotient(sums, (m) => weight(BigInt(m)) as bigint) },
        "d",
      );
      if (!b) return [];
      const factor = text.replace(/\bm\b(?=[\^ ]|$)/, "(n/d)").replace(/\bm\b/, "n/d");
      const total = `${isMean ? "(1/n)*" : ""}Sum_{d|n} ${product(factor, b.text) || "1"}`;
      const body = /^[^-+]*$/.test(b.text) || text !== "1" ? total : `Sum_{d|n} (${b.text})`;
      return {
        forms: [definition(terms, given, body) + b.where],
        parameters: given + b.parameters + 1,
        choice: 4,
      };
    });
    return fits.sort((a, b) => a.parameters - b.parameters).slice(0, 1);
  },
};

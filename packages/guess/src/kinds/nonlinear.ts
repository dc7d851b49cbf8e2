/** Each term is a polynomial in the ones before it, or that divided by one of them, as in Somos's sequences. */
import type { Terms } from "@seqcheck/exact";
import { Fp } from "@seqcheck/exact";
import {
  affine,
  combination,
  definition,
  type Fit,
  type Kind,
  type Part,
  power,
  product,
  quotient,
  relation,
  residues,
  upTo,
} from "../fit/index.ts";
import { hypergeometric } from "./hypergeometric.ts";
import { RATIONAL } from "./linear.ts";

/** A product of terms, by their lags; the lag -1 stands for a factor n. */
type Monomial = readonly number[];

const MAX_TERMS = 60;

const pairs = (order: number): Monomial[] =>
  upTo(order).flatMap((j) => upTo(j + 1).map((i) => [i + 1, j + 1]));
const singles = (order: number): Monomial[] => upTo(order).map((i) => [i + 1]);

/** The first monomial has a(n), and the others are what it may be a combination of. */
function shapes(): Monomial[][] {
  return [
    [[0], [], [1], [1, 1], [-1], [1, 1, 1]],
    ...[2, 3].map((order) => [[0], [], ...singles(order), ...pairs(order)]),
    ...[2, 3, 4, 5, 6, 7].map((order) => [
      [0, order],
      ...pairs(order - 1).filter(([i = 0, j = 0]) => i + j === order),
      [],
      ...(order <= 4 ? singles(order - 1) : []),
    ]),
  ];
}

const monomialText = (lags: Monomial) =>
  product(
    ...[...new Set(lags)].map((lag) =>
      power(lag < 0 ? "n" : `a(${affine("n", -lag)})`, lags.filter((other) => other === lag).length),
    ),
  );

function fitShape(terms: Terms, shape: readonly Monomial[]): Fit[] {
  const values = terms.values.slice(0, MAX_TERMS);
  const order = Math.max(...shape.flat());
  const monomials = shape.slice(0, values.length - order);
  const [own, ...rest] =
    relation(
      (p) => {
        const reduced = residues(values, p);
        const factor = (i: number, lag: number) =>
          lag < 0 ? Fp.residue(terms.offset + BigInt(i), p) : (reduced[i - lag] as number);
        return upTo(values.length)
          .slice(order)
          .map((i) => monomials.map((lags) => lags.reduce((x, lag) => Fp.reduce(x * factor(i, lag), p), 1)));
      },
      ([first]) => first !== 0,
    ) ?? [];
  if (own === undefined) return [];
  const parts = rest
    .map((c, j): Part => [own < 0n ? c : -c, monomialText(monomials[j + 1] as Monomial)])
    .reverse();
  const divisors = [`${own < 0n ? -own : own}`, monomialText(shape[0]?.slice(1) ?? [])];
  return [
    {
      forms: [definition(terms, order, quotient(1n, [combination(parts)], divisors))],
      parameters: order + rest.length,
      choice: 3,
    },
  ];
}

export const nonlinear: Kind = {
  name: "nonlinear recurrence",
  example: "a(0) = 1, a(1) = 1, a(2) = 1, a(3) = 1, a(n) = (a(n-1)*a(n-3) + a(n-2)^2)/a(n-4) for n >= 4",
  unless: [...RATIONAL, hypergeometric],
  fit: (terms) =>
    shapes()
      .flatMap((shape) => fitShape(terms, shape))
      .slice(0, 1),
};

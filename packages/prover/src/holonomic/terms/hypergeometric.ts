/** The atoms whose shift is a rational multiple of themselves: values of Gamma, and powers. */
import {
  abs,
  factorial,
  fromPolynomial,
  M,
  type Multivariate,
  Q,
  type RationalFunction,
} from "@seqcheck/exact";
import { outside } from "../../common/outside.ts";
import * as C from "../algebra/combination.ts";
import * as L from "../algebra/linear.ts";
import { K, type Linear, N } from "../algebra/linear.ts";
import type { Sector } from "./sector.ts";
import { requireIntegerSlopes } from "./split.ts";
import type { Form, SequenceAtom } from "./types.ts";

/** Gamma(n + c) is a polynomial of degree c times Gamma(n). */
const MAX_SHIFT = 100n;
const MAX_EXPONENT = 10_000n;
/** Bases are split into these and a rest, so that 6^n is 2^n*3^n. */
const PRIMES = [2n, 3n, 5n, 7n, 11n, 13n];

/** Whether Gamma has a pole at some value of the form. Parameters are generic, and so never integers. */
export function meetsIntegers(form: Linear): boolean {
  requireIntegerSlopes(form, [N, K]);
  return !L.hasParameters(form) && typeof L.constantTerm(form) === "bigint";
}

/** Gamma(x) as a rational multiple of Gamma(y), where x - y is an integer and y's constant term is in (0, 1]. */
export function gamma(sector: Sector, x: Linear): Form {
  const { field } = sector.algebra;
  const shift = Q.ceiling(L.constantTerm(x)) - 1n;
  const argument = L.plus(x, -shift);
  if (meetsIntegers(x)) {
    for (const form of [x, argument]) sector.require(L.plus(form, -1n), "the factorial of a negative number");
    if (!L.hasIndex(x)) return C.ofRational(factorial(shift, field.budget));
  }
  if (abs(shift) > MAX_SHIFT) outside(`a factorial that is shifted by more than ${MAX_SHIFT}`);
  let between = fromPolynomial(1n);
  for (let i = 0n; i < abs(shift); i++)
    between = field.multiply(between, L.toFunction(L.plus(shift < 0n ? x : argument, i)));
  const atom: SequenceAtom = { kind: "gamma", key: `G${L.keyOf(argument)}`, isUnit: true, argument };
  return C.single<SequenceAtom>(shift < 0n ? field.invert(between) : between, [[atom, 1]]);
}

/** 1/Gamma(x), which is 0 at the poles. */
export const reciprocalGamma = (sector: Sector, x: Linear): Form =>
  meetsIntegers(x) && sector.sign(x) <= 0 ? C.ZERO : (sector.algebra.reciprocal(gamma(sector, x)) as Form);

function factorsOf(p: Multivariate): [Multivariate, number][] {
  let rest = M.content(p);
  const sign = M.leading(p) < 0n ? -1n : 1n;
  const factors: [Multivariate, number][] = [
    [sign, 1],
    [M.quotient(p, sign * rest) as Multivariate, 1],
  ];
  for (const prime of PRIMES) {
    let exponent = 0;
    for (; rest % prime === 0n; rest /= prime) exponent++;
    factors.push([prime, exponent]);
  }
  factors.push([rest, 1]);
  return factors.filter(([base, exponent]) => base !== 1n && exponent > 0);
}

/** base^exponent, for a base other than 0 that depends on the parameters alone. */
export function power(sector: Sector, base: RationalFunction, exponent: Linear): Form {
  const { algebra } = sector;
  requireIntegerSlopes(exponent);
  if (!exponent.every((c) => typeof c === "bigint" && abs(c) <= MAX_EXPONENT))
    outside("a fractional or very large exponent");
  const factors = [...factorsOf(base.num), ...factorsOf(base.den).map(([p, e]) => [p, -e] as const)];
  const powers = L.variablesOf(exponent).flatMap((variable) =>
    factors.map(([p, multiplicity]): Form => {
      const isSign = p === -1n;
      const atom: SequenceAtom = {
        kind: "power",
        key: `P${variable}:${M.keyOf(p)}`,
        isUnit: true,
        isSign,
        base: p,
        variable,
      };
      const times = multiplicity * Number(L.slope(exponent, variable));
      return isSign
        ? times % 2 === 0
          ? C.ONE
          : C.ofAtom<SequenceAtom>(atom)
        : C.ofMonomial<SequenceAtom>([[atom, times]]);
    }),
  );
  return algebra.product([
    C.ofFunction(algebra.field.power(base, Number(L.constantTerm(exponent)))),
    ...powers,
  ]);
}

/** x(x + 1)...(x + count - 1), for an integer count. */
export function rising(sector: Sector, x: Linear, count: Linear): Form {
  const { algebra } = sector;
  const end = L.add(x, count);
  if (!meetsIntegers(x) || sector.sign(x) > 0)
    return algebra.multiply(gamma(sector, end), reciprocalGamma(sector, x));
  if (L.hasParameters(count)) outside("a product through 0 whose length is a parameter");
  // Each factor changes its sign. If one of them is 0, Gamma(1 - end) has a pole.
  const mirror = (form: Linear) => L.plus(L.negate(form), 1n);
  return algebra.product([
    power(sector, fromPolynomial(-1n), count),
    gamma(sector, mirror(x)),
    reciprocalGamma(sector, mirror(end)),
  ]);
}

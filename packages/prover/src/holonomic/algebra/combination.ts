/** Polynomials in atoms, with rational functions as coefficients: the normal form of sequences and of series. */
import {
  asRational,
  type FunctionField,
  fromPolynomial,
  fromRational,
  M,
  type Multivariate,
  type Rational,
  type RationalFunction,
} from "@seqcheck/exact";
import { outside } from "../../common/outside.ts";

export interface Atom<A> {
  /** Atoms with one key are one function. Those with different keys may still be related. */
  readonly key: string;
  /** It is never 0, and may have a negative exponent. */
  readonly isUnit?: boolean;
  /** Its square is 1. */
  readonly isSign?: boolean;
  /** It is algebraic: this power of it is a combination of lower ones and of earlier atoms. */
  readonly root?: { readonly degree: number; readonly power: Combination<A> };
}

/** In order of the atoms' keys, with no exponent 0. */
export type Monomial<A> = readonly (readonly [atom: A, exponent: number])[];

export interface Term<A> {
  readonly coefficient: RationalFunction;
  readonly monomial: Monomial<A>;
}

/** The nonzero terms, by the keys of their monomials. That of the monomial 1 is the empty string. */
export type Combination<A> = ReadonlyMap<string, Term<A>>;

/** Dense polynomials of a higher degree are too slow for a budget to be worth starting on. */
const MAX_DEGREE = 400;

const keyOfMonomial = <A extends Atom<A>>(monomial: Monomial<A>): string =>
  monomial.map(([atom, exponent]) => `${atom.key}^${exponent}`).join(" ");

export const ZERO: Combination<never> = new Map();

export const single = <A extends Atom<A>>(
  coefficient: RationalFunction,
  monomial: Monomial<A>,
): Combination<A> =>
  coefficient.num === 0n ? ZERO : new Map([[keyOfMonomial(monomial), { coefficient, monomial }]]);

export const ofFunction = (f: RationalFunction): Combination<never> => single<never>(f, []);
export const ofPolynomial = (p: Multivariate): Combination<never> => ofFunction(fromPolynomial(p));
export const ofRational = (c: Rational): Combination<never> => ofFunction(fromRational(c));
export const ofMonomial = <A extends Atom<A>>(monomial: Monomial<A>): Combination<A> =>
  single(fromPolynomial(1n), monomial);
export const ofAtom = <A extends Atom<A>>(atom: A): Combination<A> => ofMonomial([[atom, 1]]);

export const ONE = ofRational(1n);

export const asFunction = <A>(x: Combination<A>): RationalFunction | undefined =>
  x.size === 0 ? fromPolynomial(0n) : x.size === 1 ? x.get("")?.coefficient : undefined;

export function asConstant<A>(x: Combination<A>): Rational | undefined {
  const f = asFunction(x);
  return f && asRational(f);
}

export const atomsOf = <A>(x: Combination<A>): A[] =>
  [...x.values()].flatMap(({ monomial }) => monomial.map(([atom]) => atom));

export const keyOf = <A>(x: Combination<A>): string =>
  [...x]
    .map(([key, { coefficient }]) => `${M.keyOf(coefficient.num)}/${M.keyOf(coefficient.den)} ${key}`)
    .sort()
    .join("+");

function merge<A extends Atom<A>>(x: Monomial<A>, y: Monomial<A>): Monomial<A> {
  if (x.length === 0 || y.length === 0) return x.length === 0 ? y : x;
  const merged = new Map(x.map((power) => [power[0].key, power]));
  for (const [atom, exponent] of y) merged.set(atom.key, [atom, exponent + (merged.get(atom.key)?.[1] ?? 0)]);
  return [...merged.values()]
    .filter(([atom, exponent]) => (atom.isSign ? exponent % 2 : exponent) !== 0)
    .sort(([a], [b]) => (a.key < b.key ? -1 : 1));
}

export class Algebra {
  constructor(readonly field: FunctionField) {}

  sum<A>(parts: readonly Combination<A>[]): Combination<A> {
    if (parts.length === 1) return parts[0] as Combination<A>;
    const total = new Map<string, Term<A>>();
    for (const part of parts) {
      for (const [key, term] of part) {
        const like = total.get(key);
        const coefficient = like ? this.field.add(like.coefficient, term.coefficient) : term.coefficient;
        if (coefficient.num === 0n) total.delete(key);
        else total.set(key, { coefficient, monomial: term.monomial });
      }
    }
    return total;
  }

  add<A>(x: Combination<A>, y: Combination<A>): Combination<A> {
    return this.sum([x, y]);
  }

  negate<A>(x: Combination<A>): Combination<A> {
    return new Map(
      [...x].map(([key, term]) => [key, { ...term, coefficient: this.field.negate(term.coefficient) }]),
    );
  }

  subtract<A>(x: Combination<A>, y: Combination<A>): Combination<A> {
    return this.add(x, this.negate(y));
  }

  scale<A>(x: Combination<A>, by: RationalFunction): Combination<A> {
    if (by.num === 0n) return ZERO;
    return new Map(
      [...x].map(([key, term]) => [key, { ...term, coefficient: this.field.multiply(term.coefficient, by) }]),
    );
  }

  /** c[0]*part(0) + c[1]*part(1) + ... */
  combine<A>(coefficients: readonly Multivariate[], part: (i: number) => Combination<A>): Combination<A> {
    return this.sum(coefficients.map((c, i) => (c === 0n ? ZERO : this.scale(part(i), fromPolynomial(c)))));
  }

  multiply<A extends Atom<A>>(x: Combination<A>, y: Combination<A>): Combination<A> {
    const products: Combination<A>[] = [];
    for (const a of x.values()) {
      for (const b of y.values()) {
        this.field.budget.spend(4 + 2 * (a.monomial.length + b.monomial.length));
        products.push(
          this.reduced(this.field.multiply(a.coefficient, b.coefficient), merge(a.monomial, b.monomial)),
        );
      }
    }
    return this.sum(products);
  }

  product<A extends Atom<A>>(factors: readonly Combination<A>[]): Combination<A> {
    return factors.length === 0 ? ONE : factors.reduce((x, y) => this.multiply(x, y));
  }

  /** For an exponent that is not negative. */
  power<A extends Atom<A>>(x: Combination<A>, exponent: number): Combination<A> {
    if (exponent <= 1) return exponent === 1 ? x : ONE;
    if (exponent > MAX_DEGREE) outside(`an exponent above ${MAX_DEGREE}`);
    const f = asFunction(x);
    if (f) return ofFunction(this.field.power(f, exponent));
    const half = this.power(x, Math.floor(exponent / 2));
    return this.product(exponent % 2 === 0 ? [half, half] : [half, half, x]);
  }

  /** 1/x, if x is a single term whose atoms are units. The caller answers for the zeros of its coefficient. */
  reciprocal<A extends Atom<A>>(x: Combination<A>): Combination<A> | undefined {
    const [term, another] = x.values();
    if (!term || another || !term.monomial.every(([atom]) => atom.isUnit)) return undefined;
    const monomial = term.monomial.map(([atom, exponent]) => [atom, atom.isSign ? 1 : -exponent] as const);
    return single(this.field.invert(term.coefficient), monomial);
  }

  /** A term, with each algebraic atom brought below its degree. */
  private reduced<A extends Atom<A>>(coefficient: RationalFunction, monomial: Monomial<A>): Combination<A> {
    const [atom] = monomial.find(([{ root }, exponent]) => root && exponent >= root.degree) ?? [];
    if (!atom?.root) return single(coefficient, monomial);
    return this.multiply(single(coefficient, merge(monomial, [[atom, -atom.root.degree]])), atom.root.power);
  }
}

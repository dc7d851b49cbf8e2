/** A differential ring of series: polynomials in roots, exponentials, logarithms and the like, over Q(x). */
import { fromPolynomial, M } from "@seqcheck/exact";
import { outside } from "../../common/outside.ts";
import type { Algebra, Atom, Combination } from "../algebra/combination.ts";
import * as C from "../algebra/combination.ts";
import { N } from "../algebra/linear.ts";

export interface SeriesAtom extends Atom<SeriesAtom> {
  /** Atoms are numbered as they are made, so each is described by earlier ones. */
  readonly rank: number;
  derivative(): Series;
}

/** The variable `N` stands for x. */
export type Series = Combination<SeriesAtom>;

export const X: Series = C.ofPolynomial(M.variable(N));

const MAX_ROOT_DEGREE = 64;
const NOT_INVERTIBLE = "division by a series that is neither algebraic nor an exponential";

/** Whether it lies in an extension of Q(x) of finite degree. */
export const isAlgebraic = (f: Series): boolean =>
  C.atomsOf(f).every(
    (atom) =>
      atom.root &&
      C.atomsOf(atom.root.power).every((other) => other === atom || isAlgebraic(C.ofAtom(other))),
  );

export class SeriesRing {
  private readonly atoms = new Map<string, SeriesAtom>();

  constructor(readonly algebra: Algebra) {}

  /** The atom with this description. `derive` gets the atom itself, and is called once at most. */
  atom(
    description: string,
    derive: (self: Series) => Series,
    more?: (self: SeriesAtom) => Partial<SeriesAtom>,
  ): Series {
    let atom = this.atoms.get(description);
    if (!atom) {
      let known: Series | undefined;
      const rank = this.atoms.size;
      const made: SeriesAtom = {
        key: `s${rank}`,
        rank,
        derivative: () => (known ??= derive(C.ofAtom(made))),
      };
      atom = Object.assign(made, more?.(made));
      this.atoms.set(description, atom);
    }
    return C.ofAtom(atom);
  }

  /** The series described, which is a root of c[0] + c[1] y + ... + c[d] y^d. */
  root(description: string, coefficients: readonly Series[]): Series {
    const { algebra } = this;
    const degree = coefficients.length - 1;
    if (degree > MAX_ROOT_DEGREE) outside(`an algebraic series of degree above ${MAX_ROOT_DEGREE}`);
    const unit = algebra.negate(this.inverse(coefficients[degree] as Series));
    const lower = coefficients.slice(0, degree).map((c) => algebra.multiply(c, unit));
    if (degree === 1) return lower[0] as Series;
    const derive = (y: Series) => {
      const inY = coefficients.slice(1).map((c, i) => algebra.scale(c, fromPolynomial(BigInt(i + 1))));
      const inX = coefficients.map((c) => algebra.negate(this.derivative(c)));
      return this.divide(this.evaluate(inX, y), this.evaluate(inY, y));
    };
    const powerOf = (y: SeriesAtom) =>
      algebra.sum(lower.map((c, i) => (i === 0 ? c : algebra.multiply(c, C.ofMonomial([[y, i]])))));
    return this.atom(description, derive, (y) => ({ root: { degree, power: powerOf(y) } }));
  }

  /** c[0] + c[1] y + ... */
  evaluate(coefficients: readonly Series[], y: Series): Series {
    return coefficients.reduceRight<Series>(
      (sum, c) => this.algebra.add(this.algebra.multiply(sum, y), c),
      C.ZERO,
    );
  }

  derivative(f: Series): Series {
    const { algebra } = this;
    const { field } = algebra;
    return algebra.sum(
      [...f.values()].flatMap(({ coefficient, monomial }) => [
        C.single(field.derivative(coefficient, N), monomial),
        ...monomial.map(([atom, exponent], i) => {
          const lowered = exponent === 1 ? monomial.toSpliced(i, 1) : monomial.with(i, [atom, exponent - 1]);
          return algebra.multiply(
            C.single(field.multiply(coefficient, fromPolynomial(BigInt(exponent))), lowered),
            atom.derivative(),
          );
        }),
      ]),
    );
  }

  divide(f: Series, g: Series): Series {
    return this.algebra.multiply(f, this.inverse(g));
  }

  power(f: Series, exponent: bigint): Series {
    return this.algebra.power(exponent < 0n ? this.inverse(f) : f, Math.abs(Number(exponent)));
  }

  /** By the extended Euclidean algorithm, on polynomials in the latest algebraic atom. */
  inverse(f: Series): Series {
    const { algebra } = this;
    const plain = algebra.reciprocal(f);
    if (plain) return plain;
    const [y] = C.atomsOf(f)
      .filter(({ root }) => root)
      .sort((a, b) => b.rank - a.rank);
    if (!y?.root) outside(f.size === 0 ? "division by a series that may be 0" : NOT_INVERTIBLE);
    // Throughout, `remainder` at y equals `multiple` times f.
    const minimal = [...this.coefficientsIn(algebra.negate(y.root.power), y, y.root.degree), C.ONE];
    let previous = { remainder: minimal, multiple: C.ZERO as Series };
    let current = { remainder: trimmed(this.coefficientsIn(f, y, y.root.degree)), multiple: C.ONE as Series };
    for (;;) {
      const unit = this.inverse(current.remainder.at(-1) ?? C.ZERO);
      if (current.remainder.length === 1) return algebra.multiply(current.multiple, unit);
      let { remainder, multiple } = previous;
      while (remainder.length >= current.remainder.length) {
        const shift = remainder.length - current.remainder.length;
        const c = algebra.multiply(remainder.at(-1) as Series, unit);
        const less = (x: Series, i: number) =>
          algebra.subtract(x, algebra.multiply(c, current.remainder[i - shift] ?? C.ZERO));
        remainder = trimmed(remainder.slice(0, -1).map(less));
        multiple = algebra.subtract(
          multiple,
          algebra.product([c, algebra.power(C.ofAtom(y), shift), current.multiple]),
        );
      }
      [previous, current] = [current, { remainder, multiple }];
    }
  }

  private coefficientsIn(f: Series, y: SeriesAtom, count: number): Series[] {
    const parts = Array.from({ length: count }, (): Series[] => []);
    for (const { coefficient, monomial } of f.values()) {
      const exponent = monomial.find(([atom]) => atom === y)?.[1] ?? 0;
      parts[exponent]?.push(
        C.single(
          coefficient,
          monomial.filter(([atom]) => atom !== y),
        ),
      );
    }
    return parts.map((terms) => this.algebra.sum(terms));
  }
}

const trimmed = (coefficients: Series[]): Series[] =>
  coefficients.slice(0, coefficients.findLastIndex((c) => c.size > 0) + 1);

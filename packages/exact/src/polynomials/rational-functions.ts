import type { Budget } from "../failure/budget.ts";
import { NoValue } from "../failure/errors.ts";
import { denominator, numerator, type Rational, ratio } from "../numbers/rational.ts";
import { cofactors, commonDivisor } from "./common-divisor.ts";
import type { Multivariate } from "./multivariate.ts";
import * as M from "./multivariate.ts";

/** The denominator has a positive leading coefficient. Zero is 0/1; test `num === 0n`. */
export interface RationalFunction {
  readonly num: Multivariate;
  readonly den: Multivariate;
}

export const fromPolynomial = (num: Multivariate): RationalFunction => ({ num, den: 1n });
export const fromRational = (c: Rational): RationalFunction => ({ num: numerator(c), den: denominator(c) });
export const asRational = ({ num, den }: RationalFunction): Rational | undefined =>
  typeof num === "bigint" && typeof den === "bigint" ? ratio(num, den) : undefined;

const signed = (num: Multivariate, den: Multivariate): RationalFunction =>
  num === 0n
    ? { num, den: 1n }
    : M.leading(den) < 0n
      ? { num: M.negate(num), den: M.negate(den) }
      : { num, den };

/**
 * Arithmetic on rational functions, paid for in advance. Sums and products cancel before they multiply (Knuth,
 * TAOCP 4.5.1). The denominator of a result divides the product of the operands' denominators, and of a divisor's
 * numerator.
 */
export class FunctionField {
  constructor(readonly budget: Budget) {}

  /** The product of two polynomials. */
  times(p: Multivariate, q: Multivariate): Multivariate {
    if (p === 1n || q === 1n) return p === 1n ? q : p;
    this.budget.spend(1 + (M.size(p) * M.size(q)) / 2);
    return M.multiply(p, q);
  }

  ratio(num: Multivariate, den: Multivariate): RationalFunction {
    if (den === 0n) throw new NoValue("undefined", "division by zero");
    const [, top, bottom] = cofactors(num, den, this.budget);
    return signed(top, bottom);
  }

  add(f: RationalFunction, g: RationalFunction): RationalFunction {
    this.budget.spend(2);
    const [shared, ofF, ofG] = cofactors(f.den, g.den, this.budget);
    const [, num, rest] = cofactors(
      M.add(this.times(f.num, ofG), this.times(g.num, ofF)),
      shared,
      this.budget,
    );
    return signed(num, this.times(this.times(ofF, ofG), rest));
  }

  negate({ num, den }: RationalFunction): RationalFunction {
    return { num: M.negate(num), den };
  }

  multiply(f: RationalFunction, g: RationalFunction): RationalFunction {
    this.budget.spend(2);
    const [, a, d] = cofactors(f.num, g.den, this.budget);
    const [, c, b] = cofactors(g.num, f.den, this.budget);
    return signed(this.times(a, c), this.times(b, d));
  }

  invert({ num, den }: RationalFunction): RationalFunction {
    if (num === 0n) throw new NoValue("undefined", "division by zero");
    return signed(den, num);
  }

  divide(f: RationalFunction, g: RationalFunction): RationalFunction {
    return this.multiply(f, this.invert(g));
  }

  power(f: RationalFunction, exponent: number): RationalFunction {
    if (exponent < 0) return this.power(this.invert(f), -exponent);
    if (exponent <= 1) return exponent === 1 ? f : fromPolynomial(1n);
    const [half, odd] = [this.power(f, Math.floor(exponent / 2)), this.power(f, exponent % 2)];
    const raise = (part: "num" | "den") => this.times(this.times(half[part], half[part]), odd[part]);
    return { num: raise("num"), den: raise("den") };
  }

  substitute(
    { num, den }: RationalFunction,
    images: readonly (Multivariate | undefined)[],
  ): RationalFunction {
    const image = (p: Multivariate) => {
      this.budget.spend(M.size(p) * (1 + M.degreeIn(p, M.mainVariable(p))));
      return M.substitute(p, images);
    };
    return this.ratio(image(num), image(den));
  }

  derivative({ num, den }: RationalFunction, variable: number): RationalFunction {
    const [, rest, slope] = cofactors(den, M.derivative(den, variable), this.budget);
    const top = M.subtract(this.times(M.derivative(num, variable), rest), this.times(num, slope));
    return this.ratio(top, this.times(den, rest));
  }

  /** The least common multiple of the denominators, and the functions times that. */
  clear(functions: readonly RationalFunction[]): { den: Multivariate; nums: Multivariate[] } {
    const den = functions.reduce<Multivariate>(
      (all, f) => this.times(all, cofactors(all, f.den, this.budget)[2]),
      1n,
    );
    return { den, nums: functions.map((f) => this.times(f.num, this.quotient(den, f.den))) };
  }

  /** The polynomials without their common divisor. Not all may be 0. */
  primitive(polynomials: readonly Multivariate[]): Multivariate[] {
    const smallestFirst = polynomials.toSorted((p, q) => M.size(p) - M.size(q));
    const divisor = commonDivisor(smallestFirst, this.budget);
    return polynomials.map((p) => this.quotient(p, divisor));
  }

  /** q must divide p. */
  quotient(p: Multivariate, q: Multivariate): Multivariate {
    if (q !== 1n) this.budget.spend((M.size(p) * M.size(q)) / 2);
    return M.quotient(p, q) as Multivariate;
  }
}

import { Q, type Rational } from "@seqcheck/exact";
import type { Definition } from "@seqcheck/formula";
import type { Closed } from "../common/closed.ts";
import * as C from "../common/closed.ts";
import type { Context } from "../common/context.ts";
import { outside } from "../common/outside.ts";

/** A multiple of an earlier term of a sequence whose recurrence is being solved. */
export interface Unknown {
  readonly coefficient: Rational;
  readonly definition: Definition;
  readonly index: Closed;
}

/** An expression as a function on a region: the sum of these three parts. */
export interface Form<Opaque> {
  readonly closed: Closed;
  /** What has no closed form, in the representation of the class at hand. */
  readonly opaque?: Opaque;
  readonly unknowns?: readonly Unknown[];
}

/** x as floor(x) + (x - floor(x)). */
export interface Parts<Opaque> {
  readonly whole: Form<Opaque>;
  readonly fraction: Form<Opaque>;
}

/** A sequence that satisfies a linear recurrence with constant coefficients, the last of them not 0. */
export interface Recurrent {
  /** Sequences with one key and order satisfy the same recurrence. */
  readonly key: string;
  /** A bound on the order. */
  readonly order: number;
  /** It is defined from `start` and obeys the recurrence from `from`; if absent, at every integer. */
  readonly range?: { readonly start: bigint; readonly from: bigint };
  term(index: bigint): Rational;
}

export type Summand<Opaque> = (region: Region<Opaque>, index: Closed) => Form<Opaque>;

/** A sum of up to this many terms is written out. */
export const MAX_UNROLLED = 32n;

export const constantForm = (value: Rational): Form<never> => ({ closed: C.constant(value) });

export const fractionOf = (x: Rational): Rational => Q.subtract(x, Q.floor(x));

export const asConstant = (x: Form<unknown>): Rational | undefined =>
  !x.opaque && !x.unknowns && C.isConstant(x.closed) ? C.constantTerm(x.closed) : undefined;

export function known<Opaque>(x: Form<Opaque>): Form<Opaque> {
  return x.unknowns ? outside("a recurrence that is not linear with constant coefficients") : x;
}

export function closedForm(x: Form<unknown>, role: string): Closed {
  return known(x).opaque ? outside(`${role} that has no closed form`) : x.closed;
}

function addUnknowns(x: readonly Unknown[], y: readonly Unknown[]): Unknown[] | undefined {
  const sum = [...x];
  for (const term of y) {
    const i = sum.findIndex(
      ({ definition, index }) => definition === term.definition && C.keyOf(index) === C.keyOf(term.index),
    );
    const [like] = i < 0 ? [] : sum.splice(i, 1);
    const coefficient = Q.add(like?.coefficient ?? 0n, term.coefficient);
    if (coefficient !== 0n) sum.push({ ...term, coefficient });
  }
  return sum.length > 0 ? sum : undefined;
}

/**
 * A set of points, with one class of functions on it. Every answer is true at all its points:
 * where no such answer exists, the region is divided and the formula is read again on each part.
 */
export abstract class Region<Opaque> {
  constructor(readonly context: Context) {}

  protected abstract lift(x: Closed): Opaque;
  /** Nothing if the sum is plainly 0. */
  protected abstract addOpaque(x: Opaque, y: Opaque): Opaque | undefined;
  protected abstract multiplyOpaque(x: Opaque, y: Opaque): Opaque;

  abstract isNegative(x: Form<Opaque>): boolean;
  protected abstract findParts(x: Form<Opaque>): Parts<Opaque>;
  /** For x >= 1. */
  abstract floorLog(base: bigint, x: Closed): Closed;
  /** For integer bounds. */
  abstract sum(from: Closed, to: Closed, summand: Summand<Opaque>): Form<Opaque>;
  /** For an integer index. */
  abstract sample(sequence: Recurrent, index: Closed): Form<Opaque>;
  /** A term of a recursive definition, at an integer index; nothing if its equations are to be unfolded. */
  abstract recursive(definition: Definition, index: Form<Opaque>): Form<Opaque> | undefined;

  /** The whole of x in the class's own representation. */
  represent(x: Form<Opaque>): Opaque {
    const { closed, opaque } = known(x);
    if (!opaque) return this.lift(closed);
    return closed.length === 0 ? opaque : (this.addOpaque(opaque, this.lift(closed)) ?? this.lift([]));
  }

  add(x: Form<Opaque>, y: Form<Opaque>): Form<Opaque> {
    this.context.spend(x.closed.length + y.closed.length);
    return {
      closed: C.add(x.closed, y.closed),
      opaque: x.opaque && y.opaque ? this.addOpaque(x.opaque, y.opaque) : (x.opaque ?? y.opaque),
      unknowns: x.unknowns && y.unknowns ? addUnknowns(x.unknowns, y.unknowns) : (x.unknowns ?? y.unknowns),
    };
  }

  subtract(x: Form<Opaque>, y: Form<Opaque>): Form<Opaque> {
    return this.add(x, this.scale(y, -1n));
  }

  scale(x: Form<Opaque>, by: Rational): Form<Opaque> {
    if (by === 1n) return x;
    if (by === 0n) return constantForm(0n);
    return {
      closed: C.scale(x.closed, by),
      opaque: x.opaque && this.multiplyOpaque(x.opaque, this.lift(C.constant(by))),
      unknowns: x.unknowns?.map((term) => ({ ...term, coefficient: Q.multiply(term.coefficient, by) })),
    };
  }

  multiply(x: Form<Opaque>, y: Form<Opaque>): Form<Opaque> {
    const [left, right] = [asConstant(x), asConstant(y)];
    if (left !== undefined) return this.scale(y, left);
    if (right !== undefined) return this.scale(x, right);
    for (const { coefficient } of x.closed) this.context.spendOn(coefficient, y.closed.length);
    for (const { coefficient } of y.closed) this.context.spendOn(coefficient, x.closed.length);
    if (!known(x).opaque && !known(y).opaque) return { closed: C.multiply(x.closed, y.closed) };
    return { closed: [], opaque: this.multiplyOpaque(this.represent(x), this.represent(y)) };
  }

  sign(x: Form<Opaque>): number {
    return this.isNegative(x) ? -1 : this.isNegative(this.scale(x, -1n)) ? 1 : 0;
  }

  parts(x: Form<Opaque>): Parts<Opaque> {
    const isWhole = !known(x).opaque && C.isPlainlyInteger(x.closed);
    return isWhole ? { whole: x, fraction: constantForm(0n) } : this.findParts(x);
  }

  floor(x: Form<Opaque>): Form<Opaque> {
    return this.parts(x).whole;
  }

  ceiling(x: Form<Opaque>): Form<Opaque> {
    return this.scale(this.floor(this.scale(x, -1n)), -1n);
  }

  isInteger(x: Form<Opaque>): boolean {
    return this.sign(this.parts(x).fraction) === 0;
  }

  /** x, which must be an integer to serve in this role. */
  integer(x: Form<Opaque>, role: string): Form<Opaque> {
    const { whole, fraction } = this.parts(x);
    return this.sign(fraction) === 0 ? whole : outside(`${role} that is not an integer`);
  }

  /** x/y, where y is a single term that is nowhere 0. */
  divide(x: Form<Opaque>, y: Form<Opaque>): Form<Opaque> {
    return this.multiply(x, { closed: C.reciprocal(closedForm(y, "a divisor")) });
  }

  modulo(x: Form<Opaque>, m: Form<Opaque>): Form<Opaque> {
    const { whole, fraction } = this.parts(this.divide(x, m));
    return fraction.opaque ? this.subtract(x, this.multiply(m, whole)) : this.multiply(m, fraction);
  }

  /** (-1)^x, for an integer x. */
  alternation(x: Form<Opaque>): Form<Opaque> {
    return constantForm(this.isInteger(this.scale(x, Q.invert(2n))) ? 1n : -1n);
  }

  /** The parts of x, given that x - floor(x) is `fraction`. */
  protected withFraction(x: Form<Opaque>, fraction: Form<Opaque>): Parts<Opaque> {
    return { whole: this.subtract(x, fraction), fraction };
  }
}

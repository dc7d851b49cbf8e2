import { abs, bitLength, min } from "./integer.ts";
import type { Interval, Intervals } from "./interval.ts";
import { denominator, numerator, type Rational } from "./rational.ts";
import { type Exact, partsOf, Surd } from "./surd.ts";

/** `coefficient * symbol^exponent`. It lets log(8)/log(2) be 3 and cos(Pi) be -1, which no interval could show. */
export interface Monomial {
  readonly coefficient: Rational;
  readonly symbol: string;
  readonly exponent: Rational;
  /** The number of which the symbol is the logarithm, if it is one. */
  readonly logOf?: Exact;
}

/** What is known of a real number without computing it. */
export interface Known {
  readonly monomial?: Monomial;
  /** Strict bounds that cost nothing. They settle floor(log_2(2^80 - 1)), and most comparisons of logarithms. */
  readonly between?: readonly [Rational, Rational];
  /** It is this logarithm, so that 2^log_2(3) is 3. */
  readonly logarithm?: { readonly base: bigint; readonly of: bigint };
  readonly isNonzero?: boolean;
  /** A rational that went into it, other than as an operand. */
  readonly factor?: Rational;
  /** Its bounds are extrapolated, and more bits do not tighten them. */
  readonly isEstimate?: boolean;
}

/** Bounds on a number at one precision. */
export interface Enclosure {
  readonly interval: Interval;
  /** How many bits from 1, either way, lies the most extreme number that went into it. */
  readonly scale: number;
}

/** A real number known by bounds that can be made as tight as one pays for. Its operands are real. */
export class Real {
  readonly isEstimate: boolean;
  /** By precision. */
  private enclosures?: Map<number, Enclosure>;

  constructor(
    readonly operands: readonly (Real | Exact)[],
    private readonly compute: (arithmetic: Intervals, ...operands: Interval[]) => Interval,
    readonly known: Known = {},
  ) {
    this.isEstimate = known.isEstimate ?? operands.some((x) => x instanceof Real && x.isEstimate);
  }

  /** Without recursion, since a sum of many terms is as many operations deep. */
  enclose(arithmetic: Intervals): Enclosure {
    const { bits } = arithmetic;
    const isOpen = (x: Real | Exact): x is Real => x instanceof Real && !x.enclosures?.has(bits);
    const pending: Real[] = [this];
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      const operand = next.operands.find(isOpen);
      if (operand) pending.push(operand);
      else if (isOpen(pending.pop() as Real)) next.record(arithmetic);
    }
    return this.enclosures?.get(bits) as Enclosure;
  }

  private record(arithmetic: Intervals): void {
    const { bits, budget } = arithmetic;
    budget.spend(8);
    const operands = this.operands.map((x) => enclose(x, arithmetic));
    const interval = this.compute(arithmetic, ...operands.map((x) => x.interval));
    const [lo, hi] = interval;
    const hiddenScale = this.known.isNonzero ? bits : 0;
    const own = lo <= 0n && hi >= 0n ? hiddenScale : Math.abs(bitLength(min(abs(lo), abs(hi))) - bits);
    this.enclosures ??= new Map();
    this.enclosures.set(bits, {
      interval,
      scale: Math.max(own, scaleOf(this.known.factor ?? 1n), ...operands.map((x) => x.scale)),
    });
  }
}

const scaleOf = (q: Rational) => Math.max(bitLength(numerator(q)), bitLength(denominator(q)));

export function enclose(x: Real | Exact, arithmetic: Intervals): Enclosure {
  if (x instanceof Real) return x.enclose(arithmetic);
  if (!(x instanceof Surd)) return { interval: arithmetic.of(x), scale: scaleOf(x) };
  const parts = [...partsOf(x)];
  const interval = parts
    .map(([radicand, q]) => arithmetic.multiply(arithmetic.of(q), arithmetic.squareRootOf(radicand)))
    .reduce((sum, term) => arithmetic.add(sum, term));
  return { interval, scale: Math.max(...parts.map(([, q]) => scaleOf(q))) };
}

/**
 * Series of the form x^shift g(x^stride), as the terms of a Lambert series and the factors of an Euler product are.
 * Below x^end one has only end/stride coefficients, so all the terms together have about end log(end).
 * Every operation is exact below x^end. One that cannot be, for want of a constant term, gives nothing.
 */
import type { Budget } from "../failure/budget.ts";
import { sizeOf } from "../numbers/cost.ts";
import type { Rational } from "../numbers/rational.ts";
import * as Q from "../numbers/rational.ts";
import type { Exact } from "../numbers/surd.ts";
import * as X from "../numbers/surd.ts";
import { paid, quotientOf } from "./coefficients.ts";
import * as F from "./functions.ts";
import * as S from "./series.ts";
import { Series } from "./series.ts";

export interface Strided {
  /** At least 0. */
  readonly shift: number;
  /** 0 for a single term. */
  readonly stride: number;
  readonly coefficients: readonly Exact[];
}

export const ZERO: Strided = { shift: 0, stride: 0, coefficients: [] };

export const monomial = (c: Exact, shift: number, end: number): Strided =>
  c === 0n || shift >= end ? ZERO : { shift, stride: 0, coefficients: [c] };

const gcd = (m: number, n: number): number => (n === 0 ? m : gcd(n, m % n));

/** How many multiples of the stride are below `end`. */
const countBelow = (end: number, stride: number): number => Math.ceil(end / stride);

/** Adds f to the list of the coefficients of x^shift, x^(shift + stride), ..., as far as that goes. */
export function addTo(list: Exact[], f: Strided, budget: Budget, shift = 0, stride = 1): void {
  const { coefficients } = f;
  const step = f.stride / stride;
  budget.spend(1 + coefficients.length);
  for (
    let i = 0, at = (f.shift - shift) / stride;
    i < coefficients.length && at < list.length;
    i++, at += step
  )
    list[at] = paid(X.add, list[at] as Exact, coefficients[i] as Exact, budget);
}

const degree = (f: Strided): number => f.shift + f.stride * (f.coefficients.length - 1);

function spread(f: Strided, shift: number, stride: number, last: number, budget: Budget): Exact[] {
  const list = new Array<Exact>((last - shift) / stride + 1).fill(0n);
  budget.spend(list.length / 4);
  addTo(list, f, budget, shift, stride);
  return list;
}

/** f/x^shift as a series in t = x^stride, to as many terms as are below x^end. Both steps divide those of f. */
export function deflated(f: Strided, shift: number, stride: number, end: number, budget: Budget): Series {
  const count = countBelow(end, stride);
  return new Series(0, spread(f, shift, stride, degree(f), budget), count, count);
}

/** x^shift g(x^stride), for g with no pole. */
export const inflated = (g: Series, shift: number, stride: number, end: number): Strided => {
  const start = shift + stride * g.valuation;
  if (start >= end || g.coefficients.length === 0) return ZERO;
  const coefficients = g.coefficients.slice(0, countBelow(end - start, stride));
  return { shift: start, stride: coefficients.length > 1 ? stride : 0, coefficients };
};

/** The greatest d for which f is a series in x^d; 0 for a constant. */
export const period = (f: Strided): number => gcd(f.shift, f.stride);

export function add(f: Strided, g: Strided, budget: Budget): Strided {
  if (f === ZERO || g === ZERO) return f === ZERO ? g : f;
  const shift = Math.min(f.shift, g.shift);
  if (f.stride === 0 && g.stride === 0 && f.shift < g.shift)
    return { shift, stride: g.shift - shift, coefficients: f.coefficients.concat(g.coefficients) };
  const stride = gcd(gcd(f.stride, g.stride), Math.abs(f.shift - g.shift));
  const coefficients = spread(f, shift, stride || 1, Math.max(degree(f), degree(g)), budget);
  addTo(coefficients, g, budget, shift, stride || 1);
  if (coefficients[0] !== 0n) return { shift, stride, coefficients };
  return inflated(new Series(0, coefficients, Infinity, Infinity), shift, stride || 1, Infinity);
}

export function multiply(f: Strided, g: Strided, end: number, budget: Budget): Strided {
  const shift = f.shift + g.shift;
  if (f === ZERO || g === ZERO || shift >= end) return ZERO;
  if (f.stride === 0 || g.stride === 0) {
    const [{ stride, coefficients }, factor] =
      f.stride === 0 ? [g, f.coefficients[0]] : [f, g.coefficients[0]];
    const kept = coefficients.slice(0, countBelow(end - shift, stride));
    budget.spend(kept.length * (1 + sizeOf(factor as Exact) / 256));
    const scaled = factor === 1n ? kept : kept.map((c) => paid(X.multiply, c, factor as Exact, budget));
    return { shift, stride: kept.length > 1 ? stride : 0, coefficients: scaled };
  }
  const stride = gcd(f.stride, g.stride);
  const dense = (h: Strided) => deflated(h, h.shift, stride, end - shift, budget);
  return inflated(S.multiply(dense(f), dense(g), budget), shift, stride, end);
}

/** g has a constant term. */
export function divide(f: Strided, g: Strided, end: number, budget: Budget): Strided {
  const stride = gcd(f.stride, g.stride) || 1;
  const dense = (h: Strided) => deflated(h, h.shift, stride, end - f.shift, budget);
  return f === ZERO ? f : inflated(S.divide(dense(f), dense(g), budget), f.shift, stride, end);
}

/** f/f(0), if that constant term is not 0. */
export function unit(f: Strided, end: number, budget: Budget): Strided | undefined {
  const [first] = f.coefficients;
  if (first === undefined || f.shift > 0) return undefined;
  return first === 1n ? f : multiply(f, monomial(quotientOf(1n, first, budget), 0, end), end, budget);
}

/** f^y, where f starts with 1. Two terms go by the binomial theorem. */
export function power(f: Strided, y: Rational, end: number, budget: Budget): Strided {
  const { stride } = f;
  if (stride === 0) return f;
  if (f.coefficients.length > 2) {
    const raised = F.power(deflated(f, 0, stride, end, budget), y, () => 1n, budget);
    return inflated(raised, 0, stride, end);
  }
  const c = f.coefficients[1] as Exact;
  const coefficients: Exact[] = [1n];
  for (let i = 1n, count = countBelow(end, stride), last: Exact = 1n; coefficients.length < count; i++) {
    last = paid(X.multiply, last, X.multiply(c, Q.subtract(y, i - 1n)), budget);
    if (last === 0n) break;
    budget.spendBits(512 + sizeOf(last));
    last = quotientOf(last, i, budget);
    coefficients.push(last);
  }
  return { shift: 0, stride: coefficients.length > 1 ? stride : 0, coefficients };
}

/** x f'(x). */
export function slope(f: Strided): Strided {
  const coefficients = f.coefficients.map((c, i) => X.multiply(c, BigInt(f.shift + i * f.stride)));
  return f === ZERO ? f : { ...f, coefficients };
}

/** Adds y x f'(x)/f(x) to a list of coefficients, where f starts with 1. */
export function addLogarithmicSlope(list: Exact[], f: Strided, y: Rational, budget: Budget): void {
  const { stride } = f;
  const end = list.length;
  if (stride === 0) return;
  if (f.coefficients.length > 2) {
    const dense = (h: Strided) => deflated(h, 0, stride, end, budget);
    const quotient = inflated(S.divide(dense(slope(f)), dense(f), budget), 0, stride, end);
    addTo(list, multiply(quotient, monomial(y, 0, end), end, budget), budget);
    return;
  }
  // For 1 - c x^m it is -y m (c x^m + c^2 x^2m + ...).
  const c = X.negate(f.coefficients[1] as Exact);
  let term: Exact = Q.multiply(y, BigInt(-stride));
  for (let at = stride; at < end; at += stride) {
    if (c !== 1n) term = paid(X.multiply, term, c, budget);
    const sum = list[at] as Exact;
    list[at] =
      typeof sum === "bigint" && typeof term === "bigint" ? sum + term : paid(X.add, sum, term, budget);
  }
  budget.spend((end / stride) * (1 + sizeOf(term) / 512));
}

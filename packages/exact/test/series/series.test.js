import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Budget,
  compose,
  eulerProduct,
  exp,
  log,
  power,
  Q,
  ratio,
  reversion,
  S,
  Series,
  sineAndCosine,
} from "../../src/index.ts";
import { integerProduct } from "../../src/series/kronecker.ts";
import { liftedQuotient } from "../../src/series/lifting.ts";

const budget = new Budget(Infinity);
const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { numRuns, seed: 13 });
const range = (length) => Array.from({ length }, (_, n) => n);
const listed = (f, length) => range(length).map((n) => f.at(n));
const seriesOf = (list) => new Series(0, list, list.length, list.length);
const factorial = (n) => range(n).reduce((product, k) => product * BigInt(k + 1), 1n);

/** The definition of a product. */
const times = (a, b, length = a.length) =>
  range(length).map((n) =>
    range(n + 1).reduce((sum, k) => Q.add(sum, Q.multiply(a[k] ?? 0n, b[n - k] ?? 0n)), 0n),
  );
const slopeOf = (list) => list.map((c, n) => Q.multiply(c, BigInt(n)));

const small = fc.bigInt(-9n, 9n);
const DENOMINATORS = [
  () => 1n,
  factorial,
  (n) => 2n ** BigInt(n),
  (n) => BigInt(n + 1),
  (n) => 3n * factorial(n + 1),
];

/** Lists of one length, with the denominators of each kind of generating function. */
const coefficients = (length, kinds = DENOMINATORS) =>
  fc
    .tuple(fc.array(small, { minLength: length, maxLength: length }), fc.constantFrom(...kinds))
    .map(([list, den]) => list.map((c, n) => ratio(c, den(n))));
const startingWith = (first, lists) => lists.map((list) => [first, ...list.slice(1)]);
/** Long enough for blocks, or for a common denominator. */
const LENGTHS = [
  [150, DENOMINATORS.slice(0, 1)],
  [40, DENOMINATORS],
];

test("Kronecker's substitution gives the product, whatever the signs and sizes", () => {
  const extreme = fc.constantFrom(2n ** 64n - 1n, 1n - 2n ** 64n);
  const list = fc
    .constantFrom(small, fc.bigInt(-(2n ** 200n), 2n ** 200n), extreme, fc.constant(1n - 2n ** 64n))
    .chain((entry) => fc.array(entry, { minLength: 1, maxLength: 130, size: "max" }));
  holds(40, list, list, fc.integer({ min: 1, max: 260 }), (a, b, length) => {
    expect(integerProduct(a, b, length, budget)).toEqual(times(a, b, length));
  });
});

test("a quotient found digit by digit, times the sparse divisor, is the dividend", () => {
  const length = 400;
  const entries = fc.uniqueArray(fc.integer({ min: 3, max: length - 1 }), { minLength: 45, maxLength: 70 });
  const dividend = fc.array(fc.oneof(small, fc.bigInt(-(2n ** 150n), 2n ** 150n)), { maxLength: 50 });
  holds(10, entries, fc.constantFrom(1n, 7n), dividend, (positions, size, f) => {
    const tail = positions.sort((i, j) => i - j).map((i) => [i, i % 3 ? size : -size]);
    const divisor = range(length).map((n) => (n === 0 ? 1n : (new Map(tail).get(n) ?? 0n)));
    const quotient = liftedQuotient(f, tail, length, budget);
    expect(times(quotient, divisor)).toEqual(range(length).map((n) => f[n] ?? 0n));
  });
});

test.each(LENGTHS)("products and quotients of %i terms follow the definition", (length, kinds) => {
  const divisor = fc.constantFrom(1n, -1n, 2n).chain((c) => startingWith(c, coefficients(length, kinds)));
  holds(12, coefficients(length, kinds), divisor, (a, b) => {
    const [f, g] = [seriesOf(a), seriesOf(b)];
    expect(listed(S.multiply(f, g, budget), length)).toEqual(times(a, b));
    expect(times(listed(S.divide(f, g, budget), length), b)).toEqual(a);
  });
});

test.each(LENGTHS)("exp, log and sine of %i terms satisfy their equations", (length, kinds) => {
  holds(length > 100 ? 1 : 8, startingWith(0n, coefficients(length, kinds)), (a) => {
    const g = exp(seriesOf(a), budget);
    expect(slopeOf(listed(g, length))).toEqual(times(slopeOf(a), listed(g, length)));
    expect(listed(log(g, budget), length)).toEqual(a);
    const [s, c] = sineAndCosine(seriesOf(a), 1n, budget);
    expect(listed(S.add(s, c, budget), length)).toEqual(listed(g, length));
  });
});

test.each(LENGTHS)("powers of %i terms are repeated products", (length, kinds) => {
  holds(5, startingWith(1n, coefficients(length, kinds)), (a) => {
    const raised = (list, y) => listed(power(seriesOf(list), y, budget), length);
    const square = times(a, a);
    const fifth = times(times(square, square), a);
    expect(raised(a, 5n)).toEqual(fifth);
    expect(raised(square, ratio(5n, 2n))).toEqual(fifth);
    expect(times(raised(a, -5n), fifth)).toEqual(range(length).map((n) => (n ? 0n : 1n)));
  });
});

test("a substitution is a sum of powers, claims no more than is known, and is undone by reversion", () => {
  const inner = fc.oneof(
    coefficients(14),
    fc.tuple(fc.nat(2), small).map(([v, c]) => [...range(v).map(() => 0n), c]),
  );
  holds(60, coefficients(14), fc.nat(14), inner, (c, count, tail) => {
    const f = range(14).map((n) => (n ? (tail[n - 1] ?? 0n) : 0n));
    const expected = c.reduceRight((sum, value) => [value, ...times(sum, f).slice(1)], f);
    const found = compose((k) => c[k], count, seriesOf(f), budget);
    const known = Math.min(14, found.precision);
    expect(known).toBeGreaterThanOrEqual(count);
    expect(listed(found, known)).toEqual(expected.slice(0, known));
    if (f[1] === 0n) return;
    const identity = compose((k) => f[k], 14, reversion(seriesOf(f), budget), budget);
    expect(listed(identity, 14)).toEqual(range(14).map((n) => (n === 1 ? 1n : 0n)));
  });
});

test("an Euler product equals its factors multiplied out, eta quotient or not", () => {
  const length = 140;
  const period = fc.array(fc.integer({ min: -6, max: 6 }), { minLength: 1, maxLength: 5 });
  holds(25, period, (exponents) => {
    const expected = range(length).map((n) => (n ? 0n : 1n));
    const slope = range(length).map(() => 0n);
    for (let k = 1; k < length; k++) {
      const e = exponents[k % exponents.length];
      for (let n = k; n < length; n += k) slope[n] -= BigInt(e * k);
      for (let i = 0; i < e; i++) for (let n = length - 1; n >= k; n--) expected[n] -= expected[n - k];
      for (let i = 0; i > e; i--) for (let n = k; n < length; n++) expected[n] += expected[n - k];
    }
    expect(listed(eulerProduct(slope, length, budget), length)).toEqual(expected);
  });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Budget,
  bell,
  bernoulli,
  choose,
  eulerian,
  factorial,
  harmonic,
  lucasSequence,
  NoValue,
  partitionCount,
  Q,
  ratio,
  stirlingFirst,
  stirlingSecond,
} from "../../src/index.ts";

const free = new Budget(Infinity);
const upTo = (n) => Array.from({ length: Number(n) + 1 }, (_, i) => BigInt(i));
const sum = (n, term) => upTo(n).map(term).reduce(Q.add);
const plainFactorial = (n) => upTo(n).reduce((product, k) => product * (k || 1n), 1n);
const sign = (k) => (k % 2n === 0n ? 1n : -1n);
const cell = (rows) => fc.bigInt(0n, rows).chain((n) => fc.tuple(fc.constant(n), fc.bigInt(0n, n)));

test("factorials and binomials, kept or not, are the plain products", () => {
  fc.assert(
    fc.property(cell(1500n), ([n, k]) => {
      expect(factorial(n, free)).toBe(plainFactorial(n));
      expect(choose(n, k, free) * plainFactorial(k) * plainFactorial(n - k)).toBe(plainFactorial(n));
    }),
    { numRuns: 40 },
  );
});

test("a walk among large factorials and binomials, each from a neighbour, meets the plain products", () => {
  const step = fc.bigInt(-9n, 9n);
  fc.assert(
    fc.property(fc.array(fc.tuple(step, step), { maxLength: 6 }), (steps) => {
      let [n, k] = [1100n, 545n];
      for (const [dn, dk] of steps) {
        [n, k] = [n + dn, k + dk];
        expect(factorial(n, free)).toBe(plainFactorial(n));
        expect(choose(n, k, free) * plainFactorial(k) * plainFactorial(n - k)).toBe(plainFactorial(n));
      }
    }),
    { numRuns: 10 },
  );
});

const subsets = (n, k) => sum(k, (j) => sign(k - j) * choose(k, j, free) * j ** n) / plainFactorial(k);

test("triangles read in any order agree with their closed forms", () => {
  fc.assert(
    fc.property(cell(60n), ([n, k]) => {
      expect(stirlingSecond(n, k, free)).toBe(subsets(n, k));
      expect(sum(n, (j) => stirlingFirst(n, j, free) * subsets(j, k))).toBe(n === k ? 1n : 0n);
      expect(eulerian(n, k, free)).toBe(sum(k, (j) => sign(j) * choose(n + 1n, j, free) * (k + 1n - j) ** n));
    }),
    { numRuns: 40 },
  );
  expect(stirlingSecond(900n, 300n, free)).toBe(subsets(900n, 300n));
});

test("sequences agree with their defining sums", () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 70n), fc.bigInt(-2n, 3n), (n, r) => {
      expect(bell(n, free)).toBe(sum(n, (k) => subsets(n, k)));
      expect(sum(n, (k) => Q.multiply(choose(n + 1n, k, free), bernoulli(k, free)))).toBe(0n);
      expect(harmonic(n, r, free)).toEqual(sum(n - 1n, (k) => Q.power(k + 1n, -r)));
      const pell = (index) => ["U", "V"].map((which) => lucasSequence(which, 2n, index, free));
      const [u, v] = pell(n - 35n);
      expect(pell(n - 34n)).toEqual([u + v / 2n, 4n * u + v]);
    }),
    { numRuns: 30 },
  );
  expect(Q.subtract(harmonic(4097n, 1n, free), harmonic(4096n, 1n, free))).toEqual(ratio(1n, 4097n));
  expect(partitionCount(200n, free)).toBe(3_972_999_029_388n);
});

test("a kept table changes neither the charge nor the refusal", () => {
  const [first, second] = [new Budget(1e6), new Budget(1e6)];
  bell(150n, first);
  bell(150n, second);
  expect(second.spent).toBe(first.spent);
  expect(() => bell(150n, new Budget(1000))).toThrow(NoValue);
});

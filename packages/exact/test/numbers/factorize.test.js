import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget, divisors, factorize, isPrime, leastPrimeFactors } from "../../src/index.ts";

const budget = () => new Budget(20_000_000);

function trialDivision(n) {
  const powers = new Map();
  let rest = n;
  for (let p = 2; rest > 1; p = p * p > rest ? rest : p + 1) {
    for (; rest % p === 0; rest /= p) powers.set(BigInt(p), (powers.get(BigInt(p)) ?? 0n) + 1n);
  }
  return [...powers];
}

test("factors are those of trial division, on both sides of the sieve's end", () => {
  const number = fc.oneof(fc.integer({ min: 1, max: 2 ** 19 }), fc.integer({ min: 1, max: 2 ** 31 - 1 }));
  fc.assert(
    fc.property(number, fc.integer({ min: 1, max: 9000 }), (m, k) => {
      for (const n of [m, m * k]) {
        const expected = trialDivision(n);
        expect(factorize(BigInt(n), budget())).toEqual(expected);
        expect(isPrime(BigInt(n), budget())).toBe(expected[0]?.[0] === BigInt(n));
      }
    }),
  );
});

test("a product of large primes is taken apart", () => {
  const prime = fc.constantFrom(4099n, 4111n, 65_537n, 6_700_417n, 2n ** 31n - 1n, 4_278_255_361n);
  fc.assert(
    fc.property(fc.array(prime, { minLength: 2, maxLength: 5 }), (primes) => {
      const found = factorize(
        primes.reduce((a, b) => a * b),
        budget(),
      );
      expect(found.flatMap(([p, e]) => Array(Number(e)).fill(p))).toEqual(
        primes.sort((p, q) => (p < q ? -1 : 1)),
      );
    }),
    { numRuns: 40 },
  );
});

test.each([
  [2n ** 100n + 1n, "17 401 61681 340801 2787601 3173389601"],
  [2n ** 101n - 1n, "7432339208719 341117531003194129"],
])("%s", (n, primes) =>
  expect(
    factorize(n, budget())
      .map(([p]) => p)
      .join(" "),
  ).toBe(primes),
);

test("strong pseudoprimes to many bases, A014233, are composite", () => {
  for (const n of [
    25_326_001n,
    2_152_302_898_747n,
    3_825_123_056_546_413_051n,
    3_317_044_064_679_887_385_961_981n,
  ])
    expect(isPrime(n, budget())).toBe(false);
});

test("beyond 24 digits a prime is assumed, and a composite is not", () => {
  // Every 2^p - 1 is a strong probable prime to base 2, so the Lucas test decides.
  const exponents = [83n, 89n, 97n, 101n, 103n, 107n, 109n, 113n, 127n, 131n];
  for (const p of exponents) {
    const spent = budget();
    const expected = [89n, 107n, 127n].includes(p);
    expect(isPrime(2n ** p - 1n, spent)).toBe(expected);
    expect(spent.assumptions.map(({ isRisky }) => isRisky)).toEqual(expected ? [false] : []);
  }
});

test("divisors are those found by trying each", () => {
  const expected = Array.from({ length: 720 }, (_, i) => i + 1).filter((d) => 720 % d === 0);
  expect(
    divisors(-720n, budget())
      .map(Number)
      .sort((a, b) => a - b),
  ).toEqual(expected);
});

test("the charge does not depend on how far the sieve has grown", () => {
  const [before, after] = [budget(), budget()];
  factorize(999_999n, before);
  leastPrimeFactors(1_000_000);
  factorize(999_999n, after);
  expect(after.spent).toBe(before.spent);
});

test("a number that divides b^k - 1 is split by its algebra, where a search would take too long", () => {
  // Each of these divisors of 2^122 - 1 is a prime of 18 digits or more.
  const [p, q] = [(2n ** 61n + 1n) / 3n, 2n ** 61n - 1n];
  expect(factorize(p * q, new Budget(20_000))).toEqual([
    [p, 1n],
    [q, 1n],
  ]);
});

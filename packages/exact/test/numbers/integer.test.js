import fc from "fast-check";
import { expect, test } from "vitest";
import { bitLength, gcd, inverseMod, kronecker, powerMod } from "../../src/index.ts";

function euclid(a, b) {
  let [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

/** Of up to about 6,000 bits, with long runs of equal bits among them. */
const large = fc
  .tuple(fc.bigInt(-99n, 99n), fc.bigInt(2n, 9n), fc.bigInt(0n, 2000n), fc.bigInt(-(2n ** 70n), 2n ** 70n))
  .map(([c, base, exponent, rest]) => c * base ** exponent + rest);

test("Lehmer's gcd is Euclid's", () => {
  fc.assert(
    fc.property(large, large, large, (a, b, c) => {
      expect(gcd(a * c, b * c)).toBe(euclid(a * c, b * c));
      expect(gcd(a, a + b)).toBe(euclid(a, b));
    }),
    { numRuns: 60 },
  );
});

test("the gcd of 3^m - 1 and 3^n - 1 is 3^gcd(m, n) - 1", () => {
  expect(gcd(3n ** 60_060n - 1n, 3n ** 46_189n - 1n)).toBe(3n ** 143n - 1n);
});

test("bit lengths are right beside each power of two", () => {
  for (const k of [31, 32, 33, 53, 1022, 1023, 1024, 2045, 2046, 2047, 3069, 4092, 100_000]) {
    expect([-1n, 0n, 1n].map((step) => bitLength(-(2n ** BigInt(k) + step)))).toEqual([k, k + 1, k + 1]);
  }
});

test("an inverse modulo m exists just when the two are coprime", () => {
  fc.assert(
    fc.property(fc.bigInt(-500n, 500n), fc.bigInt(2n, 500n), (a, m) => {
      const inverse = inverseMod(a, m);
      expect(inverse === undefined ? undefined : (inverse * a - 1n) % m).toBe(
        euclid(a, m) === 1n ? 0n : undefined,
      );
    }),
  );
});

test("Kronecker's symbol is a product of Euler's criteria", () => {
  const prime = fc.constantFrom(3n, 5n, 7n, 101n, 65_537n);
  const legendre = (a, p) => ((powerMod(a, (p - 1n) / 2n, p) + 1n) % p) - 1n;
  fc.assert(
    fc.property(fc.bigInt(-999n, 999n), prime, prime, (a, p, q) => {
      expect(kronecker(a, p * q)).toBe(legendre(a, p) * legendre(a, q));
    }),
  );
  expect([1n, 2n, 3n, 5n, 7n, -1n].map((a) => kronecker(a, -2n))).toEqual([1n, 0n, -1n, -1n, 1n, -1n]);
});

import { expect, test } from "vitest";
import { bfile } from "./helpers.js";

const isPrime = (n) =>
  n > 1 && !Array.from({ length: Math.sqrt(n) - 1 }, (_, i) => i + 2).some((d) => n % d === 0);

test.each([
  ["Numbers k such that k^2 + 1 is prime.", (k) => isPrime(k * k + 1)],
  ["Primes p such that p + 2 is prime", (p) => isPrime(p) && isPrime(p + 2)],
  ["Odd composite numbers m for which m == 1 (mod 4)", (m) => m > 1 && m % 4 === 1 && !isPrime(m)],
  [
    "Numbers n > 10 such that 3 divides n or n is a square",
    (n) => n > 10 && (n % 3 === 0 || Math.sqrt(n) % 1 === 0),
  ],
  ["Nonnegative integers k with floor(k*Pi) even", (k) => Math.floor(k * Math.PI) % 2 === 0],
])("%s", (text, has) => {
  const expected = Array.from({ length: 3000 }, (_, k) => k)
    .filter(has)
    .slice(0, 60);
  expect(bfile(text, { to: 60 })).toMatchObject({ offset: 1n, terms: expected.join(" "), notes: [] });
  expect(bfile(text, { from: 58, to: 60 }).terms).toBe(expected.slice(57).join(" "));
});

test("0 is left out, but not in silence", () => {
  expect(bfile("Numbers k such that 2^k + 1 is prime", { to: 4 })).toMatchObject({
    terms: "1 2 4 8",
    notes: [expect.stringContaining("k >= 0")],
  });
});

test.each([
  ["Numbers k such that k + m is prime", "not m"],
  ["Numbers k such that 6/(k - 3) > 1", "division by zero, at k = 3"],
  ["Numbers k such that k is prime and is its own reversal", "expected"],
])("%s is refused", (text, message) => {
  expect(() => bfile(text, { to: 5 })).toThrow(message);
});

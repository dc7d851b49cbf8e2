import { expect, test } from "vitest";
import { criteriaFor } from "../../src/dictionary/criteria.ts";
import { expressions } from "../../src/dictionary/expressions.ts";

test("every expression is in the language, and has a value", () => {
  expect(expressions().filter((one) => one.at(36) === undefined)).toEqual([]);
});

const upTo = (end) => Array.from({ length: end - 2 }, (_, i) => i + 2);
const divisors = (n) => upTo(n + 1).filter((d) => n % d === 0);
const isPrime = (n) => divisors(n).length === 1;

test.each([
  ["n is prime and n mod 4 = 3", (n) => isPrime(n) && n % 4 === 3],
  ["6*n+1 is prime", (n) => isPrime(6 * n + 1)],
  ["omega(n) = 2", (n) => divisors(n).filter(isPrime).length === 2],
  ["gpf(n) <= 5", (n) => divisors(n).filter(isPrime).at(-1) <= 5],
  ["sigma(n) > 2*n", (n) => divisors(n).reduce((sum, d) => sum + d, 1) > 2 * n],
])("%s", (text, isMember) => {
  const all = upTo(250);
  const criteria = criteriaFor(
    all.filter(isMember),
    all.filter((n) => !isMember(n)),
  );
  expect(criteria.map((one) => one.text).join(" and ")).toBe(text);
});

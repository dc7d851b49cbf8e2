import { emptyScope } from "@seqcheck/formula";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { formulaListing } from "../../src/generate/source.ts";
import { formulaBfile, formulaTerm } from "../../src/index.ts";
import { Allowance } from "../../src/run/allowance.ts";
import { spanOf } from "../../src/run/listing.ts";
import { bfile, plainTerms } from "../generate/helpers.js";

const small = fc.integer({ min: 1, max: 3 });
const filled = (form) =>
  fc.array(small, { minLength: 4, maxLength: 4 }).map((c) => form.replace(/#(\d)/g, (_, i) => c[i]));

/** The terms from 0 to `last` of a span that goes further, and whether a recurrence gave the last. */
function startOfLongRun(text, last) {
  const listing = formulaListing(text, emptyScope, new Allowance());
  const apply = vi.spyOn(listing.sequence, "apply");
  const { term } = listing.read(spanOf(0n, 50_000n));
  const terms = Array.from({ length: last + 1 }, (_, n) => term(BigInt(n)));
  return [terms, !apply.mock.calls.some(([[n]]) => n === BigInt(last))];
}

test.each([
  "a(n) = Sum_{k=0..n} binomial(n,k)*binomial(n+k,k)*#0^k*(k+#1)",
  "a(n) = Sum_{k=0..floor(n/2)} (-#0)^k*binomial(n-k,k)",
  "G.f.: (#0 + x^#1)/((1 - #2*x)*(1 - x^#3)^2)",
  "G.f.: (1 + #1*x)/sqrt(1 - 4*#0*x)",
  "E.g.f.: exp(#0*x + x^2)/(1 - #1*x)",
  "G.f. A(x) satisfies A(x) = 1 + #0*x*A(x) + #1*x*A(x)^2",
])("a long run of %s goes on by a recurrence, with the same terms", (form) => {
  const agrees = (text) => {
    expect(startOfLongRun(text, 60)).toEqual([plainTerms(text, 0, 60), true]);
  };
  fc.assert(fc.property(filled(form), agrees), { numRuns: 3 });
});

test("no recurrence runs that only fits the first terms", () => {
  const text = "a(n) = Sum_{k=0..n} binomial(n,k)*[k < 55]";
  expect(startOfLongRun(text, 60)[0]).toEqual(plainTerms(text, 0, 60));
});

test.each([
  "G.f.: Product_{k>=1} (1 + x^k)^#0/(1 - x^(#1*k))",
  "G.f.: Sum_{k>=1} k^#0*x^k/(1 - x^k)^#1",
  "a(0) = 1, a(n) = (a(n-1)*a(floor(n/2)) + #0) mod 1009",
])("any part of %s is what the evaluator says", (form) => {
  const agrees = (text, from) => {
    expect(bfile(text, { from, to: 600 }).values).toEqual(plainTerms(text, from, 600));
  };
  fc.assert(fc.property(filled(form), fc.nat(600), agrees), { numRuns: 3 });
});

const N = 10n ** 15n;

test.each([
  [
    "a(0) = 0, a(1) = 1, a(n) = a(n-1) + a(n-2)",
    50_000n,
    plainTerms("a(n) = Fibonacci(n)", 50_000, 50_000)[0],
  ],
  ["a(0) = 1, (n+1)*a(n) = (4*n-2)*a(n-1)", 20_000n, plainTerms("a(n) = Catalan(n)", 20_000, 20_000)[0]],
  ["a(n) = Sum_{k=1..n} k^3", N, ((N * (N + 1n)) / 2n) ** 2n],
  ["G.f.: 1/((1-x)*(1-x^2)*(1-x^3))", N, ((N + 3n) ** 2n + 6n) / 12n],
  ["a(0) = 0, a(n) = (a(n-1) + 7) mod 1000", 123_456n, (7n * 123_456n) % 1000n],
  ["a(1) = 0, a(n) = a(floor(n/2)) + 1", 2n ** 300n, 300n],
])("%s has its far term", (text, n, term) => {
  expect(formulaTerm(text, n)).toBe(term);
});

test("a sum whose terms come back after a long gap is not cut short", () => {
  const { values } = bfile("G.f.: Sum_{k>=1} Sum_{d|k} x^(d+k/d)", { to: 24 });
  expect(values).toEqual(Array.from({ length: 25 }, (_, n) => BigInt(Math.max(0, n - 1))));
});

test.each([
  ["G.f.: Sum_{k>=1} x^(gpf(k)*bigomega(k))", 10, "would not be certain"],
  ["a(n) = 2^2^n", 100, "cannot compute a(100): a number of more than"],
  ["a(n) = Sum_{k=1..2^n} gcd(k, n)", 100, "cannot compute a(100): more than 100000000000 steps"],
])("%s to %i is refused before any term", (text, to, message) => {
  expect(() => formulaBfile(text, { to })[Symbol.iterator]().next()).toThrow(message);
});

test("a series that would not fit in memory is refused once its growth shows", () => {
  expect(() => bfile("G.f.: Sum_{k>=1} x^k/(1 - 2*x^k)", { to: 10 ** 6 })).toThrow("more than 1 GB");
});

test("a term that was asked for may take long, and shows progress", () => {
  const onProgress = vi.fn();
  const text = "a(n) = Sum_{k=1..n} (n mod k)*[k = n - 1]";
  expect(bfile(text, { from: 3e6, to: 3e6, onProgress }).terms).toBe("1");
  expect(onProgress).toHaveBeenCalledWith("at index 3000000");
});

test("without an end, the file stops where terms grow too costly, and says so", () => {
  const { terms, notes } = bfile("a(n) = Sum_{k=1..10^(12*[n > 2])} gcd(k, n)");
  expect([terms, notes]).toEqual(["1 1 1", [expect.stringContaining("the terms end before a(3)")]]);
});

test("a prime that is only probable is mentioned once", () => {
  const { values, notes } = bfile("a(n) = gpf(2^89 - 1) + n", { to: 2 });
  expect([values[0], notes]).toEqual([2n ** 89n - 1n, [expect.stringContaining("probable prime")]]);
});

import { guessFormulas, MatchScreen, partialMatches, TRANSFORMS } from "@seqcheck/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { firstOf, listed, termsOf } from "../helpers.js";

const K = { id: "K", name: "The primes", terms: termsOf("prime(n)", 1, 70) };
const definitions = ["K(n) = prime(n)"];
const matchesOf = (terms, ...known) => guessFormulas(terms, { known }).filter((guess) => guess.known);

test.each(TRANSFORMS)("$name", ({ example }) => {
  const all = termsOf(example, 1, 30, { definitions });
  expect(matchesOf(firstOf(all, 20), K)).toMatchObject([
    { formula: example, next: all.values.slice(20), known: K },
  ]);
});

test.each([
  "a(n) = K(2*n+1) for n >= 1",
  "a(n) = (K(n+20) - 1)/2 for n >= 1",
  "a(1) = 7, a(2) = 7, a(n) = K(n-2) for n >= 3",
  "a(n) = 100 - 3*K(n) for n >= 1",
])("%s", (formula) => {
  expect(matchesOf(termsOf(formula, 1, 20, { definitions }), K)[0].formula).toBe(formula);
});

test("the screen admits any part of a sequence under any scale, however large its terms", () => {
  const values = termsOf("Bell(n)", 0, 60).values;
  const list = `,${values},`;
  fc.assert(
    fc.property(
      fc.nat(45),
      fc.bigInt(-50n, 50n).filter(Boolean),
      fc.bigInt(-99n, 99n),
      (skip, scale, constant) => {
        const part = values.slice(skip, skip + 12).map((value) => scale * value + constant);
        const screen = new MatchScreen({ offset: 0n, values: part });
        expect([screen.admits({ offset: 0n, values }), screen.admitsList(list)]).toEqual([true, true]);
        expect(screen.admits(K.terms)).toBe(false);
      },
    ),
  );
});

test("terms that doubles cannot tell apart are no match", () => {
  const terms = termsOf("Bell(n)", 0, 40);
  const near = { ...terms, values: terms.values.with(35, terms.values[35] + 1n) };
  expect(matchesOf(terms, { id: "K", terms: near })).toEqual([]);
});

test("a few small terms are no evidence for a late entry", () => {
  const terms = listed("1,0,0,1,1,0,1,0,0,0,1");
  expect(matchesOf(terms, { id: "A300000", terms })).toEqual([]);
});

test("a known sequence that ends early is no guess, but is mentioned", () => {
  const terms = termsOf("2*prime(n)", 1, 80);
  expect(matchesOf(terms, K)).toEqual([]);
  expect(partialMatches(terms, [K])).toMatchObject([{ formula: "a(n) = 2*K(n) for n >= 1", covered: 70 }]);
});

import { expect, test } from "vitest";
import { collectionBfile, entryBfile, readCollection } from "../../src/index.ts";
import { binomial, listed } from "./helpers.js";

const entry = (terms, formulas, rest) => ({
  id: "A900001",
  name: "A sequence.",
  terms: { offset: 0n, values: terms.split(" ").map(BigInt) },
  keywords: [],
  formulas: formulas.map((text) => ({ text })),
  ...rest,
});
const extended = (subject, options) => listed((settings) => entryBfile(subject, settings), options);

const CATALAN = "1 1 2 5 14 42 132 429 1430 4862";
const POWERS = "1 2 4 8 16 32 64 128 256 512";
const catalan = (n) => binomial(2n * n, n) / (n + 1n);

test("takes the quickest formula that gives every term, and checks it with another", () => {
  const formulas = [
    "a(n) = Sum_{k=0..n-1} a(k)*a(n-1-k) for n > 0.",
    "a(n) = binomial(2n,n).",
    "a(n) = binomial(2n,n)/(n+1).",
    "a(n) < 4^n + 1.",
  ];
  const { values, notes } = extended(entry(CATALAN, formulas), { to: 50 });
  expect(values.at(-1)).toBe(catalan(50n));
  expect(notes).toEqual([
    expect.stringMatching(/computed by A900001:3 .* all 10 listed terms/),
    expect.stringContaining("cross-checked up to index 50 by A900001:1"),
  ]);
});

test.each([
  "(n+1)*A900001(n) = (4*n-2)*A900001(n-1).",
  "a(n+1) = Sum_{k=0..n} a(k)*a(n-k).",
  "G.f. A(x) satisfies A(x) = 1 + x*A(x)^2.",
  "G.f.: (1 - sqrt(1 - 4*x))/(2*x).",
])("%s starts from the listed terms", (formula) => {
  const { values, notes } = extended(entry(CATALAN, [formula]), { to: 30 });
  expect([values.at(-1), notes.at(-1)]).toEqual([catalan(30n), "no second formula has checked any new term"]);
});

test("a conjecture that is proved from another line may be used", () => {
  const formulas = ["a(n) = Sum_{k=0..n} binomial(n,k).", "Conjecture: a(n) = 2^n."];
  expect(extended(entry(POWERS, formulas), { to: 20 }).notes[0]).toContain("computed by A900001:2");
});

test("extends a triangle, and the numbers that a name describes", () => {
  const pascal = entry(
    "1 1 1 1 2 1 1 3 3 1 1 4 6 4 1 1 5 10 10 5 1",
    ["T(n,k) = T(n-1,k-1) + T(n-1,k) for n > 0."],
    { keywords: ["tabl"] },
  );
  expect(extended(pascal, { from: 21, to: 27 }).terms).toBe("1 6 15 20 15 6 1");
  const set = entry("", [], {
    name: "Numbers k such that 2^k + 1 is prime.",
    terms: { offset: 1n, values: [0n, 1n, 2n] },
  });
  expect(extended(set, { to: 6 }).terms).toBe("0 1 2 4 8 16");
});

test("where the data that one formula needs ends, another takes over", () => {
  const ones = entry(`${POWERS} 1024 2048`, [], { id: "A900002" });
  const slow = "a(n) = Sum_{k=0..n} Sum_{j=0..k} binomial(n,k)*binomial(k,j)*gcd(j+1,1)/2^k.";
  const options = { to: 15, library: (id) => (id === ones.id ? ones : undefined) };
  expect(extended(entry(POWERS, ["a(n) = A900002(n).", slow]), options).values.at(-1)).toBe(2n ** 15n);
  expect(() => extended(entry(POWERS, ["a(n) = A900002(n)."]), options)).toThrow("A900002 end at index 11");
});

test.each([
  [["Conjecture: a(n) = 2*a(n-1)."], {}, "a conjecture is never used (A900001:1)"],
  [["Empirical g.f.: 1/(1-2*x)."], {}, "a conjecture is never used"],
  [["a(n) = 2^n + floor(n/9)."], {}, "none of its formulas"],
  [["a(n) = a(n+1)/2."], {}, "none of its formulas"],
  [["a(n) = 2^n.", "a(n) = Sum_{k=0..12} binomial(n,k)."], {}, "differ at index 13"],
  [["a(n) = 2^n.", "a(n) = 2^n + floor(n/400)."], {}, "differ at index 400"],
  [["a(n) = 2^n."], { keywords: ["fini"] }, "it is finite"],
  [["a(n) = 2^n."], { isOffsetGuessed: true }, "offset are not known"],
])("%j with %j gives no b-file", (formulas, rest, message) => {
  expect(() => extended(entry(POWERS, formulas, rest), { to: 500 })).toThrow(message);
});

test.each([
  ["F", "55 89", "by its definition"],
  ["P", "1024 2048", "computed by doubling"],
  ["Q", "0 0", "its listed terms"],
])("the sequence %s of a collection", (id, terms, note) => {
  const collection = readCollection(`version: 1
title: Some sequences
sequences:
  F: { formula: "F(0) = 0, F(1) = 1, F(n) = F(n-1) + F(n-2)" }
  P: { terms: "1, 2, 4, 8, 16, 32" }
  Q: { terms: "0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0" }
claims:
  - { id: doubling, formula: "P(n) = 2*P(n-1) for n >= 1" }
  - { id: zero, title: A conjecture, formula: "Q(n) = 0" }
`);
  const sequence = collection.sequences.find((one) => one.id === id);
  const found = listed((settings) => collectionBfile(collection, sequence, settings), { from: 10, to: 11 });
  expect([found.terms, found.notes[0]]).toEqual([terms, expect.stringContaining(note)]);
});

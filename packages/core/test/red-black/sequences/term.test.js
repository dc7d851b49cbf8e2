import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  a,
  e,
  eta,
  findSequence,
  InputError,
  o,
  r,
  rb,
  s,
  sequences,
  t,
  term,
  xi,
} from "../../../src/index.ts";

const first = (count, f) => Array.from({ length: count }, (_, n) => Number(f(n)));
const R_METHODS = ["closed", "recursive", "triangle", "bits", "dp"];
const FAST = R_METHODS.slice(0, -1);
const indices = fc.integer({ min: 1, max: 4096 }).chain((bits) =>
  fc.oneof(
    fc.bigInt(0n, 1n << BigInt(bits)),
    fc.bigInt(-2n, 2n).map((near) => (2n << BigInt(bits)) + near),
    fc.bigInt(-2n, 2n).map((near) => (3n << BigInt(bits)) + near),
  ),
);

describe("r", () => {
  // Table 1 of the paper, whose last row is cut after 16 entries.
  const TABLE = [
    [0],
    [1, 1],
    [2, 2, 3, 4],
    [5, 4, 5, 6, 7, 7, 8, 9],
    [10, 9, 10, 11, 12, 12, 13, 14, 15, 15, 16, 17, 18, 18, 19, 20],
    [21, 19, 20, 21, 22, 22, 23, 24, 25, 25, 26, 27, 28, 28, 29, 30],
  ];

  test.each(R_METHODS)("by %s gives the paper's table", (method) => {
    expect(first(47, (n) => r(n, method))).toEqual(TABLE.flat());
    expect(TABLE.map((row, i) => row.map((_, j) => Number(t(i, j + 1, method))))).toEqual(TABLE);
  });

  test.each(FAST)("by %s agrees with the dynamic programme to 2,000", (method) => {
    expect(first(2001, (n) => r(n, method))).toEqual(first(2001, (n) => r(n, "dp")));
  });

  test("the methods agree up to 2^4096", () => {
    fc.assert(fc.property(indices, (n) => new Set(FAST.map((method) => r(n, method))).size === 1));
  });

  test("an index may have more bits than the stack has frames", () => {
    expect(new Set(FAST.map((method) => r(2n ** 30000n + 12345n, method))).size).toBe(1);
  });

  test("a method past its limit refuses, and names it", () => {
    expect(() => r(2n ** 100000n + 12345n, "dp")).toThrow(/limit n <= 100000; method closed reaches/);
    expect(() => r(2n ** 250000n, "bits")).toThrow(/at most 250000 bits/);
    expect(() => xi(10n ** 18n)).toThrow(/limit n <= 16777216$/);
    expect(() => t(10n ** 18n, 1)).toThrow(/limit/);
  });
});

test.each([
  ["A000975", xi, [0, 1, 2, 5, 10, 21, 42, 85, 170, 341, 682, 1365]],
  ["A001045 from its second term", eta, [1, 1, 3, 5, 11, 21, 43, 85, 171, 341, 683]],
  ["A000120", a, [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4, 1]],
  ["A139351", e, [0, 1, 0, 1, 1, 2, 1, 2, 0, 1, 0, 1, 1, 2, 1, 2, 1]],
  ["A139352", o, [0, 0, 1, 1, 0, 0, 1, 1, 1, 1, 2, 2, 1, 1, 2, 2, 0]],
  ["A048881", s, [0, 0, 1, 0, 1, 1, 2, 0, 1, 1, 2, 1, 2, 2, 3, 0]],
  ["rb", rb, [0, 0, 1, 2, 1, 2, 3, 4, 4, 5]],
])("first terms of %s", (_, f, expected) => {
  expect(first(expected.length, f)).toEqual(expected);
});

test.each(["s", "rb"])("the closed form of %s agrees with the dynamic programme", (name) => {
  expect(first(2001, (n) => term(name, n))).toEqual(first(2001, (n) => term(name, n, "dp")));
});

test("the weights count the binary digits", () => {
  fc.assert(
    fc.property(indices, (n) => {
      const bits = [...n.toString(2)].reverse();
      const count = (keep) => BigInt(bits.filter((bit, place) => bit === "1" && keep(place % 2)).length);
      expect([a(n), e(n), o(n)]).toEqual([count(() => true), count((odd) => !odd), count((odd) => odd)]);
    }),
  );
});

test.each(sequences)(
  "$name on machine integers is exact, or declines",
  ({ name, methods: [{ small, limit }] }) => {
    const near = fc.tuple(fc.integer({ min: 0, max: 53 }), fc.integer({ min: -70, max: 70 }));
    const safe = fc.oneof(
      fc.maxSafeNat(),
      near.map(([bits, by]) => Math.max(0, Math.min(2 ** bits + by, 2 ** 53 - 1))),
    );
    fc.assert(
      fc.property(safe, (n) => {
        const exact = n > 200 && "index" in limit ? 2n ** 53n : term(name, n);
        expect(small(n)).toBe(exact < 2n ** 53n ? Number(exact) : Number.NaN);
      }),
      { numRuns: 1000 },
    );
  },
);

test("names, methods and indices that are wrong are named", () => {
  expect(findSequence("ξ")).toBe(findSequence("a000975"));
  expect(() => findSequence("A001045")).toThrow("eta(n) = A001045(n+1)");
  expect(() => term("q", 1)).toThrow(/unknown sequence "q".* r, xi/);
  expect(() => r(1, "magic")).toThrow(/no method "magic".* closed, recursive/);
  for (const n of [-1, 1.5, 2 ** 53, Number.NaN, "7"]) expect(() => r(n)).toThrow(InputError);
  for (const [i, j] of [
    [-1, 1],
    [2, 0],
    [2, 5],
  ])
    expect(() => t(i, j)).toThrow("1 <= j <= 2^i");
});

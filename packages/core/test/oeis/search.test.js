import { searchTerms } from "@seqcheck/core";
import fc from "fast-check";
import { expect, test } from "vitest";

test("finds the indices that trying each of them finds", () => {
  const bits = (minLength, maxLength) => fc.array(fc.bigInt(0n, 1n), { minLength, maxLength, size: "max" });
  fc.assert(
    fc.property(bits(1, 6), bits(0, 80), fc.bigInt(-5n, 5n), (wanted, values, offset) => {
      const expected = values.flatMap((_, start) =>
        wanted.every((value, i) => values[start + i] === value) ? [offset + BigInt(start)] : [],
      );
      const matches = searchTerms(wanted, [{ terms: { offset, values } }]);
      expect(matches.flatMap(({ indices }) => indices)).toEqual(expected);
    }),
    { numRuns: 500 },
  );
});

test("sequences that start with the terms come first", () => {
  const late = { terms: { offset: -9n, values: [7n, 1n, 2n] } };
  const early = { terms: { offset: 9n, values: [1n, 2n] } };
  const none = { terms: { offset: 0n, values: [2n, 1n] } };
  expect(searchTerms([1n, 2n], [late, none, early]).map(({ sequence }) => sequence)).toEqual([early, late]);
});

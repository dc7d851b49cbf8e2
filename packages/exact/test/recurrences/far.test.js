import fc from "fast-check";
import { expect, test } from "vitest";
import { advance, Budget, P, Rec, ratio } from "../../src/index.ts";

const budget = new Budget(Infinity);
const small = fc.bigInt(-4n, 4n);
const constant = small.map(P.constant);
const linear = fc.tuple(small, small).map(P.of);

const recurrences = (leading, other) =>
  fc.tuple(leading, fc.array(other, { maxLength: 2 }), fc.nat(2)).chain(([first, rest, spare]) => {
    const length = rest.length + spare;
    const term = fc.tuple(small, fc.constantFrom(1n, 1n, 3n)).map(([p, q]) => ratio(p, q));
    return fc.record({
      coefficients: fc.constant([first, ...rest]),
      offset: fc.bigInt(0n, 3n),
      initial: fc.array(term, { minLength: length, maxLength: length }),
    });
  });

test.each([
  ["powers of a matrix", recurrences(fc.constantFrom([1n], [-1n]), constant)],
  ["binary splitting", recurrences(fc.constantFrom([2n], [1n, 1n]), linear)],
])("%s give the terms that stepping gives", (_, arbitrary) => {
  fc.assert(
    fc.property(arbitrary, fc.oneof(fc.nat(6), fc.integer({ min: 400, max: 450 })), (recurrence, skipped) => {
      const later = advance(recurrence, recurrence.offset + BigInt(skipped), budget);
      expect(Rec.take(later, 4)).toEqual(Rec.take(recurrence, skipped + 4).slice(skipped));
    }),
    { numRuns: 50 },
  );
});

test("an index may be huge if the term is not", () => {
  const squares = { coefficients: [[1n], [-3n], [3n], [-1n]], offset: 0n, initial: [0n, 1n, 4n] };
  expect(advance(squares, 10n ** 30n, budget).initial[0]).toBe(10n ** 60n);
  const triangular = {
    coefficients: [
      [-1n, 1n],
      [-1n, -1n],
    ],
    offset: 0n,
    initial: [0n, 1n],
  };
  expect(advance(triangular, 10n ** 30n, budget).initial[0]).toBe((10n ** 60n + 10n ** 30n) / 2n);
  const factorials = { coefficients: [[1n], [0n, -1n]], offset: 0n, initial: [1n] };
  expect(() => advance(factorials, 10n ** 30n, budget)).toThrow();
});

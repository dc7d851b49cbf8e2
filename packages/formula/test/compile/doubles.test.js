import { Budget, compare, exp, log, power, ratio } from "@seqcheck/exact";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as D from "../../src/compile/doubles.ts";

const SCALE = 2 ** 300;
const exactly = (x) => ratio(BigInt(x * SCALE), BigInt(SCALE));
const budget = new Budget(Infinity);
const positive = fc.oneof(
  fc.double({ min: 1e-20, max: 1e30, noNaN: true }),
  fc.double({ min: 0.5, max: 2, noNaN: true }),
);
const moderate = fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 1e7);

test.each([
  ["log", positive, D.log, (x) => log(x, budget)],
  ["exp", moderate, D.exp, (x) => exp(x, budget)],
  ["sqrt", positive, D.sqrt, (x) => power(x, ratio(1n, 2n), budget)],
])("the bounds on %s are close, and have the true value between them", (_, argument, quick, exact) => {
  fc.assert(
    fc.property(argument, (x) => {
      const [low, high] = quick([x, x]);
      const value = exact(exactly(x));
      expect([compare(exactly(low), value, budget), compare(value, exactly(high), budget)]).toEqual([-1, -1]);
      expect(high - low).toBeLessThan(1e-11 * (1 + Math.abs(low)));
    }),
    { numRuns: 200 },
  );
});

test("outside a domain nothing is settled", () => {
  const around = [-0.5, 0.25];
  const values = [D.log(around), D.sqrt(around), D.divide([1, 1], around), D.exp([1e4, 1e4])];
  expect(values.map((x) => D.floor(D.add(D.multiply(x, [0, 0]), [0.5, 0.5])))).toEqual([NaN, NaN, NaN, NaN]);
});

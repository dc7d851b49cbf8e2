import { expect, test } from "vitest";
import { Budget } from "../../src/index.ts";
import { Intervals } from "../../src/numbers/interval.ts";

const overlap = ([a, b], [c, d]) => a <= d && c <= b;

test.each([96, 97, 320, 1000, 2560])("at %i bits, the constants agree with Taylor series", (bits) => {
  const I = new Intervals(bits, new Budget(Infinity));
  expect(overlap(I.pi(), I.scale(I.atan(I.one), 4n))).toBe(true);
  expect(overlap(I.e(), I.exp(I.one))).toBe(true);
  expect(overlap(I.exp(I.log(I.of(2n))), I.of(2n))).toBe(true);
});

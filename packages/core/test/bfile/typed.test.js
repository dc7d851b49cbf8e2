import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, readTerms } from "../../src/index.ts";

test.each([
  "1,-2,400,8000",
  "1, −2, 400, 8000, ...",
  "1, -2, 400, 8000…",
  " 1 -2\t400  8000.",
  "[1, -2, 400, 8000]",
  "{{1}, {-2, 400}, {8000}}",
  "\ufeff1;-2;400;8000;",
  '"1","-2","400","8000"',
  "1,-2,\n400,8000\n",
  "Terms\r\n1\r\n-2 # two\r\n\r\n400\r\n8000\r\n",
])("reads %j", (text) => {
  expect(readTerms(text, 3n)).toEqual({ offset: 3n, values: [1n, -2n, 400n, 8000n] });
});

test("terms of three digits are not mistaken for groups of digits", () => {
  for (const text of ["1,100,200", "1 100 200", "1, 100, 200", "1,100,\n200"]) {
    expect(readTerms(text).values).toEqual([1n, 100n, 200n]);
  }
});

test("a list wrapped after two terms is no table", () => {
  expect(readTerms("1, 1,\n2, 3,\n5, 8").values).toEqual([1n, 1n, 2n, 3n, 5n, 8n]);
});

test("a pasted b-file keeps its indices, and its faults", () => {
  expect(readTerms("n a(n)\n4 7\n5 9\n6 2\n")).toEqual({ offset: 4n, values: [7n, 9n, 2n] });
  expect(() => readTerms("4 7\n5 9\n7 2\n")).toThrow(/gap/);
});

test.each([
  ["1, 2, ?, 4", 7, /not known/],
  ["1, 1.2E+15", 4, /scientific/],
  ["1, 2,, 4", 8, /missing/],
  ["1, 2, ..., 9", 7, /not an integer/],
  ["1, 12, 1,234", 8, /"1,234" may be one number/],
  ["1, 12, 1 234", 8, /may be one number/],
  ["1,10,1,000", 6, /may be one number/],
  ["x, 1, 2\n3, 4", 1, /"x" is not an integer/],
  ["1\n#NUM!\n3", 1, /"#NUM!" is not an integer/],
  [" ", undefined, /no terms/],
])("refuses %j", (text, column, message) => {
  expect(() => readTerms(text)).toThrow(message);
  expect(() => readTerms(text)).toThrow(
    expect.objectContaining({ place: expect.objectContaining(column ? { column } : {}) }),
  );
});

test("any text gives terms or an InputError", () => {
  const unit = fc.constantFrom(..."0112 \n\r\t,;\"'#-−+.e?n[]", "000");
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      try {
        return readTerms(text).values.length > 0;
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 3000 },
  );
});

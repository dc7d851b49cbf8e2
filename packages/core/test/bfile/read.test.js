import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, readBfile, writeBfile } from "../../src/index.ts";

const TERMS = { offset: -1n, values: [5n, -8n, 0n, 123456789012345678901234567890n] };
const BIG = TERMS.values[3];

test.each([
  ["strict", `-1 5\n0 -8\n1 0\n2 ${BIG}\n`],
  ["no last newline", `-1 5\n0 -8\n1 0\n2 ${BIG}`],
  ["CRLF, CR and Ctrl-Z", `-1 5\r\n0 -8\r1 0\r\n2 ${BIG}\r\n\x1a`],
  ["tabs and spaces", `\ufeff -1\t5 \n0\u00a0-8\n\t1    0\n2 ${BIG}\t\n`],
  ["signs and zeros", `−1 +5\n0 −08\n+1 -0\n2 ${BIG}\n`],
  ["comments and blank lines", `# A1\n\n-1 5 # five\n  # 0 9\n0 -8#\n \n1 0\n2 ${BIG}\n\n`],
  ["a title and a header", `Table 1\n3-smooth numbers, n = -1..2\nn\ta(n)\n-1 5\n0 -8\n1 0\n2 ${BIG}\n`],
  ["CSV", `"n","a(n)"\n-1,5\n"0","-8"\n,\n1, 0,\n2,="${BIG}"\n`],
  ["semicolons", `sep=;\nn;a(n)\n-1;5\n0;-8\n;;\n1;0\n2;'${BIG}\n`],
  ["descending", `2 ${BIG}\n1 0\n0 -8\n-1 5\n`],
])("reads %s", (_, text) => {
  expect(readBfile(text)).toEqual(TERMS);
});

test.each([
  ["0 3\n2 11\n", 2, /gap, with no term for 1$/],
  ["0 3\n1 4\n\n7 11\n", 4, /no term for 2 to 6/],
  ["5 3\n4 4\n2 11\n", 3, /no term for 3$/],
  ["0 3\n1 4\n1 4\n", 3, /index 1 is a duplicate/],
  ["0 3\n1 4\n0 3\n", 3, /out of order/],
  ["0 3\n1 1.2E+15\n", 2, /"1.2E\+15" is in scientific notation/],
  ['0;3\n1;"1,2E+15"\n', 2, /scientific notation/],
  ["0 3\n1 ?\n", 2, /not known/],
  ["0,3\n1,#NUM!\n", 2, /"#NUM!" is not an integer/],
  ["n,a(n)\n#DIV/0!,5\n2,7\n", 2, /"#DIV\/0!" is not an integer/],
  ["n,a(n)\nNaN,5\n2,7\n", 2, /"NaN" is not an integer/],
  ["0 3\n1 4.0\n", 2, /"4.0" is not an integer/],
  ["0 3\n1 1,234\n", 2, /"1,234" may be one number/],
  ["0 3\n1 1 234\n", 2, /may be one number/],
  ['0,3\n1,"1,234"\n', 2, /may be one number/],
  ["1,000\n2,000\n", 1, /may be one number/],
  ["0 3 4\n", 1, /"4" follows/],
  ["1\n1\n3\n", 1, /only one number/],
  ["# made by a script\n+ 1 \n1 6\n", 2, /"\+" is not an integer/],
  ["O 0\n1 1\n", 1, /"O" is not an integer/],
  ["a(0) = 1\n1 1\n", 1, /not an integer/],
  ["0 3\nn a(n)\n1 4\n", 2, /"n" is not an integer/],
  ["<!DOCTYPE html>\n0 1\n", 1, /web page/],
  ["# reserved\n", undefined, /no terms/],
  ["", undefined, /no terms/],
])("refuses %j at its line", (text, line, message) => {
  expect(() => readBfile(text, { file: "b.txt" })).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(message),
      place: expect.objectContaining(line ? { file: "b.txt", line } : { file: "b.txt" }),
    }),
  );
});

test("reads what was written", () => {
  const terms = fc.record({ offset: fc.bigInt(), values: fc.array(fc.bigInt(), { minLength: 1 }) });
  fc.assert(fc.property(terms, (given) => void expect(readBfile(writeBfile(given))).toEqual({ ...given })));
});

test("any text gives terms or an InputError", () => {
  const unit = fc.constantFrom(..."0112 \n\n\r\t,;\"'#-−+.eE?n=\0", "1 1\n", "2 ");
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit }), fc.string({ unit: "binary" })), (text) => {
      try {
        return readBfile(text).values.length > 0;
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 3000 },
  );
});

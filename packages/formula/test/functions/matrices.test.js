import fc from "fast-check";
import { expect, test } from "vitest";
import { compute, computeTerms } from "../evaluate/helpers.js";

const M = "[1, 1; 1, 0]";

test.each([
  ["A039834", `(${M}^n)[1, 2]`, -3, "2 -1 1 0 1 1 2 3"],
  ["A000032", `trace(${M}^n)`, 0, "2 1 3 4 7"],
  ["A000045", `entry(${M}^n*[1, 0], 2)`, 0, "0 1 1 2 3"],
  ["A000045", `[1, 0]*${M}^n*[0; 1]`, 0, "0 1 1 2 3"],
  ["A000045", `[x^n] 1/det(${M}^0 - x*${M})`, 0, "1 1 2 3 5"],
  ["A001088", "det(matrix(n, n, i, j, gcd(i, j)))", 1, "1 1 2 4 16 32 192"],
  ["A000583", "trace(matrix(n, n, i, j, n)^2)", 1, "1 16 81 256"],
  ["A000166", "permanent(Sum_{i=1..n} Sum_{j=1..n} [i != j]*MatrixUnit(n, n, i, j))", 1, "0 1 2 9 44"],
  ["A028387", `charpoly(${M}, n)`, 2, "1 5 11 19"],
])("%s: %s", (_, text, from, terms) => expect(computeTerms(text, terms, from)).toBe(terms));

test.each([
  [`${M}^5`, "[8, 5; 5, 3]"],
  [`[${M}^2 = ${M} + ${M}^0]`, "1"],
  [`[${M}^2 = ${M}]`, "0"],
  ["transpose([1, 2, 3; 4, 5, 6])/2", "[1/2, 2; 1, 5/2; 3/2, 3]"],
  ["1/[1, 2; 2, 4]", "undefined"],
  [`${M} + 1`, "unsupported"],
  [`${M}*[1, 2, 3]`, "unsupported"],
  [`entry(${M}, 0, 0)`, "unsupported"],
  ["det([1, 2, 3])", "unsupported"],
  [`[x^1] x*${M}`, "unsupported"],
  [`${M}^(10^9)`, "limit"],
])("%s is %s", (text, value) => expect(compute(text)).toBe(value));

/** The sum over permutations, by expansion along the first row; with the sign -1 it is the determinant. */
const expansion = ([first, ...rest], sign) =>
  first
    ? first.reduce(
        (sum, x, j) =>
          sum +
          sign ** j *
            x *
            expansion(
              rest.map((row) => row.toSpliced(j, 1)),
              sign,
            ),
        0,
      )
    : 1;

test("determinants, permanents and inverses agree with the sum over permutations", () => {
  const exactly = (element, n) => fc.array(element, { minLength: n, maxLength: n });
  const square = fc
    .integer({ min: 2, max: 5 })
    .chain((n) => exactly(exactly(fc.integer({ min: -4, max: 4 }), n), n));
  fc.assert(
    fc.property(square, (rows) => {
      const m = JSON.stringify(rows);
      const det = expansion(rows, -1);
      expect(compute(`det(${m})`)).toBe(`${det}`);
      expect(compute(`det(sqrt(2)*${m})/sqrt(2)^${rows.length}`)).toBe(`${det}`);
      expect(compute(`permanent(${m})`)).toBe(`${expansion(rows, 1)}`);
      expect(compute(`[${m}^-2*${m}*${m} = ${m}^0]`)).toBe(det === 0 ? "undefined" : "1");
    }),
    { numRuns: 40 },
  );
});

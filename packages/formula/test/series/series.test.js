import fc from "fast-check";
import { expect, test } from "vitest";
import { compute, computeTerms } from "../evaluate/helpers.js";

test.each([
  ["A000045", "[x^n] x/(1-x-x^2)", "0 1 1 2 3 5 8 13"],
  ["A000108", "[x^n] (1-sqrt(1-4x))/(2x)", "1 1 2 5 14 42 132"],
  ["A000108", "[x^(n+1)] reversion(x-x^2)", "1 1 2 5 14 42 132"],
  ["A000041", "[x^n] Product_{k>0} 1/(1-x^k)", "1 1 2 3 5 7 11 15 22 30 42 56 77 101 135 176 231"],
  ["A000005", "[x^n] Sum_{k>=1} x^k/(1-x^k)", "0 1 2 2 3 2 4 2 4 3 4 2 6 2 4 4 5"],
  ["A000120", "[x^n] 1/(1-x)*Sum_{k>=0} x^2^k/(1+x^2^k)", "0 1 1 2 1 2 2 3 1"],
  ["A000110", "n!*[x^n] exp(exp(x)-1)", "1 1 2 5 15 52 203"],
  ["A000111", "n!*[x^n] (sec(x)+tan(x))", "1 1 1 2 5 16 61 272"],
  ["A000169", "-n!*[x^n] LambertW(-x)", "0 1 2 9 64 625"],
  ["A000254", "n!*[x^n] -log(1-x)/(1-x)", "0 1 3 11 50 274"],
  ["A001333", "n!*[x^n] exp(x)*cosh(sqrt(2)*x)", "1 1 3 7 17 41"],
  ["A000984", "n!*[x^n] exp(2x)*BesselI(0,2x)", "1 2 6 20 70"],
  ["A001764", "[x^n] hypergeom([1/3,2/3],[3/2],27x/4)", "1 1 3 12 55 273"],
  ["A002426", "[x^n] (1+x+x^2)^n", "1 1 3 7 19 51 141 393"],
  ["A004018", "[x^n] theta_3(x)^2", "1 4 4 0 4 8 0 0 4"],
  ["A001818", "(2n+1)!*[x^(2n+1)] arcsin(x)", "1 1 9 225 11025"],
  ["A000041", "[x^n] 1/QPochhammer(x)", "1 1 2 3 5 7 11 15 22 30 42 56 77 101 135 176 231"],
  ["A000700", "[x^n] QPochhammer(-x, x^2)", "1 1 0 1 1 1 1 1 2 2 2 2 3 3 3 4 5"],
  ["A010815", "[x^n] eta(x)", "1? -1? -1? 0? 0? 1?"],
  ["A008438", "[x^(2n+1)] theta_2(0, x)^4/16", "1 4 6 8 13 12"],
  ["A002894", "[x^n] 2/Pi*ellK(4*sqrt(x))", "1 4 36 400 4900"],
  ["A002894", "[x^n] 2/Pi*EllipticK(16*x)", "1? 4? 36? 400?"],
  ["A002894", "[x^n] 1/AGM(1, sqrt(1 - 16x))", "1 4 36 400 4900"],
  ["A000290", "[x^n] polylog(-2, x)", "0 1 4 9 16"],
  ["A008967", "[x^n] qBinomial(5, 2, x)", "1 1 2 2 2 1 1 0"],
  ["A000217", "[x^n] [y^2] Sum_{k>=0} (x+y)^k", "1 3 6 10 15"],
  ["A000079", "n!*[x^n] [y^0] Sum_{k>=0} (2x+y)^k/k!", "1 2 4 8 16"],
])("%s: %s", (_, text, terms) => expect(computeTerms(text, terms)).toBe(terms));

test.each([
  ["[x^0] (exp(x) - Sum_{k=0..15} x^k/k!)*16!/x^16", "1"],
  ["[x^1] ((1/x^40 + x) - 1/x^40)", "1"],
  ["[x^0] Sum_{k>=0} x^(k*(k-30)^2)", "2"],
  ["[x^0] Sum_{k>=0} x^(k mod 40)", "unsupported"],
  ["[x^1] Sum_{k>=0} x/2^k", "unsupported"],
  ["[x^1] sqrt(x)", "unsupported"],
  ["[x^2] cosh(sqrt(x))", "1/24"],
  ["[x^1] reversion(sqrt(x))", "unsupported"],
  ["4!*[x^4] exp(exp(x))/e", "15"],
  ["[x^1] cos(Pi/3 + sqrt(3)*x)", "-3/2"],
  ["[x^2] (log(2 + x) - log(2))", "-1/8"],
  ["[x^1] (1 + x + O(x^2))", "1"],
  ["[x^2] (1 + x + O(x^2))", "missing"],
])("%s is %s", (text, value) => expect(compute(text)).toBe(value));

test("inverse operations undo each other", () => {
  const polynomial = fc
    .array(fc.integer({ min: -4, max: 4 }), { minLength: 1, maxLength: 5 })
    .map((coefficients) => `(1 + ${coefficients.map((c, i) => `(${c})*x^${i + 1}`).join(" + ")})`);
  const same = fc.constantFrom(
    "exp(log(F))",
    "(F^(1/3))^3",
    "F^7/F^6",
    "1/(1/F)",
    "1 + integral(diff(F, x), x)",
    "F*(sin(F-1)^2 + cos(F-1)^2)",
  );
  fc.assert(
    fc.property(polynomial, same, fc.nat(20), (f, text, n) => {
      expect(compute(`[x^n] (${text.replaceAll("F", f)})`, { n })).toBe(compute(`[x^n] ${f}`, { n }));
    }),
  );
});

test.each([
  ["A007318", "1/(1-x-x*y)", "1 5 10 10 5 1 0"],
  ["A048993", "5!*exp(y*(exp(x)-1))", "0 1 15 25 10 1 0"],
  ["A132393", "5!*(1-x)^(-y)", "0 24 50 35 10 1 0"],
  ["A008284", "Product_{k>=1} 1/(1-y*x^k)", "0 1 2 2 1 1 0"],
  ["A001263", "(1 - x*(y+1) - sqrt((1 - x*(y+1))^2 - 4*y*x^2))/(2*x)", "0 1 10 20 10 1 0"],
  ["a Lambert function", "-5!*LambertW(-x*y)/y^3", "0 0 625 0"],
  ["a derivative", "diff(1/(1-x-x*y), y)", "5 20 30 20 5 0"],
])("%s: row 5 of %s, in either order", (_, f, row) => {
  expect(computeTerms(`[y^n] [x^5] (${f})`, row)).toBe(row);
  if (!/LambertW|Product/.test(f)) expect(computeTerms(`[x^5] [y^n] (${f})`, row)).toBe(row);
});

test("a series in two variables agrees with the series in one that y = x^9 makes of it", () => {
  const term = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.nat(1), fc.nat(2));
  const polynomial = fc
    .array(term, { minLength: 1, maxLength: 3 })
    .map((terms) => `(${terms.map(([c, i, j]) => `(${c})*y^${j + 1}*x^${i}`).join(" + ")})`);
  const outer = fc.constantFrom(
    "1/(1-F)",
    "exp(F)",
    "sqrt(1+F)",
    "log(1+F)",
    "sin(F)",
    "(1+F)^7",
    "arctan(F)",
  );
  fc.assert(
    fc.property(polynomial, outer, fc.nat(4), fc.nat(4), (f, text, i, j) => {
      const g = text.replace("F", f);
      const expected = compute(`[x^${i + 9 * j}] ${g.replaceAll("y", "(x^9)")}`);
      expect([compute(`[x^${i}] [y^${j}] ${g}`), compute(`[y^${j}] [x^${i}] ${g}`)]).toEqual([
        expected,
        expected,
      ]);
    }),
    { numRuns: 40 },
  );
});

import fc from "fast-check";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { parseCondition, parseExpr, parseFormula, toLatex, toText } from "../../src/index.ts";
import { condition, expr } from "../syntax/trees.js";

describe.each([
  ["OEIS notation", toText],
  ["LaTeX", toLatex],
])("printing %s and parsing it gives the same tree", (_, print) => {
  const survives = (parse) => (tree) => {
    const text = print(tree);
    expect(parse(text), text).toEqual(tree);
  };

  test("expressions", () => fc.assert(fc.property(expr, survives(parseExpr)), { numRuns: 1000 }));
  test("conditions", () => fc.assert(fc.property(condition, survives(parseCondition)), { numRuns: 300 }));

  test.each([
    "a(0) = 1, a(n) = n*a(n-1) for n > 0",
    "a(2n) = a(n); a(2n+1) = 1 for n > 0. a(n) < 2",
    "a(n) = n/2 if n is even, 3n+1 otherwise",
    "a(n) = 2^m + f(n), where m = floor(n/2), f(k) = k^2",
    "G.f.: x/(1-x)^2",
    "h_d(n) = Sum_k ([1,1; 1,0]^k)[1,2]",
    "a(n) = 1 for n > 0 and (sigma(n) = 2n)",
    "E.g.f. A(x) satisfies A'(x) = A(x)^2",
    "Multiplicative with a(2^e) = 1; a(p^e) = p^e for p > 2",
  ])("%s", (text) => survives(parseFormula)(parseFormula(text)));
});

test.each([
  ["[n > 0]", "[n > 0]"],
  ["[n/2 > k]", String.raw`\left[\frac{n}{2} > k\right]`],
])("the brackets of %s are as tall as their contents", (text, latex) => {
  expect(toLatex(parseExpr(text))).toBe(latex);
});

test("KaTeX accepts whatever is printed", () => {
  fc.assert(
    fc.property(expr, (tree) => {
      expect(katex.renderToString(toLatex(tree), { output: "mathml", strict: "error" })).toContain("<math");
    }),
  );
});

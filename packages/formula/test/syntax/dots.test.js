import fc from "fast-check";
import { expect, test } from "vitest";
import { parseExpr } from "../../src/index.ts";
import { meaning, outcomeOf, scope, tex, valueAt } from "./helpers.js";

test.each([
  [tex`1 + 2 + \cdots + n`, "n*(n+1)/2"],
  ["1 + 3 + ... + (2n-1)", "n^2"],
  ["1 + 3 + ... + 2n - 1", "n^2"],
  ["1 + 2 + 4 + ... + 2^n", "2^(n+1) - 1"],
  ["1 + 2 + 4 + ... + 1024", "2047"],
  ["1 + 4 + 9 + ... + n^2", "n*(n+1)*(2n+1)/6"],
  ["n^2 + (n-1)^2 + ... + 1", "n*(n+1)*(2n+1)/6"],
  ["1 - 4 + 9 - ... + (-1)^(n-1)*n^2", "(-1)^(n-1)*n*(n+1)/2"],
  ["1*2 + 2*3 + ... + n(n+1)", "n*(n+1)*(n+2)/3"],
  ["1 + 2 + ... + n + (n-1) + ... + 1", "n^2"],
  ["1 - 1/2 + 1/3 - ... - 1/(2n)", "harmonic(2n) - harmonic(n)"],
  [tex`F_1 + F_3 + \dots + F_{2n-1}`, "F(2n)"],
  [tex`\binom n0^2 + \binom n1^2 + \cdots + \binom nn^2`, "C(2n,n)"],
  [tex`\binom n0 + \binom{n-1}1 + \cdots + \binom{n-k}k + \cdots + \binom 0n`, "F(n+1)"],
  [tex`\binom n0 + \binom n1 + \cdots`, "2^n"],
  [tex`x^{n-1} + \cdots + x + 1`, "(x^n - 1)/(x - 1)"],
  [tex`x^{n-1} + x^{n-2}m + \cdots + m^{n-1}`, "(x^n - m^n)/(x - m)"],
  [tex`1 + \binom n1 x + \binom n2 x^2 + \cdots + x^n`, "(1+x)^n"],
  [tex`m(m-1)\cdots(m-n+1)`, "n!*C(m,n)"],
  [tex`2\cdot 4\cdots 2n`, "2^n*n!"],
  [tex`(n+1)\cdots(2n)`, "(2n)!/n!"],
  [tex`(1+x)(1+x^2)(1+x^4)\cdots(1+x^{2^n})`, "(x^2^(n+1) - 1)/(x - 1)"],
  ["[x^m] x^n/(1-x)(1-2x)...(1-nx)", "Stirling2(m, n)"],
  ["[x^n] (1 + x + x^2 + ...)^2", "n + 1"],
  ["[x^n] (1 + 2x + 4x^2 + 8x^3 + ...)", "2^n"],
  ["[x^n] (1 + x + x^2/2! + x^3/3! + ...)", "1/n!"],
  ["lcm(1, 2, ..., n + 1)/lcm(1, ..., n)", "if omega(n + 1) = 1 then spf(n + 1) else 1"],
])("%s is %s", (dotted, closed) => {
  for (let n = 1; n <= 6; n++) {
    const [found, expected] = [dotted, closed].map((text) =>
      valueAt(parseExpr(text, { scope }), { n, m: 9, x: 3 }),
    );
    expect(found, `n = ${n}`).toEqual(expected);
  }
});

test("three terms, dots and the last give the sum that they were taken from", () => {
  const shapes = [
    (i) => `(${i})`,
    (i) => `(${i})^3`,
    (i) => `1/(${i})`,
    (i) => `a(${i})*x^(${i})`,
    (i) => `C(m, ${i})`,
  ];
  const small = fc.integer({ min: 1, max: 5 });
  fc.assert(
    fc.property(
      fc.constantFrom(...shapes),
      small,
      small,
      fc.constantFrom("+", "*"),
      (term, first, step, op) => {
        const written = (i) => `(${term(first + step * i)})`;
        const dotted = [written(0), written(1), written(2), "...", `(${term(`${step}*n + ${first}`)})`].join(
          op,
        );
        const full = [0, 1, 2, 3, 4, 5].map(written).join(op);
        const [found, expected] = [dotted, full].map((text) =>
          valueAt(parseExpr(text, { scope }), { n: 5, m: 40, x: 2 }),
        );
        expect(found, dotted).toEqual(expected);
      },
    ),
  );
});

test.each([
  ["1 + x + 2x^2 + 5x^3 + ...", "1 + x + 2*x^2 + 5*x^3 + O(x^4)"],
  ["1/(1 - x/(1 - 2x/(1 - ...", "1/(1 - x/(1 - 2*x/(1 + O(x^1))))"],
])("%s is known only as far as it is written", (text, meant) => expect(meaning(text)).toBe(meant));

test.each([
  "n(n-2)...1",
  "1 + 2 + 4 + ... + n",
  "1 + 3 + ... + 2n",
  "1 + x^2 + ... + x^n",
  "2 + 3 + 5 + 7 + ...",
  "1 + 2 + ...",
  "1^((p-1)*p^n) + 1^((p-2)*p^n) + ... + 1^(p^n)",
  "1/2*3/4*...*(2n-1)/(2n)",
])("%s follows no clear pattern", (text) =>
  expect(outcomeOf(`y = ${text}`).message).toMatch("no clear pattern"),
);

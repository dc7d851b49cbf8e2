import { Budget } from "@seqcheck/exact";
import { describe, expect, test } from "vitest";
import {
  define,
  Evaluator,
  emptyScope,
  otherReadings,
  parseExpr,
  parseFormula,
  toText,
} from "../../src/index.ts";
import { READINGS } from "../../src/syntax/cursor/readings.ts";
import { SPELLINGS } from "../../src/syntax/grammar/foreign.ts";
import { meaning, outcomeOf, reading, scope, tex } from "./helpers.js";

test.each(Object.values(READINGS))(
  "a reading: $description",
  ({ description, isRival, example: [written, meant] }) => {
    const found = otherReadings(written).find((other) => other.description === description);
    expect(toText(found.formula)).toBe(meant);
    expect(found.isRival).toBe(isRival);
    expect(found.formula).not.toEqual(parseFormula(written));
  },
);

test.each(SPELLINGS.map(({ example }) => example))("%s is %s", (written, meant) => {
  expect(meaning(written)).toBe(meaning(meant));
});

describe("spellings of one expression", () => {
  test.each([
    [
      "Sum_{k=0..n} k",
      "Sum[k, {k, 0, n}]",
      "Sum(k, (k, 0, n))",
      "sum(k, k, 0, n)",
      "add(k, k = 0..n)",
      "sum(k for k in range(n+1))",
      "Sum k, k=0..n",
    ],
    ["Sum_{k=1..n, k == 1 (mod 2)} k", "Sum[k, {k, 1, n, 2}]", tex`\sum_{k=1,3,\dots,n} k`],
    ["Sum_{d|n} d", "Sum[d, {d, Divisors[n]}]"],
    ["n mod 2", "n%2"],
    ["floor(n/2)", tex`n\2`, "n//2", "[n/2]"],
    ["[n = 0]*2", "(n==0)*2"],
    [
      "(if n = 0 then 1 else 2)",
      "if(n==0, 1, 2)",
      "(1 if n == 0 else 2)",
      "{1 if n = 0; 2 otherwise}",
      "if n = 0 then 1 else 2 fi",
    ],
    ["(if n mod 2 != 0 then 1 else 0)", "if(n%2, 1)"],
    [
      "([1, 1; 1, 0]^n)[1, 2]",
      "({{1,1},{1,0}}^n)[[1,2]]",
      tex`\left(\begin{pmatrix} 1 & 1 \\ 1 & 0 \end{pmatrix}^n\right)_{1,2}`,
    ],
    [
      "det([1, n; n, 1])",
      tex`\begin{vmatrix} 1 & n \\ n & 1 \end{vmatrix}`,
      tex`\det\begin{bmatrix} 1 & n \\ n & 1 \end{bmatrix}`,
    ],
    [
      "Stirling2(n, k)",
      tex`{n \brace k}`,
      tex`\genfrac{\{}{\}}{0pt}{}{n}{k}`,
      tex`\left\{ {n \atop k} \right\}`,
      tex`\begin{Bmatrix} n \\ k \end{Bmatrix}`,
    ],
    ["abs(Stirling1(n, k))", tex`{n \brack k}`, tex`\genfrac[]{0pt}{}nk`],
    ["(n + 1)/2", tex`{n+1 \over 2}`, tex`\underbrace{\frac{n+1}{2}}_{\text{half}}`],
    ["2 + 1/3", tex`2\frac13`],
    ["Pochhammer(x, n)", "(x)_n", tex`x^{\overline n}`, "$x^{(n)}$"],
    ["FallingFactorial(x, n)", tex`x^{\underline{n}}`],
    ["pFq(2, x, 1, n, 3)", "2F1(1, n; 3; x)", tex`{}_2F_1(1, n; 3; x)`, "F(1, n; 3; x)"],
    ["diff(diff(A(x), x), x)", "A''(x)", "d^2/dx^2 A(x)", tex`\frac{d^2 A(x)}{dx^2}`],
    [
      "integral(1/(1 - x), x)",
      "Integral 1/(1-x) dx",
      "Integral_{t=0..x} 1/(1-t) dt",
      tex`\int_0^x \frac{dt}{1-t}`,
    ],
    ["n!*[x^n] exp(x)", tex`\left[\frac{x^n}{n!}\right] \exp x`],
    ["[x^n] [y^k] 1/(1 - x - y)", "[x^n*y^k] 1/(1-x-y)", "[x^n y^k] 1/(1-x-y)"],
    ["cos(2*Pi*n)*sin(x)", tex`\cos 2\pi n \sin x`],
    ["cos((2*n + 1)*x)", tex`\cos(2n+1)x`],
    ["binomial(n, k)", "C_n^k"],
    ["n^2*F_{n + 1}", "n²Fₙ₊₁"],
    ["Min_{k>=0, 2^k > n} k", tex`\min\{k \ge 0 : 2^k > n\}`],
    ["Max_{k=1..n} k - 1", "max{k : 1 <= k <= n} - 1"],
    ["arctan(x)", tex`\tan^{-1} x`],
    ["frac(n/2)", tex`\left\{\frac n2\right\}`],
    ["kronecker(2, p)", tex`\left(\frac{2}{p}\right)`],
    ["residue(3^(-1), 7)", tex`3^{-1} \bmod 7`],
    ["F_{n}^2*F_{m*n}", "F^2_nF_{mn}"],
    ["F_{n}*(F_{n} + 1)", "F_n(F_n + 1)"],
    ["h_{d}(n + 1)", "h_d(n+1)"],
    ["a(n + 1)^2", "a^2(n+1)"],
    ["a*r + a*(1 - r)", "a*r + a(1 - r)"],
    ["phi(m*n)/m/n", "phi(mn)/m/n"],
    ["0.5 + 10000", tex`.5 + 10\,000`],
  ])("%s", (plain, ...others) => {
    for (const text of [plain, ...others]) expect(meaning(text), text).toBe(plain);
  });
});

test.each([
  ["n >= 0 for n >= 0, Sum_{k=1..n} k = n^2", "n >= 0 for n >= 0; Sum_{k=1..n} k = n^2"],
  ["y > 0, Sum_{k=1..n} k <= 2*n", "y > 0; Sum_{k=1..n} k <= 2*n"],
  ["y > n for n > 0 and Fibonacci(n) = Lucas(n)", "y > n for n > 0; Fibonacci(n) = Lucas(n)"],
  ["y > n, n = Sum_{d|n} d", "y > n; n = Sum_{d|n} d"],
  ["y = m*n, gcd(m, n) = 1", "y = m*n for gcd(m, n) = 1"],
  ["y = n where omega(n) = 2", "y = n for omega(n) = 2"],
  ["y = i^n, where i^2 = -1", "y = i^n, where i = sqrt(-1)"],
  ["y = n for all odd integers n", "y = n for n is odd and n in Z"],
  ["y = x for all real numbers x > 0", "y = x for x is real and x > 0"],
  ["y = n for all n", "y = n"],
  ["y = c*n with c = Pi/2 = 1.57...", "y = c*n; abs(Pi/2 - 1.57) <= 0.01, where c = Pi/2"],
  ["y = n for n = 0 and n = 1", "y = n for n = 0 or n = 1"],
  ["y = n for n odd and for n > 5", "y = n for n is odd or n > 5"],
  ["y = n for n a positive integer", "y = n for n > 0 and n in Z"],
  ["If 8|n, a(n) >= 1; otherwise a(n) >= 2", "a(n) >= 1 for 8 divides n. a(n) >= 2 for not (8 divides n)"],
  ["f(2n) = f(n)^2 where f(n) = 2^n", "f(2*n) = f(n)^2, where f(n) = 2^n"],
  ["G.f.: Sum_{n >= k > 0} x^(n*k)", "G.f.: Sum_{n>=0} Sum_{k=1..n} x^(n*k)"],
  [
    "Multiplicative with a(2^e) = e, a(3^e) = 0 if e > 1",
    "Multiplicative with a(2^e) = e; a(3^e) = 0 for e > 1",
  ],
  [tex`y = \sum_{d' \mid d} d'`, "y = Sum_{d'|d} d'"],
  ["y = n for n > 2 and even", "y = n for n > 2 and n is even"],
  ["y = n if n < 0 or if n > 5", "y = n for n < 0 or n > 5"],
  ["y = n unless n = 0", "y = n for not (n = 0)"],
  ["y = n for n = 1, 3, 5, ...", "y = n for n >= 1 and n == 1 (mod 2)"],
  ["y = n for n == 1 or 3 (mod 4)", "y = n for n == 1 (mod 4) or n == 3 (mod 4)"],
  [tex`y = n, \quad n \in \mathbb{N}`, "y = n for n >= 0"],
  [tex`y = x \text{ for $x \in [0, 1)$}`, "y = x for 0 <= x < 1"],
  [tex`n > 2 \implies n^2 > 4`, "n^2 > 4 for n > 2"],
  ["n is odd if and only if 2 | n + 1", "[n is odd] = [2 divides n + 1]"],
  ["n == 1 mod p - 1", "n == 1 (mod p - 1)"],
  [tex`n^5 \equiv n^3 \equiv n \pmod 3`, "n^5 == n^3 (mod 3) and n^3 == n (mod 3)"],
  ["Pi = 3.14...", "abs(Pi - 3.14) <= 0.01"],
  ["a(n) = a(n-1) + 1 (with a(0) = 2)", "a(n) = a(n - 1) + 1; a(0) = 2"],
  ["T(n,0) = 1, T(n,k) = n for 0 < k < n", "T(n, 0) = 1. T(n, k) = n for 0 < k < n"],
  ["T(n,k) = n, T(n,k) = 0 if k > n", "T(n, k) = n. T(n, k) = 0 for k > n"],
  [tex`\begin{aligned} y &= n \\ &\quad + 1 \end{aligned}`, "y = n + 1"],
])("%s says %s", (text, meant) => expect(reading(text)).toBe(meant));

test.each([
  ["n^2 >= 0 always", 'found "always"'],
  ["a(0) = 1; thereafter a(n) = n", "thereafter"],
  ["y = C_n(x)", "another letter"],
  ["y = 1 + 2 - ... + n", "no clear pattern"],
  [tex`y = \binom n0 + \binom{n-1}1 + \binom{n-2}2 + \cdots + \binom 1n`, "no clear pattern"],
  ["y = (2*n)_4!", "multifactorial"],
  ["y = n choose 2 + n", "needs brackets"],
  [tex`2^p \equiv 2`, "modulus"],
  ["$y = 2{n+1}$", "does not print braces"],
  [tex`y = \sum a_n x^n`, "range"],
  ["y = Sum k^2", "range"],
  [tex`y = \int x \, dx`, "indefinite"],
  ["y = Integral_{x=0..1} x dx", "from 0 to its variable"],
  ["c = 1.618...", "no exact value"],
  ["y = [1, 2; 3]", "differ in length"],
])("%s is refused", (text, cause) => expect(outcomeOf(text).message).toContain(cause));

test.each([
  ["c = 3, f(n) = c*n", "f(2) + c", 9n],
  ["c = 3, f(c) = c + 1", "f(5) + Sum_{c=1..2} c", 9n],
  ["h_0(n) = 1, h_d(n) = Sum_{k=0..n} h_{d-1}(k)", "h_2(3)", 10n],
])("with %s, %s is %i", (definitions, text, value) => {
  const defined = define(parseFormula(definitions).statements, emptyScope);
  expect(new Evaluator(new Budget(1e5)).value(parseExpr(text, { scope: defined }), defined)).toBe(value);
});

test("a remainder of a sum is a rival in LaTeX alone", () => {
  const isRival = (text) => otherReadings(text, { scope })[0].isRival;
  expect([tex`y < n + 1 \bmod 3`, "y < n + 1 mod 3"].map(isRival)).toEqual([true, false]);
});

import { describe, expect, test } from "vitest";
import { parseExpr, parseFormula, toText } from "../../src/index.ts";

const tex = String.raw;

describe("spellings of one expression", () => {
  test.each([
    ["2*n*(n + 1)", "2n(n+1)", tex`2n\left(n+1\right)`, "2·n×(n + 1)"],
    ["(-1)^i*b_{i}*2^i", tex`$(-1)^ib_i2^i$`],
    ["floor((n - 1)/2)", tex`\left\lfloor\frac{n-1}2\right\rfloor`, "⌊(n−1)/2⌋", "floor[(n-1)/2]"],
    ["1/2*log(n)", tex`\frac12\log n`],
    ["log_2(n)", tex`\log_2 n`, tex`\log_{2}(n)`],
    ["2 + (k mod 2)", tex`2+k \texttt{ mod } 2`, tex`2 + k\bmod 2`],
    ["xi(i) + alpha_1(i, j)", tex`\xi(i)+\alpha_1(i,j)`, "ξ(i) + α_1(i,j)"],
    ["binomial(n, k)", tex`\binom nk`, "(n choose k)", tex`{n \choose k}`],
    ["n!^2 + 2^(n!)", "n!^2+2^n!"],
    [
      "Sum_{k=0..n} k^2",
      tex`\sum_{k=0}^n k^2`,
      tex`\displaystyle{\sum\limits _{0\leq k\leq n}k^{2}}`,
      "Sum_{k=0, n} k^2",
      "Sum_{k, 0<=k<=n} k^2",
      "sum(k=0,n, k^2)",
      "sum(k^2, k=0..n)",
      "Sum{k=0..n, k^2}",
      "Sum(k^2 : 0 <= k <= n)",
      "sum {k = 0 to n} k^2",
    ],
    ["Sum_{k=1..n - 1} k", "Sum_{0<k<n} k"],
    ["Sum_{k>=1} x^k", "Sum_{k>0} x^k", tex`\sum_{k=1}^\infty x^k`, "sum(k=1..infinity, x^k)"],
    ["Sum_{d|n, d is odd} d", "Sum_{d divides n, d odd} d"],
    ["Sum_{i=1..n} (n + 1 - 2*i) + 1", "Sum_{i=1..n} n+1-2i + 1"],
    ["Sum_{i=0..n} Sum_{j=0..i} j", "Sum_{i=0..n, j=0..i} j"],
    ["Max_{t=0..i/2} (f(t) + 1)", tex`\max\limits_{0\leq t\leq i/2 }\{f(t)+1\}`],
    [
      "(if n is odd then 1 else 2)",
      tex`+\left\{\begin{array}{ll}1 & n \text{ odd}\\ 2 & \text{otherwise}\\ \end{array}\right.`,
      "if(n odd, 1, 2)",
    ],
  ])("%s", (plain, ...others) => {
    for (const text of [plain, ...others]) expect(toText(parseExpr(text)), text).toBe(plain);
  });
});

describe("which condition governs which statement", () => {
  test.each([
    ["a(0)=1, a(n)=2a(n-1) for n>0.", "a(0) = 1. a(n) = 2*a(n - 1) for n > 0"],
    ["a(n) = 2*a(n-1), n>0, with a(0)=1", "a(n) = 2*a(n - 1) for n > 0; a(0) = 1"],
    ["a(n) = n, a(0)=1, n>0", "a(n) = n for n > 0; a(0) = 1"],
    ["a(n) = n for n > 0 and a(0) = 1", "a(n) = n for n > 0; a(0) = 1"],
    ["a(1)=1, for n>1, a(n) = n", "a(1) = 1. a(n) = n for n > 1"],
    ["For k>=1, a(2k)=k and a(2k+1)=0", "a(2*k) = k for k >= 1. a(2*k + 1) = 0 for k >= 1"],
    ["a(2n) = n; a(2n+1) = 0, n>0", "a(2*n) = n for n > 0. a(2*n + 1) = 0 for n > 0"],
    [
      "a(n) = 1 for odd n > 1; a(n) = 2 for n even",
      "a(n) = 1 for n is odd and n > 1. a(n) = 2 for n is even",
    ],
    ["For n odd, a(n) = 1, for n even, a(n) = 2", "a(n) = 1 for n is odd. a(n) = 2 for n is even"],
    ["a(n) = 1 if n is prime, 0 otherwise", "a(n) = (if n is prime then 1 else 0)"],
    ["a(n) = 1 if n is prime; otherwise a(n) = 0", "a(n) = (if n is prime then 1 else 0)"],
    ["a(n) = 1 if n is prime, otherwise 0, for n > 2", "a(n) = (if n is prime then 1 else 0) for n > 2"],
    ["If n is odd then a(n) = 1 else a(n) = 2", "a(n) = (if n is odd then 1 else 2)"],
    ["For n > 1, if n is odd then a(n) = 1 else a(n) = 2", "a(n) = (if n is odd then 1 else 2) for n > 1"],
    [
      "a(n) = 1 if n = 1 mod 4, 2 if n == 2 (mod 4)",
      "a(n) = (if n == 1 (mod 4) then 1 else if n == 2 (mod 4) then 2) for n == 1 (mod 4) or n == 2 (mod 4)",
    ],
    ["T(n,k) = 1 for k = 0..n, n = 1, 2, ...", "T(n, k) = 1 for 0 <= k <= n and n >= 1"],
    [
      "a(m*n) = a(m)*a(n) for m, n > 0, gcd(m,n) = 1",
      "a(m*n) = a(m)*a(n) for m > 0 and n > 0 and gcd(m, n) = 1",
    ],
    ["a(n) = n (n > 0)", "a(n) = n for n > 0"],
    ["a(n) = a(-n) for all n in Z", "a(n) = a(-n) for n in Z"],
    ["a(n) = 2^m, where m = t+1, t = n^2, for n > 0", "a(n) = 2^m for n > 0, where m = t + 1, t = n^2"],
    ["a(n) = k, n = 2^k - 1", "a(n) = k for n = 2^k - 1"],
    ["a(n) = 0 iff n is a square", "[a(n) = 0] = [n is square]"],
    ["floor(n/2) <= n, 2*floor(n/2) = n", "floor(n/2) <= n; 2*floor(n/2) = n"],
    ["G.f. A(x) = 1/(1-x). a(n) = 1", "G.f.: A(x) = 1/(1 - x); a(n) = 1"],
    ["G.f. satisfies: A(x) = 1 + x*A(x)^2", "G.f. A(x) satisfies A(x) = 1 + x*A(x)^2"],
    [tex`\left\{\begin{array}{l}p=1\\ f(n)=2\\ \end{array} \right.`, "p = 1; f(n) = 2"],
  ])("%s", (text, reading) => expect(toText(parseFormula(text))).toBe(reading));
});

describe("mistakes", () => {
  const errorOf = (text) => {
    try {
      return parseFormula(text);
    } catch (error) {
      return error;
    }
  };

  test.each([
    ["r(n) = 2*(n+", 13, "expected a number"],
    ["r(n) = floor(n/2", 17, 'expected ")"'],
    ["r(n) = n $ 2", 10, "expected an operator"],
    [tex`r(n) = \flor{n}`, 8, "unknown LaTeX command"],
    ["n + 1", 6, "expected a relation"],
    ["a(n)!=n", 5, "may be a factorial"],
    ["a(n) = 1, 2", 12, "expected a relation"],
    ["a(2n) = 1, a(n) = 0 otherwise", 12, "otherwise"],
  ])("%s", (text, column, cause) => {
    expect(errorOf(text)).toMatchObject({ place: { column }, message: expect.stringContaining(cause) });
  });

  test.each([
    ["(".repeat(100_000), "characters"],
    [`n = ${"(".repeat(500)}1${")".repeat(500)}`, "nesting"],
    [`n = ${"-".repeat(2000)}1`, "nesting"],
    [`n = ${"2^".repeat(500)}1`, "nesting"],
    [`n = ${"1+".repeat(4000)}1`, "symbols"],
    [`n = ${"sum(".repeat(30)}1`, "work"],
  ])("input %# is over a limit", (text, limit) => expect(errorOf(text).message).toContain(limit));
});

import { describe, expect, test } from "vitest";
import { FIBONACCI, outcomeOf, verdictOf } from "./helpers.js";

const DEFINITIONS = `${FIBONACCI},
  u(0) = 1, u(n) = 2*u(n-1) + n,
  v(0) = 1, v(2*n) = v(2*n-1) + 1, v(2*n+1) = 2*v(2*n),
  p(0) = 1, q(0) = 0, p(n) = p(n-1) + 2*q(n-1), q(n) = p(n-1) + q(n-1),
  late(0) = 7, late(1) = 9, late(2) = 1, late(n) = 2*late(n-1)`.replaceAll("\n", "");

describe("linear-recurrent claims", () => {
  test.each([
    "F(n-1)*F(n+1) - F(n)^2 = (-1)^n for n >= 1",
    "F(2*n) = F(n)*(2*F(n+1) - F(n)) for n >= 0",
    "F(m+n) = F(m)*F(n+1) + F(m-1)*F(n) for m >= 1, n >= 0",
    "Sum_{k=1..n} k^3 = (n*(n+1)/2)^2 for n >= 0",
    "Sum_{k=0..n} F(k)^2 = F(n)*F(n+1) for n >= 0",
    "5*Sum_{k=0..n} F(k)*F(n-k) = n*Lucas(n) - F(n) for n >= 0",
    "Sum_{i=1..n} Sum_{j=1..i} j = binomial(n+2, 3) for n >= 0",
    "Sum_{k=0..n} floor(k/2) = floor(n^2/4) for n >= 0",
    "Sum_{k=0..n} min(k, n-k) = floor(n^2/4) for n >= 0",
    "Sum_{k=0..n} k/2^k = 2 - (n+2)/2^n for n >= 0",
    "floor(n/2) + ceiling(n/2) = n",
    "floor(n/3) + floor((n+1)/3) + floor((n+2)/3) = n",
    "Fibonacci(-n) = (-1)^(n+1)*Fibonacci(n)",
    "ceiling(2*(2^n - 1)/3) = (2^(n+2) - 3 - (-1)^n)/6 for n >= 0",
    "F(n) mod 2 = [n mod 3 > 0] for n >= 0",
    "n^5 == n (mod 30)",
    "F(n) = [x^n] x/(1 - x - x^2) for n >= 0",
    "round((n+3)^2/12) = [x^n] 1/((1-x)*(1-x^2)*(1-x^3)) for n >= 0",
    "F(n) = ((1+sqrt(5))^n - (1-sqrt(5))^n)/(2^n*sqrt(5)) for n >= 0",
    "2^(n/2)*2^(n/2) = 2^n for n >= 0",
    "binomial(n+2, n) = (n+1)*(n+2)/2 for n >= 0",
    "u(n) = 2^(n+1) + 2^n - n - 2 for n >= 0",
    "v(2*n) = 2^(n+1) - 1 for n >= 0",
    "p(n)^2 - 2*q(n)^2 = (-1)^n for n >= 0",
    "late(n) = 2^(n-2) for n >= 2",
    "2^n >= n^2 for n >= 4",
    "F(n+1) >= F(n) for n >= 0",
    "0^n = [n = 0] for n >= 0",
    "n^2 mod 8 = 1 for n odd",
    "(n+1)^2 = n^2 + 2*n + 1 for n prime",
  ])("proves %s", (claim) => {
    expect(outcomeOf(claim, DEFINITIONS).certificate?.method).toBe("linear recurrence");
  });

  test.each([
    ["floor(n/2^40) = 0 for n >= 0", `n = ${2n ** 40n}`],
    ["floor(n^2/10^30) = 0 for n >= 0", `n = ${10n ** 15n}`],
    ["min(n, 10^100) = n for n >= 0", `n = ${10n ** 100n + 1n}`],
    ["n*(n-1)*(n-2)*(n-3)*(n-4) = 0 for n >= 0", "n = 5"],
    ["binomial(n,4) + binomial(n,2) + 1 = 2^(n-1) for n >= 1", "n = 6"],
    ["[x^n] x^70/(1-x) = 0 for n >= 0", "n = 70"],
    ["late(n) = 2^(n-2) for n >= 1", "n = 1"],
    ["2^n >= n^2 for n >= 0", "n = 3"],
    ["1000^n > 999^n*2 - 10^9 for n >= 0", "n = 4"],
    ["Sum_{k=0..n} [k^2 - 10*k + 20 < 0] = [n >= 5]*min(n-2, 5) for n >= 0", "n = 3"],
    ["abs(n) = n", "n = -1"],
    ["abs(n) = n for n >= -5", "n = -5"],
    ["m*n = m + n for m >= 2, n >= 2", "m = 2, n = 3"],
  ])("refutes %s at %s", (claim, at) => {
    expect(verdictOf(claim, DEFINITIONS)).toBe(at);
  });

  test("the certificate gives the order and the indices compared", () => {
    const { explanation } = outcomeOf("Sum_{k=1..n} k^3 = (n*(n+1)/2)^2 for n >= 1").certificate;
    expect(explanation).toContain("order at most 5");
    expect(explanation).toContain("n = 1..5");
  });
});

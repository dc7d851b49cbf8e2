import { describe, expect, test } from "vitest";
import { FIBONACCI, outcomeOf, verdictOf } from "./helpers.js";

const DEFINITIONS = `${FIBONACCI},
  J(1) = 1, J(2*n) = 2*J(n) - 1, J(2*n+1) = 2*J(n) + 1,
  M(1) = 0, M(n) = M(floor(n/2)) + M(ceiling(n/2)) + n - 1,
  stern(0) = 0, stern(1) = 1, stern(2*n) = stern(n), stern(2*n+1) = stern(n) + stern(n+1),
  p(0) = 0, q(0) = 0, p(n) = q(floor(n/2)) + (n mod 2), q(n) = p(floor(n/2)),
  ruler(2*n) = ruler(n) + 1 for n >= 1, ruler(2*n+1) = 0 for n >= 0,
  w(0) = 0, w(2*n) = w(n), w(2*n+1) = w(2*n) + 1,
  third(0) = 0, third(n) = third(floor(n/3)) + floor(n/3)`.replaceAll("\n", "");

describe("regular claims", () => {
  test.each([
    [2, "J(n) = 2*(n - 2^floor(log_2(n))) + 1 for n >= 1"],
    [2, "M(n) = n*ceiling(log_2(n)) - 2^ceiling(log_2(n)) + 1 for n >= 1"],
    [2, "Sum_{k=1..n} ceiling(log_2(k)) = M(n) for n >= 1"],
    [2, "Sum_{k=0..2^n-1} stern(2^n + k) = 3^n for n >= 0"],
    [2, "stern(n) mod 2 = [n mod 3 > 0] for n >= 0"],
    [2, "stern(2^n + k) = stern(2^(n+1) - k) for n >= 0, 0 <= k <= 2^n"],
    [2, "p(n) + q(n) = hammingweight(n) for n >= 0"],
    [2, "ruler(n) = 1 + w(n-1) - w(n) for n >= 1"],
    [2, "w(n) = n - Sum_{k=1..floor(log_2(n))} floor(n/2^k) for n >= 1"],
    [2, "Sum_{k=0..floor(log_2(n))} 2^k*(floor(n/2^k) mod 2) = n for n >= 1"],
    [2, "Sum_{k=0..2*n+1} (-1)^w(k) = 0 for n >= 0"],
    [2, "w(floor(n/2^k)) + Sum_{i=0..k-1} (floor(n/2^i) mod 2) = w(n) for n >= 0, k >= 0"],
    [2, "w(4^k - 1) = 2*k for k >= 0"],
    [2, "w(2^40*n + 1) = w(n) + 1 for n >= 0"],
    [2, "floor(log(n)/log(4)) = floor(log_2(n)/2) for n >= 1"],
    [2, "ceiling(log_2(n+1)) = floor(log_2(n) + 1) for n >= 1"],
    [2, "F(floor(log_2(4*n))) = F(floor(log_2(2*n))) + F(floor(log_2(n))) for n >= 1"],
    [2, "w(n) <= floor(log_2(n)) + 1 for n >= 1"],
    [2, "w(m+n) <= w(m) + w(n) for m >= 0, n >= 0"],
    [2, "w(n) = 1 iff n = 2^floor(log_2(n)) for n >= 1"],
    [3, "third(n) = (n - sumdigits(n, 3))/2 for n >= 0"],
    [10, "sumdigits(n) == n (mod 9) for n >= 0"],
    [10, "floor(n/10^9) + sumdigits(n) = sumdigits(10*n) + floor(10*n/10^10) for n >= 0"],
    [10, "sumdigits(10^k - 1) = 9*k for k >= 0"],
  ])("proves in base %i: %s", (base, claim) => {
    expect(outcomeOf(claim, DEFINITIONS).certificate?.method).toBe(`${base}-regular representation`);
  });

  test.each([
    ["w(n) = w(n) + floor(n/2^200) for n >= 0", `n = ${2n ** 200n}`],
    ["w(n) mod 50 = w(n) for n >= 0", `n = ${2n ** 50n - 1n}`],
    ["floor(log_2(n)) < 100 for n >= 1", `n = ${2n ** 100n}`],
    ["w(2*n) = w(n) + [n = 10^30] for n >= 0", `n = ${10n ** 30n}`],
    ["w(2^k - 1) = min(k, 90) for k >= 0", "k = 91"],
    ["w(n) < 200 for n >= 0", `n = ${2n ** 200n - 1n}`],
    ["w(3*n) mod 2 = 0 for n >= 0", "n = 7"],
    ["floor(log_10(n)) = floor(log_10(n+1)) for n >= 1000", "n = 9999"],
    ["Sum_{k=1..n} 2*k = n*(n+1) + floor(n/2^40) for n >= 0", `n = ${2n ** 40n}`],
  ])("refutes %s at %s", (claim, at) => {
    expect(verdictOf(claim, DEFINITIONS)).toBe(at);
  });
});

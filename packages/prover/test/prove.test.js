import { Budget } from "@seqcheck/exact";
import { emptyScope, extendScope } from "@seqcheck/formula";
import { describe, expect, test } from "vitest";
import { prove } from "../src/index.ts";
import { FIBONACCI, outcomeOf, read, verdictOf } from "./helpers.js";

describe("a claim that has no value somewhere in its domain is not proved", () => {
  test.each([
    ["F(n+1) = F(n) + F(n-1) for n >= 0", FIBONACCI],
    ["F(n) = F(n)", FIBONACCI],
    ["F(n/2) = F(n/2) for n >= 0", FIBONACCI],
    ["0*F(1000 - n) = 0 for n >= 0", FIBONACCI],
    ["(n - 10^9)/(n - 10^9) = 1 for n >= 0"],
    ["0/(n mod 7) = 0 for n >= 1"],
    ["1/0^n = 1/0^n for n >= 0"],
    ["0*floor(log_2(10^9 - n)) = 0 for n >= 0"],
    ["hammingweight(2^40 - n) = hammingweight(2^40 - n) for n >= 0"],
    ["f(n) = 1 for n >= 0", "f(n) = 1 for n != 10^12"],
    ["f(n) = 0 for n >= 1", "f(1) = 0, f(2*n) = f(n)"],
    ["f(n) = f(n) for n >= 0", "f(0) = 0, f(n) = f(ceiling(n/2))"],
    ["f(n) = f(n) for n >= 0", "f(0) = 0, f(n) = f(n-2)"],
    ["[x^n] 0/(x - x) = 0 for n >= 0"],
  ])("%s", (claim, definitions) => {
    expect(prove(...read(claim, definitions), new Budget(40_000)).kind).toBe("open");
  });
});

describe("what is outside the classes stays open, with the reason", () => {
  test.each([
    ["ceiling(2/(2^(1/n) - 1)) = floor(2*n/log(2)) for n >= 2", "division"],
    ["Sum_{k=0..n} binomial(n, k)*k^k >= 1 for n >= 0", "binomial"],
    ["sumdigits(n, 2) + sumdigits(n, 3) >= 0 for n >= 0", "two bases"],
    [
      "Sum_{k=0..floor(log_2(n))} hammingweight(floor(n/4^k)) >= 0 for n >= 1",
      "both as an index and as an exponent",
    ],
    ["[x^n] Product_{k>=1} (1 + x^k) = [x^n] 1/Product_{k>=1} (1 - x^(2*k-1)) for n >= 0", "infinite"],
    ["n = n + 1 for n > 3, n < 2", "empty"],
    ["n mod 2 = 1 for n >= 3, n prime", "condition"],
  ])("%s", (claim, reason) => {
    expect(outcomeOf(claim).reason).toContain(reason);
  });

  test("and so does what is over the budget", () => {
    const budget = new Budget(100);
    expect(prove(...read("F(n+2) = F(n+1) + F(n) for n >= 0", FIBONACCI), budget).reason).toContain("steps");
    expect(budget.spent).toBe(100);
  });

  test.each([
    "hammingweight(2^16000*n + 1) = hammingweight(n + 2^1400) for n >= 0",
    "9^9^9^n > 0 for n >= 0",
    "(2^n + 3^n + 5^n + n)^60 > 0 for n >= 0",
    "Fibonacci(n)^50 mod 2311 >= 0 for n >= 0",
  ])("a monster is declined: %s", (claim) => {
    expect(prove(...read(claim), new Budget(60_000)).kind).toBe("open");
  });
});

test("a proof costs the same whether or not its definitions were solved before", () => {
  const claim = read("g(2*n) = g(n) for n >= 0", "g(0) = 0, g(n) = g(floor(n/2)) + (n mod 2)");
  const [first, second] = [new Budget(1e5), new Budget(1e5)];
  expect(prove(...claim, first).kind).toBe("proved");
  expect(prove(...claim, second).kind).toBe("proved");
  expect(second.spent).toBeCloseTo(first.spent);
});

test("a finite domain is exhausted", () => {
  expect(outcomeOf("n^2 + n + 41 is prime for 0 <= n <= 39").certificate.method).toBe("exhaustion");
  expect(verdictOf("n^2 + n + 41 is prime for 0 <= n <= 100")).toBe("n = 40");
  expect(verdictOf("2^10 = 1024")).toBe("proved");
});

describe("a sequence given by code", () => {
  const double = { kind: "native", name: "d", arity: 1, apply: ([n]) => 2n * n };
  const definition = read("1 = 1", "d(n) = n + n")[1].lookup("d", 1);
  const basis = { definition, note: "d(n) = n + n, by hand" };
  const outcomeWith = (native, claim) => outcomeOf(claim, "g(n) = d(n)", extendScope(emptyScope, [native]));

  test("enters a proof through its basis, which the certificate names", () => {
    expect(outcomeWith({ ...double, basis }, "g(n) = 2*n").certificate.restsOn).toEqual([basis.note]);
  });

  test("enters none without a basis, or if it is known by finitely many terms", () => {
    expect(outcomeWith(double, "g(1) = 2").reason).toContain("no defining formula");
    expect(outcomeWith({ ...double, last: 9n }, "g(n) = 2*n for 0 <= n <= 5").reason).toContain(
      "finitely many",
    );
  });
});

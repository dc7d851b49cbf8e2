import { parseFormula } from "@seqcheck/formula";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { builtinScope, checkFormula, checkStatement, InputError } from "../../src/index.ts";

const terms = (offset, values) => ({ offset: BigInt(offset), values: values.map(BigInt) });
const tabulate = (offset, count, f) =>
  terms(
    offset,
    Array.from({ length: count }, (_, i) => f(BigInt(offset + i))),
  );
const only = (text, options) => {
  const results = checkFormula(text, { prove: false, ...options });
  expect(results).toHaveLength(1);
  return results[0];
};

const FIBONACCI = terms(0, [0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377, 610]); // A000045
const CATALAN = terms(0, [1, 1, 2, 5, 14, 42, 132, 429, 1430, 4862, 16796, 58786]); // A000108
const BELL = terms(0, [1, 1, 2, 5, 15, 52, 203, 877, 4140, 21147, 115975]); // A000110
const SIGMA = terms(1, [1, 3, 4, 7, 6, 12, 8, 15, 13, 18, 12, 28, 14, 24, 24, 31]); // A000203
const FACTORIALS = terms(0, [1, 1, 2, 6, 24, 120, 720, 5040, 40320, 362880, 3628800]); // A000142

describe("true statements hold, on every term", () => {
  test.each([
    ["a(n) = a(n-1) + a(n-2)", FIBONACCI, 14],
    ["a(2n+1) = a(n)^2 + a(n+1)^2", FIBONACCI, 8],
    ["a(n) = (((1+sqrt(5))/2)^n - ((1-sqrt(5))/2)^n)/sqrt(5)", FIBONACCI, 16],
    ["a(3n) == 0 (mod 2)", FIBONACCI, 6],
    ["G.f.: x/(1-x-x^2)", FIBONACCI, 16],
    ["binomial(2n, n)/(n+1)", CATALAN, 12],
    ["x/(1-x-x^2)", FIBONACCI, 16],
    ["G.f.: (1 - sqrt(1-4*x))/(2*x)", CATALAN, 12],
    ["G.f. A(x) satisfies A(x) = 1 + x*A(x)^2", CATALAN, 12],
    ["G.f.: Q(0), where Q(k) = 1/(1 - x*Q(k+1))", CATALAN, 12],
    ["E.g.f.: exp(exp(x) - 1)", BELL, 11],
    ["E.g.f. A(x) satisfies A'(x) = exp(x)*A(x)", BELL, 10],
    ["G.f.: 1/Q(0), where Q(k) = 1 - (2*k+1)*x - (k+1)^2*x^2/Q(k+1)", FACTORIALS, 11],
    ["G.f.: Sum_{k>=1} k*x^k/(1-x^k)", SIGMA, 16],
    ["Dirichlet g.f.: zeta(s)*zeta(s-1)", SIGMA, 16],
    ["Multiplicative with a(p^e) = (p^(e+1)-1)/(p-1)", SIGMA, 16],
  ])("%s", (text, subject, tested) => {
    expect(only(text, { subject })).toMatchObject({ verdict: "holds", tested });
  });
});

describe("false statements are refuted at their least counterexample", () => {
  test.each([
    ["r(n) = floor(2*n/3) for n >= 1", undefined, { n: "1" }, "1", "0"],
    ["G.f. A(x) satisfies A(x) = 1 + x*A(x)^3", CATALAN, { n: "2" }, "2", "3"],
    ["Dirichlet g.f.: zeta(s)*zeta(s-1)*(1 - 2^(-s))", SIGMA, { n: "2" }, "3", "2"],
    ["Multiplicative with a(p^e) = p^e + 1", SIGMA, { n: "4" }, "7", "5"],
    ["binomial(n, k) = n for 1 <= k < n", undefined, { n: "4", k: "2" }, "6", "4"],
    ["abs(n) = n for all n in Z", undefined, { n: "-1" }, "1", "-1"],
    ["floor(n/2^40) = 0 for n >= 0", undefined, { n: `${2n ** 40n}` }, "1", "0"],
  ])("%s", (text, subject, at, left, right) => {
    expect(only(text, { subject })).toMatchObject({
      verdict: "refuted",
      counterexample: { at, left, right },
    });
  });

  test("the typo of A140228", () => {
    const subject = tabulate(1, 50, (n) => (n * (274n + 85n * n ** 2n + n ** 4n)) / 60n);
    const { verdict, counterexample } = only("a(n) = n*(274 + 85*n + n^4)/60", { subject });
    expect([verdict, counterexample.at]).toEqual(["refuted", { n: "2" }]);
  });

  test("a chain names the relation that fails", () => {
    expect(only("2*n = n + n = n*n for n >= 0").counterexample).toMatchObject({ at: { n: "1" }, link: 2 });
  });

  test("one changed term is found, wherever it is", () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 299 }), (place) => {
        const subject = tabulate(0, 300, (n) => n * n + (n === BigInt(place) ? 1n : 0n));
        const { verdict, counterexample, tested } = only("a(n) = n^2 for n >= 0", { subject });
        expect([verdict, counterexample.at.n, tested]).toEqual(["refuted", `${place}`, place + 1]);
      }),
      { numRuns: 20 },
    );
  });
});

describe("hints and repairs", () => {
  test.each([
    ["G.f.: 1/(1-x-x^2)", "G.f.: x/(1-x-x^2)"],
    ["G.f.: x^2/(1-x-x^2)", "G.f.: x/(1-x-x^2)"],
    ["a(n) = a(n-1) - a(n-2)", "a(n) = a(n-1) + a(n-2)"],
  ])("%s is refuted, and mended as %s", (text, repair) => {
    expect(only(text, { subject: FIBONACCI })).toMatchObject({ verdict: "refuted", repair });
  });

  test("a range that starts too early", () => {
    const { hint, repair } = only("a(n) >= 3 for n >= 0", { subject: FIBONACCI });
    expect(repair ?? hint).toMatch(/n >= 4|from n = 4/);
  });

  test("a missing bracket is an error that offers the mended formula", () => {
    expect(() => only("G.f.: x/(1-x-x^2", { subject: FIBONACCI })).toThrow("G.f.: x/(1-x-x^2)");
  });

  test("another reading of the notation", () => {
    const subject = tabulate(0, 20, (n) => (n + 1n) % 3n);
    expect(only("a(n) = n + 1 mod 3", { subject })).toMatchObject({
      verdict: "undecided",
      reason: expect.stringMatching(/^ambiguous.*holds if/),
    });
  });
});

describe("where a statement starts", () => {
  test("with no range, a false start is `eventually`; with one, it is refuted", () => {
    expect(only("2^n > n^2")).toMatchObject({ verdict: "eventually", from: "5" });
    expect(only("2^n > n^2 for n >= 0")).toMatchObject({
      verdict: "refuted",
      counterexample: { at: { n: "2" } },
    });
  });

  test("a recurrence is tested past its initial values", () => {
    const subject = terms(0, [7, 1, 2, 4, 8, 16, 32, 64]);
    const results = checkFormula("a(0) = 7, a(1) = 1, a(n) = 2*a(n-1)", { subject });
    expect(results.map(({ verdict, tested }) => [verdict, tested])).toEqual([
      ["holds", 1],
      ["holds", 1],
      ["holds", 6],
    ]);
  });

  test("the offset may be negative or far out", () => {
    for (const offset of [-5, 1_000_000]) {
      const subject = tabulate(offset, 30, (n) => 3n * n);
      expect(only("a(n) = 3*n", { subject })).toMatchObject({
        verdict: "holds",
        range: `n = ${offset}..${offset + 29}`,
      });
    }
  });

  test("`to` ends the range", () => {
    expect(only("n < 51 for n >= 0", { to: 50n })).toMatchObject({ verdict: "holds", tested: 51 });
    expect(only("n < 5000 for n >= 0", { to: 5000n })).toMatchObject({ verdict: "refuted", tested: 5001 });
  });
});

describe("what cannot be checked is undecided, and says why", () => {
  test.each([
    ["r(n) = mystery(n)", "unknown function"],
    ["r(n) = 2*k", "unknown symbol"],
    ["r(n) < phi*n + 1", "unknown symbol"],
    ["r(n) = A999999(n)", "missing data"],
    ["n/n = 1 for n >= 0", "no value"],
    ["r(n) = r(n/2) + r(n) - r(n/2)", "no value"],
    ["r(n) = 0 for n > 5, n < 3", "nothing to test"],
    ["n/(sin(n)^2 + cos(n)^2 - 1) = 1", "no value"],
    ["Sum_{k=1..n} 2k - 1 = n^2", "ambiguous"],
    ["9^9^9^9 > 0", "limit"],
    ["e^(10^9) > 0", "limit"],
    ["Pi^(2^60) > 0", "limit"],
    ["Sum_{k=1..10^18} k > 0", "limit"],
  ])("%s: %s", (text, reason) => {
    expect(only(text)).toMatchObject({ verdict: "undecided", reason: expect.stringMatching(`^${reason}: `) });
  });

  test("a definition that never ends, and a range too long to test", () => {
    expect(only("f(1) = 1", { definitions: ["f(n) = f(n+1)"] }).reason).toContain("may never end");
    expect(only("n >= 0", { to: 10n ** 18n }).reason).toMatch(/^limit/);
  });

  test("the longest formula is checked, and a longer one is refused", () => {
    const ones = (count) => Array(count).fill("(1)");
    expect(checkFormula(`r(n) = r(n)${ones(990).join("")}`)[0].verdict).toMatch(/holds|proved/);
    expect(checkFormula(`n + ${Array(990).fill(1).join("+")} = n + 990`)[0].verdict).toMatch(/holds|proved/);
    expect(() => checkFormula(`n = ${"n ".repeat(2500)}`)).toThrow(/over the limit/);
  });

  test("a mistake in the text is an error with a place", () => {
    expect(() => checkFormula("r(n) = 2*(n")).toThrow(InputError);
    expect(() => checkFormula(`${"(".repeat(100_000)}1`)).toThrow(/over the limit/);
  });
});

describe("proofs", () => {
  const definitions = ["F(0) = 0, F(1) = 1, F(n) = F(n-1) + F(n-2)"];
  const verdictOf = (text, options) => checkFormula(text, options)[0];

  test("a proof says which range it chose", () => {
    const { verdict, note } = verdictOf("F(n+1)*F(n-1) - F(n)^2 = (-1)^n", { definitions });
    expect(verdict).toBe("proved");
    expect(note).toContain("n >= 1");
  });

  test("a statement that uses up its allowance still goes on to large indices and to the prover", () => {
    const [statement] = parseFormula("Sum_{k=1..n} (2k-1) = n^2 for n >= 1").statements;
    expect(checkStatement(statement, builtinScope, { large: true }).verdict).toBe("proved");
  });

  test("terms alone prove nothing", () => {
    for (const text of ["a(n) = a(n)", "a(3) = 2", "a(n) = a(n-1) + a(n-2) for 2 <= n <= 9"])
      expect(verdictOf(text, { subject: FIBONACCI }).verdict).toBe("holds");
  });

  test("a counterexample between the samples is found, and evaluated", () => {
    const { verdict, counterexample } = verdictOf("[n = 3^25] = 0 for n >= 0");
    expect([verdict, counterexample]).toEqual([
      "refuted",
      { at: { n: `${3n ** 25n}` }, left: "1", right: "0" },
    ]);
  });
});

test.each([
  ["G.f.: 1/(1 - x - x*y)", "holds"],
  ["G.f.: 1/(1 - y - x*y)", "holds"],
  ["E.g.f.: exp(x*(1 + y))", "holds"],
  ["G.f.: 1/(1 - x - 2*x*y)", "undecided"],
])("%s, of Pascal's triangle: %s", (formula, verdict) => {
  const values = [1, 1, 1, 1, 2, 1, 1, 3, 3, 1, 1, 4, 6, 4, 1, 1, 5, 10, 10, 5, 1].map(BigInt);
  expect(checkFormula(formula, { subject: { offset: 0n, values } })).toMatchObject([{ verdict }]);
});

describe("customary letters", () => {
  test("are tried, and said to be assumed", () => {
    expect(only("F_{2n} = F_n L_n")).toMatchObject({
      verdict: "holds",
      note: expect.stringContaining("assumed that F is the Fibonacci numbers and L is the Lucas numbers"),
    });
  });

  test("refute nothing", () => {
    expect(only("F_{2n} = F_n F_n")).toMatchObject({
      verdict: "undecided",
      reason: expect.stringMatching(/^unknown function: F; .* it fails at n = 2/),
    });
  });

  test("yield to a definition", () => {
    expect(only("F_{2n} = F_n F_n", { definitions: ["F_n = 2^n"] }).verdict).toBe("holds");
    expect(only("F_n F_n = F_{2n} where F_n = 2^n")).not.toHaveProperty(
      "note",
      expect.stringContaining("Fibonacci"),
    );
    expect(only("F_n F_n = F_{2n} where F_n = 2^n").verdict).toBe("holds");
  });

  test("p may be a prime, unless its range is stated", () => {
    expect(only("(p-1)! == -1 (mod p)").reason).toMatch(/^ambiguous.*holds if p is a prime/);
    expect(only("(p-1)! == -1 (mod p) for p >= 2").verdict).toBe("refuted");
    expect(only("p^2 = p").verdict).toBe("refuted");
  });
});

// The sum differs from 1/81 in its 269th digit (Borwein and Borwein, Amer. Math. Monthly 99 (1992), 622-640).
test("an estimate confirms no identity", () => {
  expect(only("Sum_{k>=1} floor(k*tanh(Pi))/10^k = 1/81").verdict).toBe("undecided");
});

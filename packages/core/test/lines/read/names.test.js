import { describe, expect, test } from "vitest";
import { OF_NUMBERS, OF_SERIES, RIVALS } from "../../../src/lines/read/customs.ts";
import { meaning } from "../../../src/lines/read/meaning.ts";
import { VOCABULARY } from "../../../src/lines/words/vocabulary.ts";
import { CATALAN, check, FIBONACCI, LUCAS, named, SQUARES, verdicts } from "../entries.js";

test("each meaning is a formula of the language", () => {
  const bodies = [
    ...[...OF_NUMBERS, ...OF_SERIES, ...RIVALS].flatMap(([, meanings]) => meanings),
    ...VOCABULARY.flatMap(({ meanings }) => Object.values(meanings).flat()),
  ];
  expect(bodies.filter((body) => meaning("g/3", body).where.length !== 1)).toEqual([]);
});

describe("a meaning that the line states can refute it", () => {
  test.each([
    [
      "a(n) = F(n-1) + F(n+1), where F(n) is the n-th Fibonacci number.",
      "a(n) = F(n) + F(n+1), where F(n) is the n-th Fibonacci number.",
      LUCAS,
    ],
    ["a(n) = g(n-1) + g(n+1), where g = A000045.", "a(n) = g(n) + g(n+1), where g = A000045.", LUCAS],
    [
      "G.f.: 1 + x*c(x)^2, where c(x) is the g.f. of A000108.",
      "G.f.: 1 + x*c(x)^3, where c(x) is the g.f. of A000108.",
      CATALAN,
    ],
    [
      "G.f.: 1/(1 - x*c(x)); where c(x) = g.f. for Catalan numbers A000108.",
      "G.f.: 1/(1 + x*c(x)); where c(x) = g.f. for Catalan numbers A000108.",
      CATALAN,
    ],
    [
      "G.f.: x*B(x)/(1-x), where B(x) is the g.f. of A005408.",
      "G.f.: x*B(x)/(1+x), where B(x) is the g.f. of A005408.",
      SQUARES,
    ],
  ])("%s", (right, wrong, subject) => {
    expect([...verdicts(subject, right), ...verdicts(subject, wrong)]).toEqual(["holds", "refuted"]);
  });
});

describe("a guess can only confirm", () => {
  test("from custom, for a name with a subscript too", () =>
    expect(verdicts(LUCAS, "a(n) = F_{n-1} + F_{n+1}.")).toEqual(["holds"]));

  test("from custom", () => {
    expect(check(LUCAS, "a(n) = F(n-1) + F(n+1).", "a(n) = F(n) + F(n+1).")).toMatchObject([
      { verdict: "holds", note: "read with F(u) = Fibonacci(u)" },
      { verdict: "undecided" },
    ]);
  });

  test("from another line", () => {
    const results = check(
      SQUARES,
      "a(n) = m^2 + 2m + 1, where m = n - 1.",
      "a(n) = (m + 1)*n.",
      "a(n) = m*n.",
    );
    expect(results.map(({ verdict }) => verdict)).toEqual(["holds", "holds", "undecided"]);
    expect(results[1].note).toBe("read with m as in line 1");
  });

  test("and never replaces a definition that the line gives", () => {
    expect(verdicts(FIBONACCI, "a(n) = F(n), where F(n) = (n + 1)).")).toEqual(["undecided"]);
    expect(verdicts(SQUARES, "a(n) = log_2(n), where log_2 = A000290.")).toEqual(["undecided"]);
  });

  test("nor makes a line say nothing", () => {
    expect(verdicts(named(SQUARES, "Partial sums of G(n)."), "a(n) = G(n).")).toEqual(["undecided"]);
  });
});

describe("other lines settle a letter", () => {
  const lines = [
    "L(n) = L(n-1) + L(n-2).",
    "L(n+1) + L(n-1) = 5*Fibonacci(n).",
    "L(n+1) + L(n-1) = 8*Fibonacci(n).",
  ];

  test("with the name", () => {
    expect(verdicts(named(LUCAS, "Lucas numbers L(n)."), ...lines)).toEqual(["holds", "holds", "refuted"]);
  });

  test("two lines alone do not", () => {
    expect(verdicts(LUCAS, ...lines)).toEqual(["holds", "holds", "undecided"]);
  });

  test("nor do lines that need different meanings", () => {
    const mixed = [
      "F(n) = F(n-1) + F(n-2).",
      "F(n+1) = F(n) + F(n-1).",
      "F(n+2) = 2*F(n) + F(n-1).",
      "a(n) = F(n-1) + F(n+1).",
      "F(n) = n.",
    ];
    expect(verdicts(LUCAS, ...mixed).at(-1)).toBe("undecided");
  });

  test("a line that only says what it means does, for its block", () => {
    expect(verdicts(LUCAS, "Let G(n) = A000045 = Fibonacci numbers:", "a(n) = G(n) + G(n+1).").at(-1)).toBe(
      "refuted",
    );
  });
});

test("authors differ on the signs of Stirling numbers", () => {
  const line = (value) => `a(n) = n^2*(Sum_{k=0..n} Stirling1(n, k))/${value}.`;
  expect(verdicts(SQUARES, line("n!"), line("(n+1)!"))).toEqual(["holds", "refuted"]);
});

test("a well-known sequence needs no terms at hand", () => {
  expect(verdicts(SQUARES, "a(n) = A000217(n) + A000217(n-1).")).toEqual(["holds"]);
});

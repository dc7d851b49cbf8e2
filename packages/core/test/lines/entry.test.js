import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkEntry } from "../../src/index.ts";
import { entryFormulas } from "../../src/lines/entry.ts";
import {
  check,
  entry,
  library,
  named,
  ODD,
  PARTITIONS,
  PASCAL,
  POWERS,
  range,
  rows,
  SQUARES,
  TANGENTS,
  TAU,
  verdicts,
  withLines,
} from "./entries.js";

describe("lines as people write them hold", () => {
  test.each(
    [
      [SQUARES, "a(n) = n^2. - _Ada N. Other_, Mar 03 2004"],
      [
        SQUARES,
        "a(n) = n*n - Ada Other (name(AT)example.org), Mar 3 2004 [Corrected by _B. Ödén_, Jan 01 2020]",
      ],
      [SQUARES, "From _Ada Other_, Mar 03 2004: (Start) a(n) = n^2 (End)"],
      [SQUARES, "Conjecture: a(n) = 3a(n-1) - 3a(n-2) + a(n-3) for n>2."],
      [SQUARES, "For n >= 1, a(n) = Sum_{k=0..n-1} A005408(k)."],
      [SQUARES, "a(n) = sum(k=1, n, 2*k-1)."],
      [SQUARES, "a(n) = Sum[2k-1, {k,1,n}]."],
      [SQUARES, "a(n) = A000027(n)^2 n > 0"],
      [SQUARES, "a(n) == 1 (mod 8) for odd n."],
      [SQUARES, "Let m = n - 1. Then a(n) = m^2 + 2m + 1."],
      [SQUARES, "The o.g.f. is x(1+x)/(1-x)^3 (see the links)."],
      [SQUARES, "n^2"],
      [SQUARES, "Partial sums of A005408."],
      [SQUARES, "Binomial transform of [0, 1, 2, 0, 0, 0, ...]."],
      [ODD, "Euler transform of length 2 sequence [3, -1]."],
      [POWERS, "Row sums of triangle A007318."],
      [POWERS, "a(n) = Sum_{k>=0} C(n,k)."],
      [POWERS, "a(n) = 2F1(-n, 1; 1; -1)."],
      [TAU, "a(p) = 2."],
      [TAU, "a(n) = d(n), the number of divisors."],
      [TAU, "Multiplicative with a(2^e) = e + 1, a(p^e) = 2 if e = 1, e + 1 otherwise."],
      [TAU, "Sum_{n>=1} a(n)*x^n = Sum_{k>=1} x^k/(1 - x^k)."],
      [PARTITIONS, "Expansion of q^(1/24) / eta(q) in powers of q."],
      [PASCAL, "T(n,k) = T(n-1,k) + T(n-1,k-1)."],
      [PASCAL, "G.f.: 1/(1 - x - x*y)."],
      [PASCAL, "E.g.f.: exp(x*(1 + y))."],
      [PASCAL, "T(n, 1) = n."],
      [PASCAL, "Triangle read by rows: T(n, k) = binomial(n, k)."],
      [POWERS, "a(n) = term (1,1) in the 2 X 2 matrix [1,1; 1,1]^(n+1)."],
      [
        POWERS,
        "Let M = the 3 X 3 matrix [1 0 0 / 0 2 0 / 1 0 0]; then a(n) = the center term in M^n*[1 1 0].",
      ],
      [POWERS, "G.f.: 1/(1-2x/(1-0x/(1-x/(1-x/(1-x/(1-x/(1-... (continued fraction)."],
      [POWERS, "0 = (1-2*x)*y' - 2*y, where y is the g.f."],
      [TAU, "a(n) mod 2 = 1 iff n is in A000290."],
      [POWERS, "Coefficient of x^n in 1/(1 - 2*x)."],
      [POWERS, "The sequence counts subsets: Sum_{k=0..n} binomial(n, k)."],
      [TAU, "a(n) = b(n) where b() is multiplicative with b(p^e) = e + 1."],
    ].map(([subject, line]) => [line, subject]),
  )("%s", (line, subject) => {
    expect(verdicts(subject, line)).toEqual(["holds"]);
  });
});

test("each statement has a result under the id of its line", () => {
  const results = check(SQUARES, "(End)", "a(0) = 0; a(2n) = 4*a(n); a(n+1) = a(n) + 2n for n >= 0.");
  expect(results.map(({ id, verdict }) => `${id} ${verdict}`)).toEqual([
    "A000290:1 undecided",
    "A000290:2 holds",
    "A000290:2 holds",
    "A000290:2 refuted",
  ]);
});

test("a generating function that is off by one gets the hint", () => {
  const subject = entry(
    "A007531",
    0,
    range(30, (n) => n * (n - 1) * (n - 2)),
  );
  expect(check(subject, "G.f.: 6*x^2/(1-x)^4. - _Ada Other_, Mar 03 2004")).toMatchObject([
    {
      formula: "G.f.: 6*x^2/(1-x)^4",
      verdict: "refuted",
      tested: 3,
      counterexample: { at: { n: "2" }, left: "0", right: "6" },
      repair: "G.f.: 6*x^3/(1-x)^4",
      hint: "the offset is off by 1",
    },
  ]);
});

describe("a line that was not fully understood is neither passed nor refuted", () => {
  test.each(
    [
      [SQUARES, "a(n) = n if n is idempotent.", "unread condition"],
      [SQUARES, "If n is a lucky number, a(n) = n^2.", "unread condition"],
      [SQUARES, "a(n) = n^2 (with offset -1).", "convention"],
      [SQUARES, "a(n) = (n+1)^2 (with the obvious shift).", "unread remark"],
      [SQUARES, "a(n) = n^3, divided by the index.", "unread remark"],
      [SQUARES, "a(n) = n^2, with finitely many exceptions.", "unread remark"],
      [SQUARES, "It is not true that a(n) = n^2.", "unread remark"],
      [SQUARES, "a(n) = n^2. This is wrong.", "unread remark"],
      [SQUARES, "a(n) = n^2, plus one.", "unread remark"],
      [TAU, "a(1) = 1; for n > 1, a(n) = seven more than the number of its digits.", "unread condition"],
      [SQUARES, "G.f. A(x) satisfies a cubic equation.", "prose"],
      [SQUARES, "a(n) = n^2, where n is lucky.", "unread condition"],
      [SQUARES, "a(n) = n^2. Except when n is lucky.", "unread condition"],
      [SQUARES, "Lower bound: n^2.", "prose"],
      [SQUARES, "a(n) = k^2.", "unknown symbol"],
      [SQUARES, "a(n) = F(n).", "unknown function"],
      [SQUARES, "a(n) ~ n^2.", "asymptotic"],
      [SQUARES, "a(n) = n^2 + O(1).", "asymptotic"],
      [SQUARES, "a(n) = 1 + 3 + 4 + ... + (2n-1).", "ellipsis"],
      [SQUARES, "a(0) = 0, a(n) = the next square.", "prose"],
      [SQUARES, "The determinant is positive, n >= 1.", "prose"],
      [SQUARES, "a(n) = a(-n).", "no value"],
      [SQUARES, "a(n) = A999999(n).", "missing data"],
      [SQUARES, "A000005(n) mod 2 = 1.", "convention"],
      [SQUARES, "Partial sums of A000079.", "convention"],
      [SQUARES, "a(n) = 9^9^9^9.", "limit"],
      [SQUARES, `a(n) = ${"(".repeat(100_000)}n${")".repeat(100_000)}`, "limit: a line"],
      [SQUARES, `a(n) = ${"(".repeat(2000)}n${")".repeat(2000)}`, "limit: over"],
      [TANGENTS, "E.g.f.: tan(x).", "convention"],
      [TANGENTS, "E.g.f.: x^2 + tan(x).", "convention"],
      [PASCAL, "T(n,k) = binomial(n+1,k) for 0 <= k <= n.", "convention"],
      [PASCAL, "T(n,k) = n.", "no range"],
    ].map(([subject, line, reason]) => [line.slice(0, 60), reason, subject, line]),
  )("%s: %s", (_, reason, subject, line) => {
    expect(check(subject, line)).toMatchObject([
      { verdict: "undecided", reason: expect.stringMatching(`^${reason}`) },
    ]);
  });
});

describe("tables", () => {
  test("a formula is refuted once another has shown how the table is indexed", () => {
    expect(verdicts(PASCAL, "T(n,k) = binomial(n,k).", "T(n,k) = binomial(n+1,k) for 0 <= k <= n.")).toEqual([
      "holds",
      "refuted",
    ]);
  });

  test("an array by antidiagonals", () => {
    const array = entry(
      "A004248",
      0,
      rows((n, k) => k ** (n - k)),
      { keywords: ["tabl"], name: "Array read by antidiagonals" },
    );
    expect(verdicts(array, "A(n,k) = k^n.")).toEqual(["holds"]);
    expect(check(array, "A(n,k) = n^k.")).toMatchObject([{ verdict: "holds" }]);
    expect(verdicts(array, "A(n,k) = n*k.")).toEqual(["undecided"]);
  });
});

test("formulas that define one sequence are reported as equivalent, and never as proved", () => {
  const lines = [
    "a(n) = n^2.",
    "G.f.: x*(1+x)/(1-x)^3.",
    "a(n) = n^2 + floor(n/1000).",
    "a(n) = A000027(n)^2.",
  ];
  const results = checkEntry({ ...SQUARES, formulas: lines.map((text) => ({ text })) }, { library });
  expect(results.map(({ verdict, equivalentTo }) => [verdict, equivalentTo])).toEqual([
    ["holds", ["A000290:2"]],
    ["holds", ["A000290:1"]],
    ["holds", undefined],
    ["holds", undefined],
  ]);
});

describe("the name", () => {
  const ofName = (subject, name) => check(named(subject, name)).map(({ id, verdict }) => `${id} ${verdict}`);

  test.each([
    ["a(n) = n^2.", "holds"],
    ["The squares: a(n) = n^2.", "holds"],
    ["Expansion of x*(1+x)/(1-x)^3.", "holds"],
    ["Partial sums of A005408.", "holds"],
    ["a(n) = n^3.", "refuted"],
    ["Cubes: a(n) = n^3.", "refuted"],
    ["n^3.", "refuted"],
    ["Expansion of x*(1+2*x)/(1-x)^3.", "refuted"],
    ["a(n) = (n^2.", "undecided"],
    ["a(n) = A999999(n).", "undecided"],
  ])("%s %s", (name, verdict) => {
    expect(ofName(SQUARES, name)).toEqual([`A000290:name ${verdict}`]);
  });

  test.each([
    "The squares.",
    "a(0) = 0; a(n) is the next square.",
    "Numbers of the form n^2 + 1.",
    "n^3 written backwards.",
  ])("%s has no result", (name) => expect(ofName(SQUARES, name)).toEqual([]));

  test("an expansion is listed from its first coefficient, and may be exponential", () => {
    const later = { ...POWERS, terms: { ...POWERS.terms, offset: 1n } };
    expect(ofName(later, "Expansion of 1/(1-2*x).")).toEqual(["A000079:name holds"]);
    expect(ofName(TANGENTS, "Expansion of tan(x).")).toEqual(["A000182:name holds"]);
  });
});

test("a result says how its statement was read, even if it stays undecided", () => {
  const results = check(
    SQUARES,
    "a(n) = m^2 + 2m + 1, where m = n - 1.",
    "a(n) = n^3 (with the obvious shift).",
  );
  expect(results[0].readAs).toMatch(/^a\(n\) = \(n - 1\)\^2 \+ 2\*\(n - 1\) \+ 1 for n >= 0; a is /);
  expect(results[1]).toMatchObject({ verdict: "undecided", readAs: expect.stringMatching(/^a\(n\) = n\^3/) });
});

test("the formulas of an entry say which can be relied on", () => {
  const lines = [
    "a(n) = n^2.",
    "Conjecture: a(n) = n*n.",
    "a(n) = n^3.",
    "a(n) = n^2 (but see below).",
    "Squares.",
  ];
  const { formulas } = entryFormulas(withLines(SQUARES, lines), { prove: false });
  expect(formulas.map(({ id, holds, conjecture }) => [id, holds, conjecture])).toEqual([
    ["A000290:1", true, false],
    ["A000290:2", true, true],
    ["A000290:3", false, false],
  ]);
});

test("any line at all gets a result", () => {
  const pieces =
    `a(n) a(0) T(n,k) A(x) A000005(n) Q(k) Q(k+1) n k x p e 0 1 2 9 + - * / ^ ! = < == ( ) [ ] { } , . ; : .. | _
    Sum_{k=0..n} Sum_{k>=0} Product_{d|n} mod for if where otherwise G.f.: E.g.f. satisfies Dirichlet Multiplicative zeta(s) sqrt( log(
    eta(q) Euler transform of Row sums [1,2] with offset 1 the g.f. column Riordan array such that Equals \\frac (Start)`.split(
      /\s+/,
    );
  const line = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((words) => words.join(" "));
  const start = fc.constantFrom("", "a(n) = ", "G.f.: ", "Multiplicative with a(p^e) = ", "T(n,k) = ");
  fc.assert(
    fc.property(fc.constantFrom(SQUARES, PASCAL), start, line, (subject, head, rest) => {
      const results = check(subject, head + rest);
      expect(results.length).toBeGreaterThan(0);
      for (const { verdict, tested } of results) expect(verdict === "undecided" || tested > 0).toBe(true);
    }),
    { numRuns: 400 },
  );
});

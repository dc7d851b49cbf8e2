import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkEntry } from "../../src/index.ts";

const range = (count, f, from = 0) => Array.from({ length: count }, (_, i) => BigInt(f(from + i)));
const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const divisors = (n) => range(n, (d) => d, 1).filter((d) => BigInt(n) % d === 0n);

const entry = (id, offset, values, more = {}) => ({
  id,
  name: "",
  terms: { offset: BigInt(offset), values },
  keywords: [],
  formulas: [],
  ...more,
});

const SQUARES = entry(
  "A000290",
  0,
  range(40, (n) => n * n),
);
const ODD = entry(
  "A005408",
  0,
  range(40, (n) => 2 * n + 1),
);
const NATURALS = entry(
  "A000027",
  1,
  range(40, (n) => n, 1),
);
const POWERS = entry(
  "A000079",
  0,
  range(30, (n) => 2 ** n),
);
const TAU = entry(
  "A000005",
  1,
  range(40, (n) => divisors(n).length, 1),
);
const PARTITIONS = entry(
  "A000041",
  0,
  [1, 1, 2, 3, 5, 7, 11, 15, 22, 30, 42, 56, 77, 101, 135, 176].map(BigInt),
);
const TANGENTS = entry("A000182", 1, [1, 2, 16, 272, 7936, 353792, 22368256, 1903757312].map(BigInt));
const rows = (first) => range(10, (n) => n).flatMap((n) => range(Number(n) + 1, (k) => first(Number(n), k)));
const PASCAL = entry("A007318", 0, rows(choose), { keywords: ["tabl"] });

const library = (id) => [SQUARES, ODD, NATURALS, POWERS, TAU, PASCAL].find((known) => known.id === id);

const check = (subject, ...lines) =>
  checkEntry({ ...subject, formulas: lines.map((text) => ({ text })) }, { library, prove: false });
const verdicts = (subject, ...lines) => check(subject, ...lines).map(({ verdict }) => verdict);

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
      [SQUARES, "a(n) = k^2.", "unknown symbol"],
      [SQUARES, "a(n) = F(n).", "unknown function"],
      [SQUARES, "a(n) ~ n^2.", "asymptotic"],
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

  test("an earlier line of a block may set a condition", () => {
    const block = (opening) =>
      verdicts(SQUARES, "From _Ada Other_, Mar 03 2004: (Start)", opening, "a(n) = n. (End)").at(-1);
    expect(block("When n is idempotent:")).toBe("undecided");
    expect(block("a(n) = n^2.")).toBe("refuted");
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

test("any line at all gets a result", () => {
  const pieces =
    `a(n) a(0) T(n,k) A(x) A000005(n) Q(k) Q(k+1) n k x p e 0 1 2 9 + - * / ^ ! = < == ( ) [ ] { } , . ; : .. | _
    Sum_{k=0..n} Sum_{k>=0} Product_{d|n} mod for if where otherwise G.f.: E.g.f. satisfies Dirichlet Multiplicative zeta(s) sqrt( log(
    eta(q) Euler transform of \\frac (Start)`.split(/\s+/);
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

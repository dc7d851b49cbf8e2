import { describe, expect, test } from "vitest";
import { passes } from "../../src/index.ts";
import { check, FIBONACCI } from "./helpers.js";

const verdicts = (results) => Object.values(results).map(({ verdict }) => verdict);

test("a claim is as good as its worst statement", () => {
  const { c } = check(`${FIBONACCI}claims:\n  - { id: c, formula: F(n) >= 0; F(n) <= n, for: n >= 0 }`);
  expect(c).toMatchObject({
    verdict: "refuted",
    counterexample: { at: { n: "6" }, left: "8", right: "6" },
    origin: "collection",
    file: "test.yaml",
    line: 7,
  });
});

test("an erratum passes only while it is false, and its correction only while that is true", () => {
  const passed = (printed, corrected) =>
    Object.values(
      check(`claims:
  - id: c
    formula: ${printed}
    for: n >= 0
    erratum: { explanation: A slip., correction: { formula: ${corrected} } }`),
    ).map((result) => passes(result));
  expect(passed("n > 0", "n >= 0")).toEqual([true, true]);
  expect(passed("n >= 0", "n > 0")).toEqual([false, false]);
});

test("a claim that expects a proof fails without one, unless the run asks for none", () => {
  const body = "sequences:\n  S: { terms: 0 1 2 }\nclaims:\n  - { id: c, formula: S(n) = n, expect: proved }";
  const { c } = check(body, { prove: true });
  expect([c.verdict, passes(c)]).toEqual(["holds", false]);
  expect(passes(check(body, { prove: false }).c)).toBe(true);
});

describe("a derivation", () => {
  const derive = (...lines) =>
    check(`claims:
  - id: d
    derive: (n+1)^2
    for: n >= 1
    steps:
${lines.map((line, i) => `      - { id: s${i}, formula: '${line}' }`).join("\n")}`);

  test("fails at its wrong line and at no other", () => {
    const results = derive("= (n+1)*(n+1)", "= n^2 + n + 1", "n^2 + 2*n + 1");
    expect(verdicts(results)).toEqual(["holds", "refuted", "holds"]);
    expect(results.s1.formula).toBe("(n+1)^2 = n^2 + n + 1 for n >= 1");
  });

  test("goes on from the far side of an inequality", () => {
    expect(verdicts(derive("\\le (2n)^2", "= 4*n^2", "< 4*n^2"))).toEqual(["holds", "holds", "refuted"]);
  });
});

describe("a table", () => {
  const table = (expr, from, rows) =>
    check(`claims:\n  - { id: t, table: '${expr}', from: ${from}, rows: ${rows} }`).t;

  test("of one variable runs on from row to row", () => {
    expect(table("n^2", "{ n: 2 }", "[4 9, 16 25]")).toMatchObject({ verdict: "holds", tested: 4 });
  });

  test("may have its rows on the lines of one text", () => {
    expect(table("n + k", "{ n: 0, k: 0 }", '"0 1\\n1 2\\n"')).toMatchObject({ verdict: "holds", tested: 4 });
  });

  test("is refuted at its first wrong entry", () => {
    expect(table("binomial(n,k)", "{ n: 1, k: 0 }", "[[1, 1], [1, 3, 2]]")).toMatchObject({
      verdict: "refuted",
      counterexample: { at: { n: "2", k: "1" }, left: "2", right: "3" },
    });
  });

  test("is undecided where the expression has no value", () => {
    expect(table("1/n", "{ n: -1 }", "-1 0")).toMatchObject({ verdict: "undecided", tested: 1 });
  });
});

describe("other methods", () => {
  const body = (methods) => `sequences:
  R: { builtin: r }
definitions: black(n) = n - R(n)
claims:
  - { id: c, formula: black(n) >= 0, for: n >= 0, to: 20, methods: { R: '${methods}' } }`;

  test("are compared through definitions, each as far as it is told", () => {
    expect(check(body("dp, enumeration to 6")).c.comparisons).toEqual([
      { sequence: "R", method: "dp", verdict: "holds", tested: 21, range: "n = 0..20" },
      { sequence: "R", method: "enumeration", verdict: "holds", tested: 7, range: "n = 0..6" },
    ]);
  });

  test("fail the claim if one cannot confirm it", () => {
    const { c } = check(body("enumeration").replace("black(n) >=", "black(n + 50) >="));
    expect(c).toMatchObject({ verdict: "undecided", note: "with R computed by method enumeration" });
  });
});

test("the run's last index raises a claim's only if that is cheap, and leaves errata alone", () => {
  const results = check(
    `claims:
  - { id: open, formula: n >= 0, for: n >= 0 }
  - { id: short, formula: n >= 0, for: n >= 0, to: 4 }
  - { id: long, formula: n >= 0, for: n >= 0, to: 50 }
  - { id: cheap, formula: n >= 0, for: n >= 0, to: 4, large: true }
  - { id: wrong, formula: n < 30, for: n >= 0, expect: refuted }`,
    { to: 9n },
  );
  expect(Object.values(results).map(({ tested }) => tested)).toEqual([10, 5, 10, 10, 31]);
});

test("large indices are tested unless the claim has a last index", () => {
  const claim = "formula: n < 2^100, for: n >= 0";
  const results = check(`claims:\n  - { id: x, ${claim} }\n  - { id: y, ${claim}, to: 9 }`);
  expect(verdicts(results)).toEqual(["refuted", "holds"]);
});

test("a definition holds to the end of its section, and the run's definitions fill in", () => {
  const body = `log: 2
sections:
  - id: one
    title: One
    content: [{ define: f(n) = 3 }, { id: x, formula: f(0) = log(8) }]
  - id: two
    title: Two
    content: [{ id: y, formula: f(0) = 4 }]`;
  expect(verdicts(check(body))).toEqual(["holds", "undecided"]);
  expect(verdicts(check(body, { definitions: ["f(n) = 4"] }))).toEqual(["holds", "holds"]);
});

test("a Greek name may be written either way", () => {
  const { c } = check(`sequences:
  ψ: { formula: ψ(n) = 2^n }
  ξ: { builtin: r }
claims:
  - { id: c, formula: psi(n) > ξ(n), for: n >= 0, to: 5, methods: { ξ: dp } }`);
  expect(c).toMatchObject({ verdict: "holds", comparisons: [{ sequence: "ξ", tested: 6 }] });
});

import { createBaseline, createReport, readBaseline, writeBaseline } from "@seqcheck/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const VERDICTS = ["proved", "holds", "eventually", "refuted", "undecided"];

const claim = (verdict, more) => ({
  id: "c",
  formula: "f(n) = n",
  origin: "collection",
  file: "c.yaml",
  expected: "holds",
  tested: 5,
  verdict,
  ...more,
});
const entry = (...lines) =>
  lines.map(([formula, verdict, from], i) => ({
    id: `A000079:${i + 1}`,
    formula,
    verdict,
    from,
    origin: "entry",
    tested: 5,
  }));
const sequence = (offset, values, more) => ({
  id: "f",
  terms: { offset: BigInt(offset), values: values.map(BigInt) },
  ...more,
});

const stored = (results, sequences) => readBaseline(writeBaseline(createBaseline(results, sequences)));
const compare = (before, after, strict) => createReport(after, { baseline: stored(before), strict });
const changes = ({ results }) => results.map(({ change }) => change);
const termProblems = (before, after) =>
  createReport([], { baseline: stored([], before), sequences: after }).problems.map(({ message }) => message);

const result = fc
  .record({
    id: fc.constantFrom("A000001:1", "A000001:2", "A000002:1"),
    file: fc.constantFrom("a.seq", "b.seq"),
    formula: fc.constantFrom("a(n) = n", "a(n) = n + 1", '"\n'),
    verdict: fc.constantFrom(...VERDICTS),
    origin: fc.constantFrom("entry", "collection"),
    tested: fc.nat(),
  })
  .map((r) => ({ ...r, id: r.origin === "entry" ? r.id : r.id.toLowerCase() }));

test("a run is no worse than its own baseline, in any order", () => {
  fc.assert(
    fc.property(fc.array(result), fc.boolean(), (results, strict) => {
      const report = compare(results, results.toReversed(), strict);
      expect(report.passed).toBe(true);
      expect(changes(report).filter((change) => change && change !== "known")).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

test("the file has a record on each line, and ignores positions, places and counts", () => {
  const before = entry(["a(n) = 2^n.", "holds"], ["G.f.: 1/(1-2*x).", "holds"]);
  const after = entry(["G.f.: 1/(1-2*x).", "holds"], ["a(n) = 2^n.", "holds"]).map((r) => ({
    ...r,
    tested: 9,
    line: 3,
    file: "x",
  }));
  expect(writeBaseline(createBaseline(after))).toBe(writeBaseline(createBaseline(before)));
  expect(writeBaseline(createBaseline([claim("proved")], [sequence(1, [1, 2])]))).toBe(`{
  "format": "seqcheck-baseline",
  "version": 1,
  "claims": [
    {"id":"c","verdict":"proved","expected":"holds","origin":"collection","formula":"f(n) = n"}
  ],
  "sequences": [
    {"id":"f","offset":"1","count":2,"terms":"1,2"}
  ]
}
`);
});

describe("a claim", () => {
  test.each([
    ["proved", "holds", "worse"],
    ["holds", "eventually", "worse"],
    ["holds", "undecided", "worse"],
    ["undecided", "refuted", "worse"],
    ["refuted", "refuted", "known"],
    ["holds", "proved", "better"],
    ["refuted", "holds", "better"],
  ])("that was %s and is %s is %s", (before, after, change) => {
    const report = compare([claim(before)], [claim(after)]);
    expect([changes(report), report.passed]).toEqual([[change], change !== "worse"]);
  });

  test("that is new fails only if it fails", () => {
    expect(compare([], [claim("holds")]).passed).toBe(true);
    expect(compare([], [claim("refuted")]).passed).toBe(false);
  });

  test("that is an erratum must stay refuted", () => {
    const erratum = (verdict) => [claim(verdict, { expected: "refuted" })];
    expect(compare(erratum("refuted"), erratum("holds")).passed).toBe(false);
  });

  test("may be reworded or moved to another file, but not dropped", () => {
    expect(
      changes(compare([claim("holds")], [claim("holds", { formula: "x = y", file: "d.yaml" })])),
    ).toEqual(["edited"]);
    expect(compare([claim("holds")], []).problems).toMatchObject([{ kind: "gone", id: "c" }]);
  });

  test("is not confused with its namesake in another file", () => {
    const both = (first, second) => [claim(first), claim(second, { file: "d.yaml" })];
    expect(changes(compare(both("holds", "refuted"), both("refuted", "holds")))).toEqual(["worse", "better"]);
  });

  test("is not called gone while a file cannot be read", () => {
    const errors = [{ message: "bad YAML", place: { file: "c.yaml" } }];
    expect(createReport([], { baseline: stored([claim("holds")]), errors }).problems).toMatchObject([
      { kind: "unreadable" },
    ]);
  });
});

describe("the lines of an entry", () => {
  const [good, bad, prose] = [
    ["a(n) = 2^n.", "holds"],
    ["G.f.: 1/(1-3*x).", "refuted"],
    ["See the link.", "undecided"],
  ];

  test("may move, and a known failure moves with its text", () => {
    expect(changes(compare(entry(good, bad), entry(prose, bad, good)))).toEqual(["new", "known", undefined]);
  });

  test("do not pass a known failure on to a new line in the same position", () => {
    expect(changes(compare(entry(bad), entry(["a(n) = n!.", "refuted"])))).toEqual(["worse"]);
  });

  test("may be signed or corrected, and false ones and prose removed", () => {
    const after = entry(["a(n) = 2^n. - _Some Author_, Jan 01 2020", "holds"], ["G.f.: 1/(1-2*x).", "holds"]);
    expect(changes(compare(entry(good, bad), after))).toEqual(["edited", "better"]);
    expect(compare(entry(good, bad, prose), entry(good)).passed).toBe(true);
  });

  test("are missed when a true one gives way to another", () => {
    expect(compare(entry(good), entry(["E.g.f.: exp(2*x).", "holds"])).problems).toMatchObject([
      { kind: "gone" },
    ]);
  });

  test("are each held to their own verdict when they share a text", () => {
    const line = (...verdicts) => entry(...verdicts.map((verdict) => [good[0], verdict]));
    expect(compare(line("holds", "refuted"), line("refuted", "refuted")).passed).toBe(false);
  });

  test("are worse when they hold only from later on", () => {
    const from = (index) => entry([good[0], "eventually", index]);
    expect([compare(from("2"), from("10")).passed, compare(from("10"), from("2")).passed]).toEqual([
      false,
      true,
    ]);
  });
});

describe("terms", () => {
  const squares = Array.from({ length: 500 }, (_, n) => n * n);

  test("may be extended at either end", () => {
    expect(termProblems([sequence(0, squares)], [sequence(-1, [1, ...squares, 500 * 500])])).toEqual([]);
  });

  test("may not change anywhere", () => {
    fc.assert(
      fc.property(fc.nat(499), fc.integer().filter(Boolean), (n, error) => {
        const changed = squares.with(n, n * n + error);
        expect(termProblems([sequence(0, squares)], [sequence(0, changed)])).toHaveLength(1);
      }),
    );
  });

  test.each([
    [[sequence(0, [0, 1, 5])], "the term at index 2 was 4 and is now 5"],
    [[sequence(0, [0])], "the terms at indices 1..2 are gone"],
    [[sequence(1, [0, 1, 4])], "the terms started at index 0 and now start at 1"],
    [[], "the baseline has this sequence"],
  ])("change %# is named", (after, message) => {
    expect(termProblems([sequence(0, [0, 1, 4])], after)).toEqual([message]);
  });
});

test.each([
  [(text) => text.replace('"version": 1', '"version": 2'), /version 2/],
  [(text) => text.replace('"holds"', '"fine"'), /record 1 .* no valid "verdict"/],
  [(text) => text.replace('"claims"', '<<<<<<< HEAD\n"claims"'), /not valid JSON/],
  [() => "{}", /not a baseline/],
])("damage %# is refused", (damage, message) => {
  expect(() => readBaseline(damage(writeBaseline(createBaseline([claim("holds")]))))).toThrow(message);
});

describe("a line that the first release cut or spelled otherwise", () => {
  const fraction = (sign) => `G.f.: 1 ${sign} x/U(0) where U(k) = 1 - x + x*(k+1)/U(k+1)`;

  test.each([
    ["E.g.f.: exp(x)", "E.g.f.: exp(x) = 2/(2 - Q(0)) - 1; Q(k) = 1 + x/(2*k + 1 - x*(2*k + 1)/Q(k + 1))"],
    [
      "a(n) = Sum_{k=0..n} binomial(n, k)",
      "a(n)=sum(C(n,k), k=0..n)",
      "a(n) = Sum_{k=0..n} binomial(n, k) for n >= 0",
    ],
  ])("%s is not gone", (before, formula, readAs) => {
    const after = entry([formula, "holds"]).map((one) => ({ ...one, readAs }));
    expect(compare(entry([before, "holds"]), after)).toMatchObject({ passed: true, problems: [] });
  });

  test("is not taken for its neighbour", () => {
    const before = entry([`${fraction("-")} ;`, "holds"], [`${fraction("+")} ;`, "refuted"]);
    const after = entry([fraction("+"), "refuted"], [fraction("-"), "holds"]);
    expect(changes(compare(before, after))).toEqual(["known", "edited"]);
  });
});

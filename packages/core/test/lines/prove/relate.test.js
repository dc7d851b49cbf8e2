import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkEntry } from "../../../src/index.ts";
import { CATALAN, entry, library, NATURALS, named, range, SQUARES, withLines } from "../entries.js";

const related = (subject, ...lines) => checkEntry(withLines(subject, lines), { library });
const position = (id) => id.split(":")[1];
const summary = (...args) =>
  related(...args).map(({ verdict, followsFrom }) =>
    followsFrom ? `${verdict} from ${followsFrom.map(position)}` : verdict,
  );

/** The classes of equivalent lines, by their positions. */
function classesOf(values, lines, offset = 0) {
  const results = related(entry("A999001", offset, values.map(BigInt)), ...lines);
  return [
    ...new Set(
      results.flatMap(({ id, equivalentTo }) =>
        equivalentTo ? [id, ...equivalentTo].map(position).sort().join("=") : [],
      ),
    ),
  ];
}

describe("equivalent lines", () => {
  test("closed forms, recurrences and generating functions fall into one class", () => {
    const lines = [
      "a(n) = ceiling(2*(2^n - 1)/3)",
      "a(n) = a(n-1) + 2*a(n-2) + 1",
      "a(n) = [x^n] x/((1-x^2)*(1-2*x))",
      "a(0) = 0, a(2*n) = 2*a(2*n-1), a(2*n+1) = 2*a(2*n) + 1",
      "a(n+1) + a(n) = 2^(n+1) - 1",
    ];
    expect(classesOf([0, 1, 2, 5, 10, 21, 42, 85, 170, 341], lines)).toEqual(["1=2=3=4=5"]);
  });

  test("so do formulas in the digits", () => {
    const lines = ["a(2*n) = a(n) for n > 0, a(2*n+1) = a(n) + 1", "a(n) = hammingweight(n)"];
    expect(classesOf([0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3], lines)).toEqual(["1=2"]);
  });

  test("formulas that part beyond the terms are not equivalent", () => {
    const lines = ["a(n) = n", "a(n) = n mod 1000", "a(n) = a(n-1) + 1", "a(n) = n + floor(n/2^40)"];
    expect(classesOf([1, 2, 3, 4, 5], lines, 1)).toEqual(["1=3"]);
  });

  test("a line counts only if it fixes every term, rests on no data, and is true as a whole", () => {
    const lines = [
      "a(n) = n",
      "a(2*n) = 2*n",
      "a(n) = n for n < 100",
      "a(n) >= n",
      "a(n) = A999001(n)",
      "a(n) = n = min(n, 50)",
    ];
    expect(classesOf([0, 1, 2, 3, 4, 5], lines)).toEqual([]);
  });
});

const RECURRENCE = "(n+1)*a(n) - 2*(2*n-1)*a(n-1) = 0.";

describe("what follows from what", () => {
  test("from a defining name a line is proved", () => {
    const [name, line] = related(
      named(CATALAN, "Expansion of (1-sqrt(1-4*x))/(2*x)."),
      `Conjecture: ${RECURRENCE}`,
    );
    expect(name).toMatchObject({ id: "A000108:name", verdict: "holds" });
    expect(line).toMatchObject({ verdict: "proved", conjecture: true, followsFrom: ["A000108:name"] });
    expect(line.certificate.restsOn[0]).toMatch(/^A000108:name: Expansion of/);
  });

  test("so it is from an equation for the generating function", () => {
    const subject = named(CATALAN, "G.f. A(x) satisfies A(x) = 1 + x*A(x)^2.");
    expect(summary(subject, RECURRENCE)).toEqual(["holds", "proved from name"]);
  });

  test("from another line it only follows", () => {
    expect(summary(CATALAN, "a(n) = binomial(2n,n)/(n+1).", `Conjecture: ${RECURRENCE}`)).toEqual([
      "holds",
      "holds from 1",
    ]);
  });

  test("a line that defines nothing can follow too", () => {
    expect(summary(named(SQUARES, "a(n) = n^2."), "a(2n) = 4*a(n).", "a(n) >= n.")).toEqual([
      "holds",
      "proved from name",
      "proved from name",
    ]);
  });

  test("nothing follows from a conjecture", () => {
    const lines = ["Conjecture: a(n) = n^2.", "Empirical g.f.: x*(1+x)/(1-x)^3.", "a(2n) = 4*a(n)."];
    expect(summary(SQUARES, ...lines)).toEqual(["holds", "holds", "holds"]);
    expect(summary(named(SQUARES, "Conjectured values: a(n) = n^2."), "a(2n) = 4*a(n).")).toEqual([
      "holds",
      "holds",
    ]);
  });

  test("nor from a name that words qualify, or that is false", () => {
    expect(summary(named(SQUARES, "a(n) = n^2. Here n is small."), "a(2n) = 4*a(n).")).toEqual([
      "holds",
      "holds",
    ]);
    expect(summary(named(SQUARES, "a(n) = 2*n^2."), "a(2n) = 4*a(n).")).toEqual(["refuted", "holds"]);
  });

  test("a well-known sequence enters by its formula, unless the terms at hand are another's", () => {
    const subject = named(SQUARES, "a(n) = n^2.");
    expect(summary(subject, "a(n) = A000027(n)^2.")).toEqual(["holds", "proved from name"]);
    const other = { ...NATURALS, terms: { offset: 1n, values: range(40, (n) => -n, 1) } };
    expect(
      checkEntry(withLines(subject, ["a(n) = A000027(n)^2."]), { library: () => other })[1].verdict,
    ).toBe("holds");
  });
});

describe("beyond the listed terms", () => {
  const line = "a(n) = n^2 + floor(n/1000).";

  test("a line that parts from the name is refuted", () => {
    expect(related(named(SQUARES, "a(n) = n^2."), line)[1]).toMatchObject({
      verdict: "refuted",
      counterexample: { at: { n: "1000" }, left: "1000000", right: "1000001" },
    });
  });

  test("of two lines that part, either may be the false one", () => {
    expect(related(SQUARES, "a(n) = n^2.", line)[1]).toMatchObject({
      verdict: "holds",
      note: "it agrees with the listed terms, but contradicts A000290:1 at n = 1000",
    });
  });

  test("a generating function spoilt far out proves no recurrence", () => {
    const small = fc.integer({ min: 1, max: 4 });
    fc.assert(
      fc.property(small, small, fc.integer({ min: 25, max: 200 }), (p, q, far) => {
        const values = [1n, BigInt(p)];
        while (values.length < 20) values.push(BigInt(p) * values.at(-1) + BigInt(q) * values.at(-2));
        const verdict = (extra) =>
          related(
            named(entry("A999001", 0, values), `G.f.: 1/(1-${p}*x-${q}*x^2)${extra}.`),
            `a(n) = ${p}*a(n-1) + ${q}*a(n-2).`,
          )[1].verdict;
        expect(verdict("")).toBe("proved");
        expect(verdict(` + x^${far}`)).not.toBe("proved");
      }),
      { numRuns: 10, seed: 1 },
    );
  });
});

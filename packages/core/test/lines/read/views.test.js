import { describe, expect, test } from "vitest";
import { checkEntry, checkFormula } from "../../../src/index.ts";
import {
  check,
  entry,
  FIBONACCI,
  LUCAS,
  NATURALS,
  named,
  PASCAL,
  range,
  rows,
  SQUARES,
  TANGENTS,
  TAU,
  verdicts,
  withLines,
} from "../entries.js";

describe("a stated convention", () => {
  test.each([
    ["a(n) = (n+1)^2 (with offset -1).", SQUARES, "holds"],
    ["With offset 1, a(n) = (n-1)^2.", SQUARES, "holds"],
    ["With offset 1, a(n) = n^2.", SQUARES, "undecided"],
    ["With a leading 0, the g.f. is x/(1-x)^2.", NATURALS, "holds"],
    ["E.g.f.: tan(x) (odd powers only).", TANGENTS, "holds"],
    ["E.g.f.: sin(x) (odd powers only).", TANGENTS, "undecided"],
  ])("%s", (line, subject, verdict) => expect(verdicts(subject, line)).toEqual([verdict]));

  test("about the e.g.f. holds for the entry's other lines", () => {
    const lines = ["Sum_{n>=1} a(n)*x^(2*n-1)/(2*n-1)! = tan(x).", "E.g.f.: sin(x)/cos(x)."];
    expect(verdicts(TANGENTS, ...lines)).toEqual(["holds", "holds"]);
  });
});

describe("terms before the first come from another formula", () => {
  test.each(["a(n) = a(n-1) + a(n-2).", "G.f.: x/(1-x-x^2).", "a(n) = Fibonacci(n)."])("%s", (line) => {
    const claims = ["a(-n) = -(-1)^n*a(n) for all n in Z.", "a(-n) = a(n) for all n in Z."];
    expect(verdicts(FIBONACCI, line, ...claims)).toEqual(["holds", "holds", "undecided"]);
  });
});

describe("tables", () => {
  const wide = entry(
    "A999001",
    0,
    range(8, (n) => n).flatMap((n) => range(2 * Number(n) + 1, (k) => Number(n) * k)),
    { keywords: ["tabf"] },
  );

  test("irregular rows are as long as a formula says", () => {
    expect(check(wide, "T(n,k) = n*k, 0 <= k <= 2*n.", "T(n,k) = n + k, 0 <= k <= 2*n.")).toMatchObject([
      { verdict: "holds", tested: 64, note: "the terms are read as rows from n = 0, with k = 0..2*n" },
      { verdict: "refuted" },
    ]);
  });

  test("and so are those of a table that is cited", () => {
    expect(verdicts(TAU, "a(n) = Sum_{k=1..A000005(n)} [A027750(n,k) divides n].")).toEqual(["holds"]);
  });

  test("a triangle needs no keyword if its name says what it is", () => {
    expect(
      verdicts({ ...PASCAL, keywords: [], name: "Triangle read by rows." }, "T(n,k) = binomial(n,k)."),
    ).toEqual(["holds"]);
  });

  test("a line may speak of a triangle as an array", () => {
    const lines = [
      "T(n,k) = binomial(n,k).",
      "As a square array, T(n,k) = binomial(n+k,k).",
      "T(n,k) = binomial(n+k,k).",
    ];
    expect(verdicts(PASCAL, ...lines)).toEqual(["holds", "holds", "undecided"]);
  });

  test("once the layout is settled, a formula with no range is claimed inside the table", () => {
    expect(verdicts(PASCAL, "T(n,k) = binomial(n,k).", "T(n,k) = n*k.", "T(n,k) = T(n-1,k-1)*n/k.")).toEqual([
      "holds",
      "refuted",
      "holds",
    ]);
  });

  test("an array has a generating function in two variables", () => {
    const array = entry(
      "A003991",
      1,
      rows((n, k) => (n - k + 1) * (k + 1)),
      { keywords: ["tabl"] },
    );
    expect(verdicts(named(array, "Read by antidiagonals."), "G.f.: x*y/((1-x)^2*(1-y)^2).")).toEqual([
      "holds",
    ]);
  });
});

describe("terms whose offset is a guess confirm, and never refute", () => {
  const bulk = { ...entry("A000204", 0, LUCAS.terms.values.slice(1)), isOffsetGuessed: true };
  const library = (id) => (id === bulk.id ? bulk : undefined);
  const against = (line) => checkEntry(withLines(LUCAS, [line]), { library })[0];

  test("at the offset that fits", () => {
    expect(against("a(n) = A000204(n) for n >= 1.")).toMatchObject({
      verdict: "holds",
      note: expect.stringContaining("taken to be 1"),
    });
    expect(against("a(n) = A000204(n) + 1.").verdict).toBe("undecided");
  });

  test("in a typed formula", () => {
    expect(checkFormula("A000204(n) = Lucas(n)", { library })[0].verdict).toBe("undecided");
  });

  test("in the entry's own name", () => {
    expect(verdicts(named(bulk, "a(n) = Lucas(n)."))).toEqual(["holds"]);
    expect(verdicts(named(bulk, "a(n) = Fibonacci(n)."))).toEqual(["undecided"]);
  });
});

import { describe, expect, test } from "vitest";
import { scratch, seqcheck } from "../helpers.js";
import { bfile, check, entry, OBLONG, SQUARES, squares, termsOf } from "../oeis.js";

const FIBONACCI = "F(0) = 0, F(1) = 1, F(n) = F(n-1) + F(n-2)";

describe("a typed formula", () => {
  test("is refuted at its least counterexample", async () => {
    expect(await check("--formula", "r(n) = floor(2*n/3) for n >= 1")).toMatchObject({
      status: 1,
      version: 1,
      results: [{ verdict: "refuted", counterexample: { at: { n: "1" }, left: "1", right: "0" } }],
    });
  });

  test("with a syntax error gets a caret", async () => {
    const result = await seqcheck("check", "--formula", "r(n) = 2 +* n");
    expect(result).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^error: .*\n {2}r\(n\) = 2 \+\* n\n +\^\n$/),
    });
  });

  test("is held to a b-file: the typo of A140228", async () => {
    const lines = termsOf(30, (n) => `${n} ${(n * (274n + 85n * n ** 2n + n ** 4n)) / 60n}\r\n`).slice(1);
    scratch({ "terms.txt": lines.join("") });
    const { results } = await check("--formula", "a(n) = n*(274 + 85*n + n^4)/60", "--against", "terms.txt");
    expect(results).toMatchObject([{ verdict: "refuted", counterexample: { at: { n: "2" } } }]);
  });

  test("is held to typed terms, at their offset", async () => {
    const args = ["--formula", "a(n) = n^2", "--terms", "1,0,1,4,9"];
    expect((await check(...args, "--offset", "-1")).results).toMatchObject([{ verdict: "holds", tested: 5 }]);
    expect((await check(...args)).status).toBe(1);
  });

  test("may use definitions; --no-prove and --to set how it is checked", async () => {
    const args = [
      "--define",
      FIBONACCI,
      "--define",
      "G(n) = F(n)^2",
      "--formula",
      "F(n-1)*F(n+1) - G(n) = (-1)^n for n >= 1",
    ];
    expect((await check(...args)).verdicts).toEqual(["formula proved"]);
    expect((await check(...args, "--no-prove", "--to", "2^5")).results).toMatchObject([
      { verdict: "holds", tested: 32 },
    ]);
  });

  test("fails if it is undecided", async () => {
    expect(await check("--formula", "r(n) = mystery(n)")).toMatchObject({
      status: 1,
      verdicts: ["formula undecided"],
    });
  });
});

test("with no target the built-in collection is checked, from any folder", async () => {
  scratch();
  const { status, results } = await check("--to", "20", "--no-prove");
  expect(status).toBe(0);
  expect(results[0].file).toMatch(/red-black\.yaml$/);
});

describe("collections", () => {
  const collection = (claim) =>
    `version: 1\ntitle: T\nsequences:\n  q:\n    name: Squares\n    bfile: q.txt\nclaims:\n  - id: c\n    formula: ${claim}\n`;

  test("find their b-files beside them, and are found in folders", async () => {
    scratch({ "d/c.yaml": collection("q(n) = n^2"), "d/q.txt": bfile(squares(30)) });
    expect(await check("d")).toMatchObject({
      status: 0,
      results: [{ id: "c", verdict: "holds", tested: 30, file: "d/c.yaml" }],
    });
  });

  test("are shared among threads without losing a claim or its place", async () => {
    const ids = Array.from({ length: 301 }, (_, k) => `claim-${k}`);
    const claims = ids.map((id, k) => `  - id: ${id}\n    formula: ${k} + 1 = ${k + 1}\n`);
    scratch({ "c.yaml": `version: 1\ntitle: T\nclaims:\n${claims.join("")}` });
    expect((await check("c.yaml", "--jobs", "2")).verdicts).toEqual(ids.map((id) => `${id} proved`));
  });

  test("have their mistakes named with file and line", async () => {
    scratch({ "c.yaml": collection("q(n) = n^^2"), "q.txt": bfile(squares(30)) });
    expect(await check("c.yaml")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: c\.yaml:9:/),
    });
  });
});

describe("entries", () => {
  test("pass with undecided lines, unless --strict", async () => {
    scratch({ "e.seq": entry("A000290", squares(20), "See the comments for a bijection.") });
    expect(await check("e.seq")).toMatchObject({ status: 0, verdicts: ["A000290:1 undecided"] });
    expect((await check("e.seq", "--strict")).status).toBe(1);
  });

  test("lose only its own line to a runaway formula", async () => {
    const lines = ["a(n) = 9^9^9^9.", `a(n) = ${"(".repeat(100_000)}n${")".repeat(100_000)}.`, "a(n) = n^2."];
    scratch({ "e.seq": entry("A000290", squares(20), ...lines) });
    const { results } = await check("e.seq");
    expect(results.map(({ verdict }) => verdict)).toEqual(["undecided", "undecided", "holds"]);
    expect(results.map(({ reason }) => reason).join()).not.toContain("internal error");
  });

  test("give the same report on one thread as on three", async () => {
    const multiples = Array.from({ length: 40 }, (_, k) =>
      entry(
        `A1000${10 + k}`,
        termsOf(20, (n) => BigInt(k) * n * n),
        `a(n) = ${k}*A000290(n).`,
        `a(n) = ${k}*n^3.`,
      ),
    );
    scratch({ "d/many.seq": multiples.join("\n"), "d/A000290.seq": SQUARES });
    const one = await check("d", "--jobs", "1");
    expect(one.totals).toMatchObject({ holds: 42, refuted: 39 });
    expect(await check("d", "--jobs", "3")).toEqual(one);
  });

  test("are not checked with a --define that cannot be read", async () => {
    scratch({ "e.seq": SQUARES + OBLONG });
    expect(await check("e.seq", "--define", "F(n) = (")).toMatchObject({
      status: 2,
      results: [],
      stderr: expect.stringContaining("--define"),
    });
  });
});

test.each([
  ["text", "✗ refuted    A000290:2  e.seq:5"],
  ["json", '"line": 5'],
  ["junit", 'name="A000290:2" file="e.seq" line="5">\n      <failure'],
  ["markdown", "- **refuted** `A000290:2` `e.seq:5`"],
  ["github", "::error file=e.seq,line=5,"],
])("--format %s points at the formula", async (format, place) => {
  scratch({ "e.seq": entry("A000290", squares(20), "a(n) = n^2.", "a(n) = n^3.") });
  expect(await seqcheck("check", "e.seq", "--format", format)).toEqual({
    status: 1,
    stdout: expect.stringContaining(place),
    stderr: "",
  });
});

test.each([
  ["--formula a(n) = n", "quote the formula"],
  ["--formula 1=1 --formula 2=2", "Give it once"],
  ["--terms 1,2", "need a --formula"],
  ["--formula 1=1 --offset 1", "--offset needs --terms"],
  ["--formula 1=1 --terms 1,2 --against b.txt", "cannot be used with"],
  ["--formula 1=1 --against b.txt", "b.txt: cannot read"],
  ["--formula 1=1 --terms 1,1.2E+15", "1.2E+15"],
  ["--update-baseline", "needs --baseline"],
  ["--to 1/2", "--to"],
  ["--jobs 0", "from 1 to"],
  ["--format xml", "Allowed choices"],
  ["--data nowhere", "nowhere: no such file or folder"],
  ["--oeis-url oeis", "starts with http"],
  ["A000045", "downloads are off"],
])("check %s is wrong usage", async (line, cause) => {
  scratch();
  expect(await seqcheck("check", ...line.split(" "))).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

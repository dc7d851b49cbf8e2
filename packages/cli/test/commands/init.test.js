import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { scratch, seqcheck } from "../helpers.js";
import { check } from "../oeis.js";

test("the workflow's own command passes on what is written, and catches a slip", async () => {
  scratch();
  expect((await seqcheck("init", "my/formulas")).status).toBe(0);
  process.chdir("my/formulas");
  const { steps } = parse(readFileSync(".github/workflows/seqcheck.yml", "utf8")).jobs.check;
  const args = steps.at(-1).run.trim().split(" ").slice(1);
  expect(await seqcheck(...args)).toMatchObject({ status: 0, stdout: expect.stringMatching(/Passed\.\n$/) });

  const lines = readFileSync("collection.yaml", "utf8").replace("= (-1)^n", "= 1").split("\n");
  writeFileSync("collection.yaml", lines.join("\n"));
  const line = lines.findIndex((text) => text.endsWith("F(n)^2 = 1")) + 1;
  expect(await seqcheck(...args)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`::error file=collection.yaml,line=${line},title=cassini`),
  });
});

test("the folder can be checked as a whole", async () => {
  scratch();
  await seqcheck("init");
  expect(await check(".", "--baseline", "baseline.json")).toMatchObject({
    status: 0,
    totals: { proved: 3, holds: 1 },
  });
});

test.each([
  ["baseline.json", "already exists"],
  [".github", "not a directory"],
])("with %s in the way, nothing is written", async (name, cause) => {
  scratch({ [name]: "mine" });
  expect(await seqcheck("init")).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(readdirSync(".")).toEqual([name]);
  expect(readFileSync(name, "utf8")).toBe("mine");
});

const workflow = (name) => parse(readFileSync(`.github/workflows/${name}.yml`, "utf8"));
const PAPER = String.raw`\documentclass{article}
\begin{document}
For all $n \ge 1$ we have
\[ \sum_{k=1}^{n} k = \frac{n(n+1)}{2}. \]
\end{document}
`;

test("from a document, the workflows name it, and the baseline is its own", async () => {
  scratch({ "my notes/paper.tex": PAPER });
  const source = "git+https://example.org/o/seqcheck.git#abc";
  expect((await seqcheck("init", "my notes/paper.tex", "--pages", "--package", source)).status).toBe(0);
  expect(readdirSync(".").sort()).toEqual([".github", "baseline.json", "my notes"]);
  for (const name of ["seqcheck", "pages"]) {
    expect(workflow(name).env.SEQCHECK_PACKAGE).toBe(source);
    expect(JSON.stringify(workflow(name).jobs)).toContain(String.raw` \"my notes/paper.tex\" --baseline`);
  }
  expect(await seqcheck("check", "my notes/paper.tex", "--baseline", "baseline.json")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/1 proved.*Passed\.\n$/s),
  });
});

test("a slip that a document has already is shown, and recorded", async () => {
  scratch({ "paper.tex": PAPER.replace("n+1", "n+2") });
  expect((await seqcheck("init", "paper.tex")).stdout).toMatch(/refuted.*paper.tex:4.*The baseline records/s);
  expect((await seqcheck("check", "paper.tex", "--baseline", "baseline.json")).status).toBe(0);
});

test("a tarball from elsewhere is copied into the repository, and Pages can be added later", async () => {
  scratch({ "downloads/seqcheck.tgz": "bytes" });
  for (const more of [[], ["--pages"]]) {
    expect((await seqcheck("init", "mine", "--package", "downloads/seqcheck.tgz", ...more)).status).toBe(0);
  }
  process.chdir("mine");
  expect(readFileSync(workflow("pages").env.SEQCHECK_PACKAGE, "utf8")).toBe("bytes");
});

test.each([
  [["missing.tex"], "missing.tex: cannot read"],
  [["../outside.md"], "not below this folder"],
  [["--package", "seqcheck"], "a git URL or a .tgz file"],
])("init %j is refused, and writes nothing", async (args, cause) => {
  scratch();
  expect(await seqcheck("init", ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(readdirSync(".")).toEqual([]);
});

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

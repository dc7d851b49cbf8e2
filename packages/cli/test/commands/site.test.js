// What is refused before a build. site/test builds sites with this command.
import { existsSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratch, seqcheck } from "../helpers.js";

test("a false claim stops the build with its least counterexample", async () => {
  scratch({
    "false.yaml": "version: 1\ntitle: False\nclaims:\n  - id: guess\n    formula: 2^n > n^2 for n >= 0\n",
  });
  expect(await seqcheck("site", "false.yaml")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/guess.*at n = 2: left side 4, right side 4.*was not built/s),
  });
  expect(existsSync("dist")).toBe(false);
});

test("a document that is worse than its baseline stops the build", async () => {
  scratch({ "notes.md": "For all $n \\ge 0$, $$2^n > n$$" });
  await seqcheck("init", "notes.md");
  writeFileSync("notes.md", "For all $n \\ge 0$, $$2^n > n + 1$$");
  expect(await seqcheck("site", "notes.md", "--baseline", "baseline.json")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/refuted.*was not built/s),
  });
});

test.each([
  [["missing.yaml"], "missing.yaml: cannot read"],
  [["bad.yaml"], "bad.yaml:3"],
  [["bad.yaml", "--url", "example.org"], "Expected a whole address"],
  [["bad.yaml", "--port", "8080"], "need --serve"],
])("site %j is refused", async (args, cause) => {
  scratch({ "bad.yaml": "version: 1\ntitle: Bad\nclaim: []\n" });
  expect(await seqcheck("site", ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

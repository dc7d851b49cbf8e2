// The site of a LaTeX document that has a slip, and formulas that cannot be read.
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { checkFiles } from "./suites/files.js";
import { checkPages } from "./suites/pages.js";
import { BUILD_TIME, buildSite } from "./support/build.js";
import { wordsOf } from "./support/workbench.js";

const site = {};
beforeAll(async () => {
  Object.assign(site, await buildSite("document", fileURLToPath(new URL("paper.tex", import.meta.url))));
}, BUILD_TIME);

const wordsIn = (path, selector) => wordsOf(site.pages.get(path).querySelector(selector));

checkFiles(site, { passes: false });
checkPages(site);

test("it has the document's title, and its formulas under their labels", () => {
  expect(wordsIn("", "h1")).toBe("Sums of powers");
  const verdicts = ["first", "slip", "flux", "diagram"].map((label) =>
    wordsIn(`claims/eq:${label}/`, ".line .verdict"),
  );
  expect(verdicts).toEqual(["proved", "refuted", "undecided", "undecided"]);
});

test("a slip is among the errata with its counterexample and its repair, and is not called corrected", () => {
  expect(wordsIn("errata/", "article")).toMatch(
    /at n = 1: left side 1, right side \\frac\{1\}\{3\}.*Repair.*\(2n\+1\)/s,
  );
  for (const path of ["", "errata/", "report/"])
    expect(wordsIn(path, "main")).not.toMatch(/corrected|expected/i);
});

test("a formula that is copied or tried again takes the base of its logarithm along", () => {
  expect(wordsIn("claims/eq:log/", ".line .verdict")).toMatch(/proved|holds/);
  const copy = site.pages.get("claims/eq:log/").querySelector('[aria-label="Copy OEIS text"]');
  expect(copy.dataset.copy).toContain("log_2(");
});

test("a formula that was not read is shown as written, typeset if it can be", () => {
  expect(wordsIn("claims/eq:flux/", ".line .katex annotation")).toContain("\\oint");
  expect(wordsIn("claims/eq:diagram/", ".line code")).toContain("\\xymatrix");
});

test("markup in the document stays text", () => {
  expect([...site.pages.values()].flatMap((page) => [...page.querySelectorAll("main img")])).toEqual([]);
});

// One file for each site, so that it is built once.
import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { checkDownloads } from "./suites/downloads.js";
import { checkExplorer } from "./suites/explorer.js";
import { checkFiles } from "./suites/files.js";
import { checkFormulaPage } from "./suites/formula.js";
import { checkPages } from "./suites/pages.js";
import { checkReading } from "./suites/reading.js";
import { checkSearch } from "./suites/search.js";
import { checkWorkbench } from "./suites/workbench.js";
import { BUILD_TIME, buildSite } from "./support/build.js";

const site = {};
beforeAll(async () => {
  Object.assign(site, await buildSite("built-in"));
}, BUILD_TIME);

test("every address that was released still answers", () => {
  const lines = readFileSync(new URL("released-addresses.txt", import.meta.url), "utf8").match(
    /(?<=^\/).*/gm,
  );
  const lost = lines.flatMap((line) => {
    const [path, ...anchors] = line.split(" ");
    if (!site.pages.has(path) && !site.files.has(path)) return [path];
    const ids = new Set(
      [...(site.pages.get(path)?.querySelectorAll("[id]") ?? [])].map(({ id }) => `#${id}`),
    );
    return anchors.filter((anchor) => !ids.has(anchor)).map((anchor) => path + anchor);
  });
  expect(lines.length).toBeGreaterThan(200);
  expect(lost).toEqual([]);
});

test("the paper has five slips, however many lines carry them", () => {
  expect(site.pages.get("").querySelector(".bar + ul [data-verdict=refuted]").textContent.trim()).toBe(
    "5 slips",
  );
  const slips = [...site.pages.get("errata/").querySelectorAll("article")];
  expect(slips.map((slip) => slip.querySelectorAll(".printed").length)).toEqual([1, 1, 1, 2, 2]);
});

checkFiles(site);
checkDownloads(site);
checkPages(site);
checkReading(site);
checkSearch(site);
checkExplorer(site);
checkFormulaPage(site);
checkWorkbench(site);

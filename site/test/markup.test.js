// The site of a collection with awkward names.
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { checkFiles } from "./suites/files.js";
import { inBrowser, textIn } from "./support/browser.js";
import { BUILD_TIME, buildSite } from "./support/build.js";
import { addressOf, MARKUP, outcomeOf } from "./support/workbench.js";

const site = {};
beforeAll(async () => {
  Object.assign(site, await buildSite("markup", fileURLToPath(new URL("markup.yaml", import.meta.url))));
}, BUILD_TIME);

checkFiles(site);

inBrowser("in a browser", site, (open) => {
  test("on the formula page, the collection's names hide the built-in ones", async () => {
    const page = await open("try/");
    const verdicts = [
      [{ formula: "s(n) = 7" }, /^holds/],
      [{ formula: "a(n) = n^2 + 1 for n >= 0" }, /^proved/],
      [{ formula: "a(n) = 8", against: "s" }, /^refuted.*left side 7/s],
    ];
    for (const [state, verdict] of verdicts) {
      await page.goto(addressOf(state));
      await outcomeOf(page).toMatch(verdict);
    }
  });

  test("the markup stays text on every page, and in search", async () => {
    const page = await open("search/?q=onerror");
    await textIn(page.locator("[data-hits]")).toContain(MARKUP);
    expect(await page.locator("[onerror]").count()).toBe(0);
    for (const path of site.pages.keys()) {
      await page.goto(`./${path}`);
      expect(await page.title()).toContain(MARKUP);
      expect(await page.locator("[onerror], main img").count(), path).toBe(0);
    }
  });
});

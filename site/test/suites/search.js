import { expect, test } from "vitest";
import { inBrowser, textIn } from "../support/browser.js";

export function checkSearch(site) {
  inBrowser("search", site, (open) => {
    test("finds terms from the home page, and says where they start", async () => {
      const page = await open("");
      await page.getByRole("searchbox").fill("4, 5, 6, 7, 7, 8");
      await page.keyboard.press("Enter");
      await page.waitForURL(/search/);
      await textIn(page.locator("[data-hits] li").first()).toMatch(/^r: .*From n = 8: /s);
    });

    test("finds by A-number, by name and by words", async () => {
      const page = await open("search/");
      const firstHits = {
        A000975: /^xi: /,
        a1045: /^eta: /,
        ξ: /^xi: /,
        "rb(n)": /^rb: /,
        "0 1 2 5 10 21": /^xi: /,
        "fewest red": /fewest/i,
      };
      for (const [query, title] of Object.entries(firstHits)) {
        await page.getByRole("searchbox").fill("");
        await textIn(page.locator("[data-hits]")).toBe("");
        await page.getByRole("searchbox").fill(query);
        await textIn(page.locator("[data-hits] a").first()).toMatch(title);
      }
    });

    test("finds nothing for what is not there, and markup in the address stays text", async () => {
      for (const query of ["A000976", "9, 9, 9, 1", "<img src=x onerror=alert(1)>"]) {
        const page = await open(`search/?q=${encodeURIComponent(query)}`);
        await textIn(page.locator("[data-summary]")).toMatch(/^0 results$/i);
        expect(await page.getByRole("searchbox").inputValue()).toBe(query);
        expect(await page.locator("main img").count()).toBe(0);
      }
    });
  });
}

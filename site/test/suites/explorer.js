import { expect, test } from "vitest";
import { inBrowser, textIn } from "../support/browser.js";
import { overflowOf } from "./pages.js";

const nodesIn = async (page) => ({
  red: await page.locator("[data-picture] .red circle").count(),
  black: await page.locator("[data-picture] .black rect").count(),
});

export function checkExplorer(site) {
  inBrowser("the explorer", site, (open) => {
    test("draws the tree for each choice, and keeps the choices in the address", async () => {
      const page = await open("explorer/");
      await page.getByRole("spinbutton").fill("7");
      expect(await nodesIn(page)).toEqual({ red: 5, black: 2 });
      await page.getByLabel("Black", { exact: true }).check();
      expect(await nodesIn(page)).toEqual({ red: 4, black: 3 });
      await page.getByLabel("Fewest").check();
      await page.reload();
      expect(await nodesIn(page)).toEqual({ red: 0, black: 7 });
      await textIn(page.locator("[data-counts]")).toMatch(/Red nodes\s+0\s+Black nodes\s+7/);
    });

    test("refuses a size that it cannot draw, and keeps a large tree inside the page", async () => {
      const page = await open("explorer/?n=99999999", { viewport: { width: 360, height: 740 } });
      await textIn(page.locator("[data-picture]")).toContain("from 0 to 2047");
      await page.getByRole("spinbutton").fill("2047");
      expect(await nodesIn(page)).toEqual({ red: 1365, black: 682 });
      expect(await overflowOf(page)).toBe(0);
    });

    test("calculates r for an index of hundreds of digits", async () => {
      const page = await open("explorer/");
      const index = page.getByLabel("Number of keys");
      await index.fill("2^1000 - 1");
      // A000975(n) = (2^(n+1) - 2)/3 for even n.
      await textIn(page.locator("[data-term=r]")).toBe(`${(2n ** 1001n - 2n) / 3n}`);
      await index.fill("9^9^9^9");
      await textIn(page.locator("[data-mistake]")).toContain("limit");
      await textIn(page.locator("[data-term=r]")).toBe("");
    });
  });
}

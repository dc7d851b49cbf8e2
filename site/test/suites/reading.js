import { builtinScope } from "@seqcheck/core";
import { parseFormula } from "@seqcheck/formula";
import { expect, test } from "vitest";
import { inBrowser, textIn } from "../support/browser.js";

export function checkReading(site) {
  inBrowser("reading", site, (open) => {
    test("the first screen has the question, a tree, the answer, the checks and search", async () => {
      const page = await open("", { viewport: { width: 1280, height: 800 } });
      for (const part of [".lead", ".red-black-tree", ".line .katex", ".bar + ul", "[type=search]"]) {
        const { y, height } = await page.locator(part).first().boundingBox();
        expect(y + height, part).toBeLessThan(800);
      }
    });

    test("a sequence page reads without JavaScript, in the OEIS's order", async () => {
      const page = await open("sequences/r/", { javaScriptEnabled: false });
      await textIn(page.locator(".terms")).toMatch(/^0, 1, 1, 2, 2, 3, 4, 5, 4, 5, 6, 7, 7, 8, 9, 10,/);
      expect((await page.locator("main h2").allTextContents()).join()).toMatch(
        /^Offset,Comments,Formulas,Examples,Programs,Cross-references,Keywords,Plots,.*Table$/,
      );
      expect(await page.locator("figure svg[role=img]").count()).toBeGreaterThan(1);
      expect(await page.locator("button:visible").count()).toBe(0);
    });

    test("a plot of one row of the triangle shows that row", async () => {
      const plot = (await open("sequences/t/")).locator("figure svg").first();
      // Row 7 runs from 85 to 169, far above the first terms of the triangle.
      expect(await plot.getAttribute("aria-label")).toContain("t(7, n)");
      expect(await plot.locator("text").allTextContents()).toContain("160");
    });

    test("a sequence page loads under 20 kB of JavaScript", async () => {
      const page = await open("sequences/r/");
      const bytes = await page.evaluate(() => {
        const loaded = performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".js"));
        const sizes = [
          ...loaded.map((file) => file.decodedBodySize),
          ...[...document.scripts].map(({ text }) => text.length),
        ];
        return sizes.reduce((sum, size) => sum + size);
      });
      expect(bytes).toBeLessThan(20_000);
    });

    test("the two copy buttons give the same formula", async () => {
      const page = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
      const copied = async (name) => {
        await page.getByRole("button", { name }).click();
        await textIn(page.getByRole("status")).toBe("Copied");
        return page.evaluate(() => navigator.clipboard.readText());
      };
      const [latex, text] = [await copied("Copy LaTeX"), await copied("Copy OEIS text")];
      expect(latex).toContain("\\");
      expect(text).not.toContain("\\");
      expect(parseFormula(latex, { scope: builtinScope })).toEqual(
        parseFormula(text, { scope: builtinScope }),
      );
    });

    test("the chosen theme lasts, and print is always light", async () => {
      const page = await open("");
      const scheme = () => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme);
      await page.getByRole("button", { name: "light and dark" }).press("Enter");
      await page.goto("./errata/");
      expect(await scheme()).toBe("dark");
      await page.emulateMedia({ media: "print" });
      expect(await scheme()).toBe("light");
    });

    test("the report's filters narrow it, and live in the address", async () => {
      const { totals, results } = JSON.parse(site.files.get("report.json"));
      const page = await open("report/?verdict=refuted");
      expect(await page.locator("[data-section] li:visible").count()).toBe(totals.refuted);
      await page.getByLabel("Containing").fill("no claim says this");
      await textIn(page.locator("output")).toBe(`0 of ${results.length} claims`);
      expect(page.url()).toContain("text=no+claim");
    });
  });
}

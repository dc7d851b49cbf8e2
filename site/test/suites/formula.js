import { expect, test } from "vitest";
import { inBrowser, textIn } from "../support/browser.js";
import { addressOf, boxOf, drop, MARKUP, outcomeOf } from "../support/workbench.js";
import { overflowOf, violationsOf } from "./pages.js";

async function check(page, formula) {
  await boxOf(page).fill(formula);
  await page.getByRole("button", { name: "Check" }).click();
}

export function checkFormulaPage(site) {
  inBrowser("trying a formula", site, (open) => {
    test("typesets and checks either notation, and the address brings it back", async () => {
      const page = await open("try/", { viewport: { width: 360, height: 740 } });
      await check(page, "r(n) = floor(2*n/3) for n >= 1");
      await outcomeOf(page).toMatch(/^refuted.*at n = 1: left side 1, right side 0/s);
      await check(page, "\\sum_{k=0}^{n} 2^k = 2^{n+1} - 1");
      await outcomeOf(page).toMatch(/^proved/);
      await page.reload();
      await outcomeOf(page).toMatch(/^proved/);
      expect(await page.locator("[data-preview] math").count()).toBe(1);
      expect(await violationsOf(page)).toEqual([]);
      expect(await overflowOf(page)).toBe(0);
    });

    test("drops a verdict as soon as the formula changes", async () => {
      const page = await open(addressOf({ formula: "n^2 >= 0" }));
      await outcomeOf(page).toMatch(/^(proved|holds)/);
      await boxOf(page).fill("n^2 >= 1");
      expect(await page.locator("[data-outcome]").innerText()).toBe("");
    });

    test("checks against a built-in sequence and pasted terms", async () => {
      const page = await open(addressOf({ formula: "a(n) = floor(2^(n+1)/3)", against: "xi" }));
      await outcomeOf(page).toMatch(/^holds/);
      await page.getByLabel("Check it against").selectOption(":terms");
      await page.getByRole("textbox", { name: "Terms", exact: true }).fill("1, 4, 9, 17");
      await page.getByLabel("First index").fill("1");
      await check(page, "a(n) = n^2");
      await outcomeOf(page).toMatch(/^refuted.*at n = 4: left side 17, right side 16/s);
    });

    test("checks against a dropped b-file, and names a fault in one", async () => {
      const page = await open("try/");
      await boxOf(page).fill("a(n) = n^2");
      await drop(page, "b000290.txt", "# squares\r\n1 1\r\n2 4\r\n3 9\r\n");
      await outcomeOf(page).toMatch(/^holds.*3 indices/s);
      await drop(page, "b000290.txt", "1 1\n2 4\n4 16\n");
      await outcomeOf(page).toContain("b000290.txt:3");
    });

    test("a runaway formula leaves the page responsive, and can be cancelled", async () => {
      const page = await open(addressOf({ formula: "sigma(n) >= n for n >= 1", to: "10^9" }));
      await textIn(page.locator("[data-progress]")).toContain("so far");
      await page.getByRole("button", { name: "Cancel" }).click();
      await outcomeOf(page).toContain("Cancelled");
      await page.getByLabel("Up to index").fill("");
      await check(page, "n = 9^9^9^9");
      await outcomeOf(page).toMatch(/^undecided.*limit/is);
    });

    test("markup in a formula, its terms or its address stays text", async () => {
      for (const state of [
        { formula: MARKUP },
        { formula: "a(n) = n", against: ":terms", terms: `1, ${MARKUP}` },
      ]) {
        const page = await open(addressOf(state));
        await outcomeOf(page).toContain(MARKUP);
        expect(await page.locator("main img").count()).toBe(0);
      }
    });
  });
}

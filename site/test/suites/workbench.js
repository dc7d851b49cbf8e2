import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inBrowser } from "../support/browser.js";
import { addressOf, boxOf, drop, MARKUP, outcomeOf, wordsOf } from "../support/workbench.js";
import { overflowOf, violationsOf } from "./pages.js";

/** What each example is there to show. The terms are those of A000127, A001006 and A000041. */
const EXAMPLES = {
  "A recurrence for r": /^proved.*Rests on/,
  "A tempting guess": /^refuted/,
  "The generating function of ξ": /^(?:proved|holds)/,
  "A binomial sum": /^proved.*with the certificate G\(n, k\).*Copy the proof/,
  "Cassini’s identity": /^proved/,
  "A slip, and its repair": /^refuted.*Repair Sum_\{k=1..n\} k\^2 = n\*\(n\+1\)\*\(2\*n\+1\)\/6/,
  "A pattern that breaks": /^refuted.*n = 5: left side 31, right side 32/,
  "False only far out": /^refuted.*n = 1099511627776/,
  "Regions of a circle": /^A guess.*It goes on 1471, 1941, 2517/,
  "Motzkin paths": /^A guess.*It goes on 2356779, 6536382/,
  "A draft of an OEIS entry": /1 refuted.*1 conjecture settled.*Repair a\(n\) = \(2\*n\+1\)\*binomial/,
  "A paragraph of a paper": /1 refuted.*Repair.* - \\frac\{H_n\}\{n\+1\}/,
  "Partitions, to 1,000": /1000 24061467864032622473692149727991.*1,001 lines/s,
};

/** One example of each kind of answer. */
const KINDS = [
  "A binomial sum",
  "A slip, and its repair",
  "Motzkin paths",
  "A draft of an OEIS entry",
  "A paragraph of a paper",
  "Partitions, to 1,000",
];

async function show(page, title) {
  await boxOf(page).fill("");
  await page.getByRole("link", { name: title }).click();
  await page.locator("[data-outcome] > *").first().waitFor();
}

async function submit(page, text, button) {
  await boxOf(page).fill(text);
  await page.getByRole("button", { name: button }).click();
}

async function download(page) {
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download" }).click(),
  ]);
  return readFileSync(await saved.path(), "utf8");
}

export function checkWorkbench(site) {
  inBrowser("the workbench", site, (open) => {
    test("every example shows what it is there for", async () => {
      const page = await open("try/");
      expect(await page.locator("[data-examples] a").allInnerTexts()).toEqual(Object.keys(EXAMPLES));
      for (const [title, shown] of Object.entries(EXAMPLES)) {
        await show(page, title);
        expect.soft(await page.locator("[data-outcome]").evaluate(wordsOf), title).toMatch(shown);
      }
    });

    test("no kind of answer has an axe violation in either theme, or is wider than a phone", async () => {
      const page = await open("try/", { viewport: { width: 360, height: 740 } });
      for (const title of KINDS) {
        await show(page, title);
        for (const summary of await page.locator("[data-outcome] summary").all()) await summary.click();
        for (const colorScheme of ["light", "dark"]) {
          await page.emulateMedia({ colorScheme });
          expect.soft(await violationsOf(page), title).toEqual([]);
        }
        expect.soft(await overflowOf(page), title).toBe(0);
      }
    });

    test("terms get a guess and a plot, and the guess a b-file from their first index", async () => {
      const page = await open("try/");
      const cubes = Array.from({ length: 14 }, (_, i) => (i + 3) ** 3);
      await boxOf(page).fill(cubes.join(", "));
      await page.getByLabel("First index").fill("3");
      await page.getByRole("button", { name: "Guess" }).click();
      await outcomeOf(page).toMatch(/n\^\{3\}.*It goes on 4913, 5832/);
      expect(await page.locator("[data-outcome] svg.plot circle").count()).toBe(cubes.length + 10);
      await page.getByRole("link", { name: "Make its b-file" }).first().click();
      const lines = (await download(page)).trimEnd().split("\n");
      expect(lines.length).toBeGreaterThan(9000);
      expect(lines).toEqual(lines.map((_, i) => `${i + 3} ${(i + 3) ** 3}`));
    });

    test("terms that confirm nothing get no guess, but what was tried", async () => {
      const page = await open(addressOf({ formula: "8, 31, 2, 77, 14, 5, 90, 63" }));
      await outcomeOf(page).toMatch(/^No formula fits.*Tried: /);
    });

    test("a field that is out of sight has no say", async () => {
      const page = await open(
        addressOf({ formula: "a(n) = 1", against: ":terms", terms: "1, 1", offset: "?" }),
      );
      await outcomeOf(page).toContain("First index");
      await page.getByLabel("Check it against").selectOption("");
      await page.getByLabel("Up to index").fill("2");
      await submit(page, "a(n) = n^2", "Make a b-file");
      expect(await download(page)).toBe("0 0\n1 1\n2 4\n");
      expect(page.url()).not.toContain("offset");
    });

    test("a b-file is not offered for terms that are no integers", async () => {
      const page = await open(addressOf({ formula: "a(n) = n/2", make: "bfile" }));
      await outcomeOf(page).toContain("integer");
      expect(await page.getByRole("link", { name: "Download" }).count()).toBe(0);
    });

    test("an entry may be copied from its page, and its repair copied back", async () => {
      const page = await open("try/", { permissions: ["clipboard-read", "clipboard-write"] });
      const terms = Array.from({ length: 25 }, (_, n) => (n * (n + 1)) / 2).join(", ");
      const lines = ["a(n) = binomial(n+1,2).", "a(n) = n*(n-1)/2."];
      await submit(
        page,
        ["NAME", "Triangular numbers.", "DATA", terms, "OFFSET", "0,3", "FORMULA", ...lines].join("\n"),
        "Check",
      );
      await page.getByRole("button", { name: "Copy the repair" }).click();
      const repair = await page.evaluate(() => navigator.clipboard.readText());
      await submit(page, (await boxOf(page).inputValue()).replace(lines[1], repair), "Check");
      await outcomeOf(page).toMatch(/^\d statements: (?!.*refuted)/);
    });

    test("a dropped document is checked line by line, and markup in it stays text", async () => {
      const page = await open("try/");
      await drop(
        page,
        "notes.md",
        `For all $n \\ge 0$,\n\n$$(n+1)^2 = n^2 + 2n + 1.$$\n\nAlso\n\n$$n^2 = \\foo{${MARKUP}}$$\n`,
      );
      await outcomeOf(page).toMatch(/(?:proved|holds)Line 3.*undecidedLine 7/);
      await outcomeOf(page).toContain(MARKUP);
      expect(await page.locator("main img").count()).toBe(0);
    });
  });
}

import axe from "axe-core";
import { expect, test } from "vitest";
import { inBrowser } from "../support/browser.js";

const PHONE = { viewport: { width: 360, height: 740 } };

/** Pages of claims are many and alike: one is kept for each set of fields and kind of statement. */
function differentPages({ pages }) {
  const shapeOf = (path, page) =>
    path.startsWith("claims/")
      ? [".erratum", ".numbers", "section table", ".prose"].map((part) => !page.querySelector(part)).join()
      : path;
  return [...new Map([...pages].map(([path, page]) => [shapeOf(path, page), path])).values()];
}

async function visit(page, path) {
  await page.goto(`./${path}`);
  await page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  });
}

const showContent = (page, document) =>
  page.evaluate((html) => {
    window.document.querySelector("main").innerHTML = html;
  }, document.querySelector("main").innerHTML);

export const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

export async function violationsOf(page, options = {}) {
  await page.evaluate(axe.source);
  // KaTeX's drawing of a formula is hidden from assistive technology, and is most of a page's elements.
  const { violations } = await page.evaluate(
    (options) => window.axe.run({ exclude: [".katex"] }, { resultTypes: ["violations"], ...options }),
    options,
  );
  return violations.map(({ id, nodes }) => `${page.url()}: ${id}: ${nodes[0].html.slice(0, 200)}`);
}

/** What must be true of any site in a browser. */
export function checkPages(site) {
  inBrowser("in a browser", site, (open) => {
    test("no page has a console error, asks another host, or scrolls sideways at 360 px", async () => {
      const page = await open("", PHONE);
      const tooWide = [];
      for (const [path, content] of site.pages) {
        // Pages of claims share their styles and scripts, so once one is open the others need only their content.
        if (path.startsWith("claims/") && page.url().includes("/claims/")) await showContent(page, content);
        else await page.goto(`./${path}`);
        await page.evaluate(() => document.documentElement.scrollWidth && document.fonts.ready);
        if ((await overflowOf(page)) > 0) tooWide.push(path);
      }
      expect(tooWide).toEqual([]);
    }, 600_000);

    test("axe finds no violation on a phone in the light theme", async () => {
      const page = await open("", PHONE);
      const violations = [];
      for (const path of differentPages(site)) {
        await visit(page, path);
        violations.push(...(await violationsOf(page)));
      }
      expect(violations).toEqual([]);
    }, 600_000);

    test("axe finds no violation on a wide screen in the dark theme", async () => {
      const page = await open("", { colorScheme: "dark" });
      const violations = [];
      // One page from each top folder: the others have the same colours.
      for (const path of new Map(differentPages(site).map((path) => [path.split("/")[0], path])).values()) {
        await visit(page, path);
        violations.push(...(await violationsOf(page)));
      }
      expect(violations).toEqual([]);
    }, 600_000);
  });
}

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { seqcheck } from "../../../packages/cli/test/helpers.js";
import { inBrowser, textIn } from "../support/browser.js";
import { BUILD_TIME, build, buildSite } from "../support/build.js";
import { checkFiles } from "./files.js";
import { checkPages } from "./pages.js";

export function checkStarter() {
  const site = {};
  let folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "seqcheck-"));
    await seqcheck("init", folder);
    Object.assign(site, await buildSite("starter", join(folder, "collection.yaml")));
  }, BUILD_TIME);
  afterAll(() => rmSync(folder, { recursive: true }));

  checkFiles(site);
  checkPages(site);

  test("nothing of red-black trees is left in it", () => {
    expect(site.pages.has("explorer/")).toBe(false);
    // The engine in the scripts knows the built-in sequences everywhere.
    const left = [...site.files].filter(
      ([path, bytes]) => !path.endsWith(".js") && /red.black|explorer/i.test(bytes),
    );
    expect(left.map(([path]) => path)).toEqual([]);
  });

  test("an entry has the sequence's definition, and names the others by their A-numbers", () => {
    expect(`${site.files.get("sequences/F/entry.txt")}`).toContain("a(n) = a(n - 1) + a(n - 2)");
    expect(`${site.files.get("sequences/L/entry.txt")}`).toContain("a(n) = A000045(n - 1) + A000045(n + 1)");
  });

  test("the same input builds the same bytes", async () => {
    const { files } = await buildSite("again", join(folder, "collection.yaml"));
    expect([...files.keys()].sort()).toEqual([...site.files.keys()].sort());
    expect(
      [...files].filter(([path, bytes]) => !bytes.equals(site.files.get(path))).map(([path]) => path),
    ).toEqual([]);
  });

  test("a false claim stops the build with its least counterexample", async () => {
    const file = join(folder, "false.yaml");
    writeFileSync(
      file,
      "version: 1\ntitle: False\nclaims:\n  - id: guess\n    formula: 2^n > n^2 for n >= 0\n",
    );
    const { status, output } = await build("false", file);
    expect(status).not.toBe(0);
    expect(output).toMatch(/guess.*at n = 2: left side 4, right side 4/s);
    expect(output).not.toMatch(/stack trace/i);
  });

  inBrowser("its formula page", site, (open) => {
    test("knows the collection's sequences by name", async () => {
      const page = await open(
        `try/#${new URLSearchParams({ formula: "F(n+2) = F(n+1) + F(n) for n >= 0" })}`,
      );
      await textIn(page.locator("[data-outcome]")).toMatch(/^proved/);
    });
  });
}

export function checkMarkup() {
  const MARKUP = "<img src=x onerror=alert(1)>";
  const site = {};
  beforeAll(async () => {
    Object.assign(site, await buildSite("markup", fileURLToPath(new URL("../markup.yaml", import.meta.url))));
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
        await page.goto(`./try/#${new URLSearchParams(state)}`);
        await textIn(page.locator("[data-outcome]")).toMatch(verdict);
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
}

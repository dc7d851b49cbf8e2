// The site of the collection that `seqcheck init` writes.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { seqcheck } from "../../packages/cli/test/helpers.js";
import { checkFiles } from "./suites/files.js";
import { checkPages } from "./suites/pages.js";
import { inBrowser } from "./support/browser.js";
import { BUILD_TIME, buildInCheckout, buildSite } from "./support/build.js";
import { addressOf, outcomeOf } from "./support/workbench.js";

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

test("the same input builds the same bytes, by the command or by the variables", async () => {
  const { files } = await buildInCheckout("again", join(folder, "collection.yaml"));
  expect([...files.keys()].sort()).toEqual([...site.files.keys()].sort());
  expect(
    [...files].filter(([path, bytes]) => !bytes.equals(site.files.get(path))).map(([path]) => path),
  ).toEqual([]);
});

inBrowser("its formula page", site, (open) => {
  test("knows the collection's sequences by name", async () => {
    const page = await open(addressOf({ formula: "F(n+2) = F(n+1) + F(n) for n >= 0" }));
    await outcomeOf(page).toMatch(/^proved/);
  });
});

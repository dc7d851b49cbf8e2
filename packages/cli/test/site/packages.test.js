import { join } from "node:path";
import { expect, test } from "vitest";
import { findPackages } from "../../src/site/packages.ts";
import { scratch } from "../helpers.js";

const SITE = "node_modules/seqcheck/site";
const installed = (...names) => ({
  [`${SITE}/package.json`]: JSON.stringify({ dependencies: { astro: "5", katex: "0" } }),
  ...Object.fromEntries(names.map((name) => [`${SITE}/node_modules/${name}/package.json`, "{}"])),
});

test("with a package missing, one command is printed", () => {
  const manifest = join(scratch(installed("astro")), SITE, "package.json");
  expect(() => findPackages(manifest)).toThrow(/\n {2}npm install --prefix .?node_modules.seqcheck.site.?$/);
});

test("the packages are found where that command puts them", () => {
  const site = join(scratch(installed("astro", "katex")), SITE);
  expect(findPackages(join(site, "package.json"))).toBe(join(site, "node_modules"));
});

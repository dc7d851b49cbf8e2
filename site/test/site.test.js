// One file, so that each site is built once, and no two builds share Astro's cache at the same time.
import { beforeAll, describe } from "vitest";
import { checkDownloads } from "./suites/downloads.js";
import { checkExplorer } from "./suites/explorer.js";
import { checkFiles } from "./suites/files.js";
import { checkFormulaPage } from "./suites/formula.js";
import { checkMarkup, checkStarter } from "./suites/own-collection.js";
import { checkPages } from "./suites/pages.js";
import { checkReading } from "./suites/reading.js";
import { checkSearch } from "./suites/search.js";
import { BUILD_TIME, buildSite } from "./support/build.js";

describe("the site of the built-in collection", () => {
  const site = {};
  beforeAll(async () => {
    Object.assign(site, await buildSite("built-in"));
  }, BUILD_TIME);

  checkFiles(site);
  checkDownloads(site);
  checkPages(site);
  checkReading(site);
  checkSearch(site);
  checkExplorer(site);
  checkFormulaPage(site);
});

describe("the site of the collection from seqcheck init", checkStarter);

describe("the site of a collection with awkward names", checkMarkup);

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { publish } from "../../src/site/publish.ts";
import { scratch } from "../helpers.js";

const built = (folder, files, listed = files) => ({
  ...Object.fromEntries(files.map((path) => [`${folder}/${path}`, folder])),
  [`${folder}/.seqcheck-site.json`]: JSON.stringify({ version: 1, files: listed }),
});

test("a build replaces the one before, and leaves the user's own files", () => {
  scratch({
    ...built("old", ["index.html", "claims/gone/index.html"]),
    ...built("new", ["index.html"]),
    "out/CNAME": "mine",
  });
  publish("old", "out");
  publish("new", "out");
  expect(readdirSync("out").sort()).toEqual([".seqcheck-site.json", "CNAME", "index.html"]);
  expect(readFileSync("out/index.html", "utf8")).toBe("new");
});

test("a file of the user's is never overwritten", () => {
  scratch({ ...built("new", ["404.html", "index.html"]), "out/index.html": "mine" });
  expect(() => publish("new", "out")).toThrow("is in the way");
  expect(readdirSync("out")).toEqual(["index.html"]);
});

test("a list of files removes nothing outside its folder", () => {
  scratch({ ...built("out", [], ["../paper.tex"]), ...built("new", ["index.html"]), "paper.tex": "mine" });
  publish("new", "out");
  expect(readFileSync("paper.tex", "utf8")).toBe("mine");
});

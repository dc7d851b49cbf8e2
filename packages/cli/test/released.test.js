// The files in released/ were written by commit 9d6b54e, which has version 1 of every format. They are never rewritten.
import { readdirSync, readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import * as core from "../../core/src/public.ts";
import * as formula from "../../formula/src/public.ts";
import { scratch } from "./helpers.js";
import { check } from "./oeis.js";

const folder = new URL("released/", import.meta.url);
const files = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
);
const report = JSON.parse(files["report.json"]);
const TARGETS = ["collection.yaml", "A007531.seq"];

beforeEach(() => void scratch(files));

test("a released collection and entry pass against their released baseline", async () => {
  const { status, results, problems } = await check(...TARGETS, "--baseline", "baseline.json");
  expect([status, problems]).toEqual([0, []]);
  expect(results.filter(({ change }) => change === "known")).toMatchObject([{ id: "A007531:2" }]);
});

test("a released baseline is read whole", () => {
  const written = core.writeBaseline(core.readBaseline(files["baseline.json"]));
  expect(JSON.parse(written)).toEqual(JSON.parse(files["baseline.json"]));
});

test("a report still has every field of a released one", async () => {
  const now = await check(...TARGETS);
  const typesOf = (record) => Object.entries(record).map(([key, value]) => `${key}: ${typeof value}`);
  expect(typesOf(now)).toEqual(expect.arrayContaining(typesOf(report)));
  for (const { hint, note, ...then } of report.results) {
    const result = now.results.find(({ id, formula }) => id === then.id && formula === then.formula);
    expect(typesOf(result)).toEqual(expect.arrayContaining(typesOf(then)));
  }
});

test.each(["text", "junit", "markdown", "github"])("a released report can be shown as %s", (format) => {
  expect(core.formatReport(report, format)).toContain("fails at n = 2");
});

test("a released terms.json is read whole", async () => {
  const { results } = await check("--formula", "a(n) = Lucas(n)", "--against", "terms.json");
  expect(results).toMatchObject([{ verdict: "holds", tested: JSON.parse(files["terms.json"]).terms.length }]);
});

test("every released export is still there", () => {
  const names = JSON.parse(files["exports.json"]);
  expect(Object.keys(core)).toEqual(expect.arrayContaining(names.seqcheck));
  expect(Object.keys(formula)).toEqual(expect.arrayContaining(names["seqcheck/formula"]));
});

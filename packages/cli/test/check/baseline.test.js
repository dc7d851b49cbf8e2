import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { scratch } from "../helpers.js";
import { check, entry, squares } from "../oeis.js";

const [TRUE, FALSE] = ["a(n) = n^2.", "a(n) = 3*n + 7."];
const save = (formulas, terms = squares(20)) => writeFileSync("e.seq", entry("A000290", terms, ...formulas));
const compare = (...args) => check("e.seq", "--baseline", "b.json", ...args);
const update = (...args) => compare("--update-baseline", ...args);

beforeEach(() => void scratch());

test("a recorded failure passes, and moving lines leaves the file as it was", async () => {
  save([TRUE, FALSE]);
  expect(await update()).toMatchObject({ status: 0, stderr: "Wrote b.json.\n" });
  const written = readFileSync("b.json", "utf8");
  save([FALSE, TRUE]);
  expect(await compare()).toMatchObject({ status: 0, results: [{ change: "known" }, { passed: true }] });
  await update();
  expect(readFileSync("b.json", "utf8")).toBe(written);
});

test("a new failure, a claim gone and a changed term each fail", async () => {
  save([TRUE]);
  await update();
  save([TRUE, FALSE]);
  expect(await compare()).toMatchObject({ status: 1, results: [{ passed: true }, { change: "worse" }] });
  save([]);
  expect(await compare()).toMatchObject({ status: 1, problems: [{ kind: "gone" }] });
  save([TRUE], squares(20).with(19, 0n));
  expect(await compare("--to", "10")).toMatchObject({ status: 1, problems: [{ kind: "changed" }] });
});

test("a weaker verdict fails, though it would pass alone", async () => {
  const args = ["--formula", "floor(log_2(2^80 - 1)) = 79", "--baseline", "b.json"];
  await check(...args, "--update-baseline");
  expect(await check(...args, "--no-prove")).toMatchObject({
    status: 1,
    results: [{ verdict: "holds", was: "proved" }],
  });
});

test("a baseline in the checked folder is not taken for input", async () => {
  save([TRUE]);
  await update();
  expect(await check(".", "--baseline", "b.json")).toMatchObject({ status: 0, stderr: "" });
});

test("a missing baseline is an error", async () => {
  save([TRUE]);
  expect(await compare()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--update-baseline writes it"),
  });
});

test("an update overwrites no other kind of file, and records no partial run", async () => {
  save([TRUE]);
  const before = readFileSync("e.seq", "utf8");
  expect((await check("e.seq", "--baseline", "e.seq", "--update-baseline")).status).toBe(2);
  expect(readFileSync("e.seq", "utf8")).toBe(before);
  expect((await update("missing.seq")).status).toBe(2);
  expect(existsSync("b.json")).toBe(false);
});

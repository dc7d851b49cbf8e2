import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readText, writeAtomically } from "../src/files.ts";
import { scratch } from "./helpers.js";

test("reads gzipped UTF-16, and says why it cannot read a folder", () => {
  scratch({ "in/b.gz": gzipSync(Buffer.from("\ufeff0 1\n", "utf16le")) });
  expect(readText("in/b.gz")).toBe("0 1\n");
  expect(() => readText("in")).toThrow("cannot read: it is a folder");
});

test("a write that fails half-way leaves the old file and nothing else", async () => {
  scratch({ "b.txt": "old" });
  function* failing() {
    yield "new";
    throw new Error("no more terms");
  }
  await expect(writeAtomically("b.txt", failing())).rejects.toThrow("no more terms");
  expect([readdirSync("."), readFileSync("b.txt", "utf8")]).toEqual([["b.txt"], "old"]);
});

test.skipIf(process.platform === "win32")(
  "a link stays a link, and its target keeps its permissions",
  async () => {
    scratch({ "b.txt": "old" });
    chmodSync("b.txt", 0o640);
    symlinkSync("b.txt", "link");
    await writeAtomically("link", "new");
    expect(lstatSync("link").isSymbolicLink()).toBe(true);
    expect([readFileSync("b.txt", "utf8"), statSync("b.txt").mode & 0o777]).toEqual(["new", 0o640]);
  },
);

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { originOfPackage } from "../../src/init/origin.ts";
import { scratch } from "../helpers.js";

function installedFrom(resolved) {
  const record = JSON.stringify({ packages: { "node_modules/seqcheck": { resolved } } });
  const project = scratch({ "node_modules/.package-lock.json": record, "vendor/seqcheck.tgz": "" });
  return { project, origin: originOfPackage(join(project, "node_modules/seqcheck")) };
}

test.each([
  ["git+https://example.org/o/seqcheck.git#abc", "git+https://example.org/o/seqcheck.git#abc"],
  ["git+ssh://git@example.org/o/seqcheck.git#abc", "git+https://example.org/o/seqcheck.git#abc"],
  ["git+ssh://git@example.org:22/o/seqcheck.git#abc", "git+https://example.org/o/seqcheck.git#abc"],
  ["git+https://me:secret@example.org/o/seqcheck.git#abc", "git+https://example.org/o/seqcheck.git#abc"],
  ["file:gone.tgz", undefined],
])("a copy installed from %s is fetched from %s", (resolved, origin) => {
  expect(installedFrom(resolved).origin).toBe(origin);
});

test("a tarball is found from the project that installed it", () => {
  const { project, origin } = installedFrom("file:vendor/seqcheck.tgz");
  expect(origin).toBe(join(project, "vendor/seqcheck.tgz"));
});

test("a clone gives its remote and its commit", () => {
  const clone = scratch();
  const git = (line) => execFileSync("git", line.split(" "), { encoding: "utf8" }).trim();
  git("init --quiet");
  git("-c user.name=seqcheck -c user.email= -c commit.gpgsign=false commit --quiet --allow-empty -m Start");
  expect(originOfPackage(clone)).toBeUndefined();
  git("remote add origin git@example.org:o/seqcheck.git");
  expect(originOfPackage(clone)).toBe(`git+https://example.org/o/seqcheck.git#${git("rev-parse HEAD")}`);
});

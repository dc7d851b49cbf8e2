// The programs that are timed, as `measure` takes them.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const text = (file) => readFileSync(file, "utf8");

export const buildSeqcheck = () => execFileSync(process.execPath, [path("../build-lib.mjs")]);

export const seqcheck = (...args) => ({
  argv: [process.execPath, path("../../packages/cli/bin/seqcheck.js"), ...args.map(String)],
});

/** A script that may use r(n) and `odd` from peers/r.gp. */
export const gp = (script) => ({
  argv: ["gp", "-q", "-f", "-s", "64M"],
  input: `${text(path("peers/r.gp"))}${script}\n`,
});

export const plainGp = (script) => ({ argv: ["gp", "-q", "-f", "-s", "1000000000"], input: `${script}\n` });

export function cpp(name, folder, ...args) {
  const binary = join(folder, name);
  execFileSync("g++", ["-O3", "-march=native", "-o", binary, path(`peers/${name}.cpp`)]);
  return { argv: [binary, ...args.map(String)] };
}

// For the job that checks a folder of OEIS entries.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "./measure.mjs";
import { text } from "./programs.mjs";

/** How many formula lines a JSON report covers, and the digest of all of it. */
export function linesAndDigest(report) {
  const lines = new Set(JSON.parse(text(report)).results.map(({ id }) => id)).size;
  return `${lines} ${digest(report)}`;
}

/** A folder in which only one entry in `every` has its formulas. All keep their terms, which others use. */
export function thinned(entries, every, folder) {
  const target = join(folder, `entries-${every}`);
  mkdirSync(target, { recursive: true });
  for (const name of readdirSync(entries).filter((file) => file.endsWith(".json"))) {
    const records = JSON.parse(text(join(entries, name)));
    const kept = records.map((record, i) => (i % every === 0 ? record : { ...record, formula: undefined }));
    writeFileSync(join(target, name), JSON.stringify(kept));
  }
  return target;
}

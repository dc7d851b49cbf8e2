/** The collection that the site shows, read and checked once for all pages. */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import {
  type Claim,
  type ClaimResult,
  checkCollection,
  createReport,
  decodeText,
  formatReport,
  InputError,
  isGzip,
  type Report,
  type ReportedResult,
  readCollection,
} from "@seqcheck/core";
import { orStop, stop } from "./stop.ts";

/** Set by astro.config.mjs. */
declare const SOURCE_FILE: string;
declare const REPORT_FILE: string;

function readFile(file: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(resolve(dirname(SOURCE_FILE), file));
    if (isGzip(bytes)) bytes = gunzipSync(bytes);
  } catch (error) {
    throw new InputError(`cannot be read (${(error as Error).message})`, { file });
  }
  return decodeText(bytes, file);
}

// The report is published, so it names the file without the folders of the machine that built it.
const file = basename(SOURCE_FILE);

export const collection = orStop(() => readCollection(readFile(file), { file, readFile }));

export const report: Report = existsSync(REPORT_FILE)
  ? JSON.parse(readFileSync(REPORT_FILE, "utf8"))
  : createReport(orStop(() => checkCollection(collection)));

if (!report.passed) {
  const failures = createReport(report.results.filter(({ passed }) => !passed));
  stop(`The site was not built, because a claim failed.\n\n${formatReport(failures)}`);
}

function finder<T extends { readonly id: string }>(items: readonly T[]): (id: string) => T {
  const byId = new Map(items.map((item) => [item.id, item]));
  return (id) => byId.get(id) ?? stop(`${file} has nothing with the id "${id}"`);
}

export const claimOf = finder(collection.claims);
export const resultOf = finder<ReportedResult & ClaimResult>(report.results);
export const sectionOf = finder(collection.sections);

/** The sequences that have a page. */
export const sequences = collection.sequences.filter(({ page }) => page);

export const errata = collection.claims.filter(({ expected }) => expected === "refuted");

/** The errata by their cause: a first false statement, then those that it affects, which only carry it on. */
export const slips: [Claim, ...Claim[]][] = [];
for (const claim of errata) {
  const slip = slips.find((claims) => claims.some(({ erratum }) => erratum?.affects.includes(claim.id)));
  if (slip) slip.push(claim);
  else slips.push([claim]);
}

/** What to call a claim in a heading or a link. */
export const titleOf = ({ title, source, id }: Claim): string => title ?? source ?? id;

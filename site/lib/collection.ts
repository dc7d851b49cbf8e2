/** The collection that the site shows, read and checked once for all pages. */
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import {
  type Claim,
  checkCollection,
  createReport,
  decodeText,
  formatReport,
  InputError,
  isGzip,
  readCollection,
} from "@seqcheck/core";
import { orStop, stop } from "./stop.ts";

/** Set by astro.config.mjs. */
declare const COLLECTION_FILE: string;

function readFile(file: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(resolve(dirname(COLLECTION_FILE), file));
    if (isGzip(bytes)) bytes = gunzipSync(bytes);
  } catch (error) {
    throw new InputError(`cannot be read (${(error as Error).message})`, { file });
  }
  return decodeText(bytes, file);
}

// The report is published, so it names the file without the folders of the machine that built it.
const file = basename(COLLECTION_FILE);

export const collection = orStop(() => readCollection(readFile(file), { file, readFile }));

const results = orStop(() => checkCollection(collection));

export const report = createReport(results);

if (!report.passed) {
  const failures = createReport(report.results.filter(({ passed }) => !passed));
  stop(`The site was not built, because a claim failed.\n\n${formatReport(failures)}`);
}

function finder<T extends { readonly id: string }>(items: readonly T[]): (id: string) => T {
  const byId = new Map(items.map((item) => [item.id, item]));
  return (id) => byId.get(id) ?? stop(`${file} has nothing with the id "${id}"`);
}

export const claimOf = finder(collection.claims);
export const resultOf = finder(results);
export const sectionOf = finder(collection.sections);

/** The sequences that have a page. */
export const sequences = collection.sequences.filter(({ page }) => page);

export const errata = collection.claims.filter(({ expected }) => expected === "refuted");

/** What to call a claim in a heading or a link. */
export const titleOf = ({ title, source, id }: Claim): string => title ?? source ?? id;

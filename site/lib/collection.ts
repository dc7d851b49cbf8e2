/** The collection that the site shows, read and checked once for all pages. */
import { existsSync, readFileSync } from "node:fs";
import {
  type Claim,
  type ClaimResult,
  checkCollection,
  createReport,
  formatReport,
  type Report,
  type ReportedResult,
} from "@seqcheck/core";
import { readSource } from "./source.ts";
import { orStop, stop } from "./stop.ts";

/** Set by astro.config.mjs. */
declare const SOURCE_FILE: string;
declare const REPORT_FILE: string;

export const collection = orStop(() => readSource(SOURCE_FILE));

export const isDocument = collection.origin === "document";

export const report: Report = existsSync(REPORT_FILE)
  ? JSON.parse(readFileSync(REPORT_FILE, "utf8"))
  : createReport(orStop(() => checkCollection(collection)));

// A document expects no verdict, so its site shows whatever it gets.
if (!report.passed && !isDocument) {
  const failures = createReport(report.results.filter(({ passed }) => !passed));
  stop(`The site was not built, because a claim failed.\n\n${formatReport(failures)}`);
}

function finder<T extends { readonly id: string }>(items: readonly T[]): (id: string) => T {
  const byId = new Map(items.map((item) => [item.id, item]));
  return (id) => byId.get(id) ?? stop(`${collection.file} has nothing with the id "${id}"`);
}

export const claimOf = finder(collection.claims);
export const resultOf = finder<ReportedResult & ClaimResult>(report.results);
export const sectionOf = finder(collection.sections);

/** The sequences that have a page. */
export const sequences = collection.sequences.filter(({ page }) => page);

/** The false statements: those that a collection owns up to, and any that a document or a baseline lets through. */
export const errata = collection.claims.filter(({ id }) => resultOf(id).verdict === "refuted");

/** The errata by their cause: a first false statement, then those that it affects, which only carry it on. */
export const slips: [Claim, ...Claim[]][] = [];
for (const claim of errata) {
  const slip = slips.find((claims) => claims.some(({ erratum }) => erratum?.affects.includes(claim.id)));
  if (slip) slip.push(claim);
  else slips.push([claim]);
}

/** Where a claim stands in the work that is transcribed, or in the document's own files. */
export function sourceOf({ source, file, line }: Claim): string | undefined {
  if (!isDocument) return source;
  return file === undefined || file === collection.file ? `Line ${line}` : `${file}, line ${line}`;
}

/** What to call a claim in a heading or a link. An id with a tilde was made up, for want of a label. */
export const titleOf = (claim: Claim): string =>
  claim.title ?? (isDocument && !claim.id.includes("~") ? claim.id : (sourceOf(claim) ?? claim.id));

/** Where it stands, unless its title says so. */
export const subtitleOf = (claim: Claim): string | undefined =>
  sourceOf(claim) === titleOf(claim) ? undefined : sourceOf(claim);

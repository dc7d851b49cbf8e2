import { readFileSync } from "node:fs";
import { createReport } from "@seqcheck/core";
import { afterEach, expect, test, vi } from "vitest";
import { writeStepSummary } from "../src/step-summary.ts";
import { scratch } from "./helpers.js";

const failures = (length) =>
  createReport(
    Array.from({ length }, (_, n) => ({
      id: `claim-${n}`,
      formula: "ξ(n) = 0".repeat(20),
      origin: "collection",
      verdict: "refuted",
      tested: 1,
    })),
  );

async function summaryAfter(report) {
  scratch({ "summary.md": "Earlier.\n" });
  vi.stubEnv("GITHUB_STEP_SUMMARY", "summary.md");
  await writeStepSummary(report);
  return readFileSync("summary.md", "utf8");
}

afterEach(() => vi.unstubAllEnvs());

test("the summary is added to what the step wrote, with every failure", async () => {
  const summary = await summaryAfter(failures(25));
  expect(summary).toMatch(/^Earlier.\n## seqcheck/);
  expect(summary.match(/claim-\d+/g)).toHaveLength(25);
});

test("a summary that GitHub would drop is cut between two failures, and says so", async () => {
  const summary = await summaryAfter(failures(6000));
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toMatch(/6,000 statements.*tested at 1 index\n\nThe report is longer/s);
});

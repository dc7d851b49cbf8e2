/** The page that GitHub Actions shows for a step: Markdown, appended to the file that `GITHUB_STEP_SUMMARY` names. */
import { appendFile } from "node:fs/promises";
import { formatReport, type Report } from "@seqcheck/core";
import { warn } from "./output.ts";

/** GitHub drops a summary of more than 1 MiB whole, and the step may write more than ours. */
const MOST_BYTES = 900_000;

function summaryOf(report: Report, verbose: boolean): string {
  const markdown = Buffer.from(formatReport(report, "markdown", { verbose, quiet: !verbose }));
  if (markdown.length <= MOST_BYTES) return `${markdown}`;
  const kept = markdown.subarray(0, markdown.lastIndexOf("\n- ", MOST_BYTES) + 1);
  return `${kept}\nThe report is longer than GitHub allows here. The step's log has every failure.\n`;
}

/** Does nothing outside GitHub Actions. A summary that cannot be written does not change a run's outcome. */
export async function writeStepSummary(report: Report, verbose = false): Promise<void> {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  await appendFile(file, summaryOf(report, verbose)).catch((error: Error) =>
    warn(`the step summary was not written: ${error.message}`),
  );
}

import { statSync } from "node:fs";
import { basename } from "node:path";
import { type LintProblem, lintBfile } from "@seqcheck/core";
import { InputError } from "@seqcheck/exact";
import type { Command } from "commander";
import { writeAtomically } from "../files.ts";
import { type FileSummary, jsonReport, type LintReport, textReport } from "../lint-report.ts";
import { formatOption, print, reportMistake } from "../output.ts";
import { gzipped, openPieces } from "../streams.ts";

const MISNAMED: LintProblem = {
  rule: "name",
  severity: "warning",
  message: "the OEIS names a b-file b, six digits and .txt, as in b000045.txt",
};

async function mend(file: string): Promise<void> {
  if (file === "-" || !statSync(file).isFile())
    throw new InputError("--fix can only mend a regular file", { file });
  const { pieces, gzip } = await openPieces(file);
  async function* mended(): AsyncGenerator<Uint8Array> {
    for await (const { fixed } of lintBfile(pieces, { file, fix: true })) if (fixed) yield fixed;
  }
  await writeAtomically(file, gzip ? gzipped(mended()) : mended());
}

async function lintFile(file: string, fix: boolean, report: LintReport): Promise<FileSummary> {
  const found = { error: 0, fixable: 0, warning: 0 };
  let terms = 0;
  for await (const progress of lintBfile((await openPieces(file)).pieces, { file })) {
    terms = progress.terms;
    for (const { severity } of progress.problems) found[severity]++;
    if (progress.problems.length === 0) continue;
    if (!fix && found.error + found.fixable > 0) process.exitCode ||= 1;
    await print(progress.problems.map((problem) => report.problem(file, problem)).join(""));
  }
  if (file !== "-" && !/^b\d{6}\.txt(?:\.gz)?$/.test(basename(file)))
    await print(report.problem(file, MISNAMED));
  // A file without terms is no b-file, and turning its lines into comments would only damage it.
  const fixable = terms > 0 ? found.fixable : 0;
  const fixed = fix && fixable > 0;
  if (fixed) await mend(file);
  return {
    terms,
    errors: found.error,
    fixable,
    fixed,
    passed: found.error === 0 && (fixed || fixable === 0),
  };
}

async function lint(
  files: string[],
  { fix = false, format }: { fix?: boolean; format: string },
): Promise<void> {
  const report = format === "json" ? jsonReport() : textReport();
  await print(report.start);
  for (const file of files) {
    await print(report.startFile(file));
    try {
      const summary = await lintFile(file, fix, report);
      if (!summary.passed) process.exitCode ||= 1;
      await print(report.endFile(file, summary));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reportMistake(error);
      await print(report.endFile(file, error.message));
    }
  }
  await print(report.end);
}

export function define(command: Command): void {
  command
    .description("hold b-files to the OEIS's strict format")
    .argument("<bfile...>", "b-files, gzipped or not; - is standard input")
    .option("--fix", "mend in place what can be mended without changing a term or a comment")
    .addOption(formatOption("text", "json"))
    .action(lint);
}

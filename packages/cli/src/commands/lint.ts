import { resolve } from "node:path";
import { decodeStart, emptyReplyIn, looksLikeEntries, noticeIn } from "@seqcheck/core";
import { InputError, onMistake } from "@seqcheck/exact";
import type { Command } from "commander";
import { addDownloadOptions } from "../data/download-options.ts";
import { numberOf } from "../data/layout.ts";
import { lintBfileAt } from "../lint/bfile.ts";
import type { EntryLinter, EntryOptions } from "../lint/entries.ts";
import { type FileSummary, jsonReport, type Tell, textReport } from "../lint/report.ts";
import { repeated } from "../option-values.ts";
import { formatOption, print, reportMistake } from "../output.ts";
import { openPieces, peek, wholeText } from "../streams.ts";

interface Options extends EntryOptions {
  readonly fix?: boolean;
  readonly verbose?: boolean;
  readonly format: string;
}

/** Enough for the menus that come before an entry in a copied page. */
const HEAD_BYTES = 2 ** 14;

function isEntry(head: Uint8Array, file: string): boolean {
  const text = decodeStart(head.subarray(0, HEAD_BYTES), file);
  const notice = noticeIn(text);
  if (notice && notice !== "empty")
    throw new InputError(`this is ${notice}, not an entry or a b-file`, { file });
  return looksLikeEntries(text) || emptyReplyIn(text) !== undefined;
}

async function lint(targets: string[], options: Options): Promise<void> {
  const report = options.format === "json" ? jsonReport() : textReport(options.verbose);
  let linter: EntryLinter | undefined;
  async function entryLinter(): Promise<EntryLinter> {
    linter ??= new (await import("../lint/entries.ts")).EntryLinter(targets, options);
    return linter;
  }

  async function lintTarget(target: string, tell: Tell): Promise<FileSummary> {
    const id = numberOf(target);
    if (id) return (await entryLinter()).lintNumber(id, tell);
    const { head, pieces } = await peek((await openPieces(target)).pieces, HEAD_BYTES);
    if (isEntry(head, target))
      return (await entryLinter()).lintText(await wholeText(pieces, target), target, tell);
    // A b-file that was only found beside its entry is not the user's to have mended unasked.
    return lintBfileAt(target, pieces, options.fix === true && targets.includes(target), tell);
  }

  async function show(file: string): Promise<void> {
    await print(report.startFile(file));
    const tell: Tell = (problems, isGrouped = false) =>
      print(problems.map((problem) => report.problem(file, problem, isGrouped)).join(""));
    const outcome = await lintTarget(file, tell).catch(
      onMistake((error) => {
        reportMistake(error);
        return error.message;
      }),
    );
    if (typeof outcome !== "string" && !outcome.passed) process.exitCode ||= 1;
    await print(report.endFile(file, outcome));
  }

  await print(report.start);
  for (const target of targets) await show(target);
  const named = new Set(targets.map((target) => resolve(target)));
  for (const file of linter?.bfiles ?? []) if (!named.has(resolve(file))) await show(file);
  await print(report.end);
}

export function define(command: Command): void {
  command
    .description("hold entries, drafts and b-files to the OEIS's rules")
    .argument("<targets...>", "entries, drafts or b-files, gzipped or not; A-numbers; - is standard input")
    .option("--fix", "mend a b-file in place, as far as that changes no term and no comment")
    .option("--data <path>", "entries, b-files and bulk files that resolve A-numbers (repeatable)", repeated)
    .option("-v, --verbose", "list a fault every time that it occurs")
    .addOption(formatOption("text", "json"));
  addDownloadOptions(command, "download the entries that are cited").action(lint);
}

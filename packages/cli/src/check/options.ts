import type { ReportFormat } from "@seqcheck/core";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addDownloadOptions, type DownloadOptions } from "../data/download-options.ts";
import { repeated, wholeNumber } from "../option-values.ts";
import { formatOption } from "../output.ts";

export interface Options extends DownloadOptions {
  readonly formula?: string;
  readonly against?: string;
  readonly terms?: string;
  readonly offset?: string;
  readonly column?: string;
  readonly define?: readonly string[];
  readonly data?: readonly string[];
  readonly to?: string;
  readonly prove: boolean;
  readonly strict?: boolean;
  readonly format: ReportFormat;
  readonly verbose?: boolean;
  readonly quiet?: boolean;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly jobs?: number;
}

function single(value: string, earlier?: string): string {
  if (earlier === undefined) return value;
  throw new InvalidArgumentError('Give it once; statements can be joined with ";".');
}

export function addOptions(command: Command): Command {
  command
    .optionsGroup("A typed formula:")
    .option("--formula <formula>", "check this statement, in OEIS notation or LaTeX", single)
    .addOption(
      new Option("--against <data>", "a(n) is this b-file, table, list, entry or A-number").conflicts(
        "terms",
      ),
    )
    .option("--terms <terms>", "a(n) has these terms, as in 1,2,4")
    .option("--offset <index>", "the index of the first term, where none is given (for --terms, default: 0)")
    .option(
      "--column <column>",
      "the column of --against that has the terms: its heading, or its position from 1",
    )
    .optionsGroup("Checking:")
    .option("--define <equations>", "define a sequence for formulas to use (repeatable)", repeated)
    .option("--data <path>", "entries and b-files that resolve A-numbers (repeatable)", repeated)
    .option("--to <index>", "test up to this index")
    .option("--no-prove", "only test")
    .option("--strict", 'fail "eventually", what is "undecided", and data that could not be used')
    .option(
      "-j, --jobs <count>",
      "threads to check with (default: up to one for each core)",
      wholeNumber(256),
    )
    .optionsGroup("The report:")
    .addOption(formatOption("text", "json", "junit", "junit-strict", "markdown", "github"))
    .option("-v, --verbose", "list every result, with its certificate")
    .addOption(new Option("-q, --quiet", "list only what fails").conflicts("verbose"))
    .option("--baseline <file>", "fail only what is worse than in this baseline")
    .option("--update-baseline", "write the baseline from this run");
  return addDownloadOptions(command, "download what files refer to, as is done for A-numbers and --formula");
}

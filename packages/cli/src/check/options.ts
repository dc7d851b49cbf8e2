import type { ReportFormat } from "@seqcheck/core";
import { type Command, InvalidArgumentError, Option } from "commander";
import { repeated, seconds, wholeNumber } from "../option-values.ts";
import { formatOption } from "../output.ts";

export interface Options {
  readonly formula?: string;
  readonly against?: string;
  readonly terms?: string;
  readonly offset?: string;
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
  readonly offline?: boolean;
  readonly download?: boolean;
  readonly refresh?: boolean;
  readonly oeisUrl: string;
  readonly cache?: string;
  readonly timeout: number;
  readonly delay: number;
}

/** As `--oeis-url`: there is no server. */
export const NO_SERVER = "none";

function baseUrl(text: string): string {
  if (text === NO_SERVER || (/^https?:\/\//.test(text) && URL.canParse(text))) return text;
  throw new InvalidArgumentError(
    `Expected an address that starts with http:// or https://, or "${NO_SERVER}".`,
  );
}

function single(value: string, earlier?: string): string {
  if (earlier === undefined) return value;
  throw new InvalidArgumentError('Give it once; statements can be joined with ";".');
}

export function addOptions(command: Command): Command {
  return command
    .optionsGroup("A typed formula:")
    .option("--formula <formula>", "check this statement, in OEIS notation or LaTeX", single)
    .addOption(
      new Option("--against <bfile>", "a(n) is the sequence in this b-file").conflicts(["terms", "offset"]),
    )
    .option("--terms <terms>", "a(n) has these terms, as in 1,2,4")
    .option("--offset <index>", "the index of the first of --terms (default: 0)")
    .optionsGroup("Checking:")
    .option("--define <equations>", "define a sequence for formulas to use (repeatable)", repeated)
    .option("--data <path>", "entries and b-files that resolve A-numbers (repeatable)", repeated)
    .option("--to <index>", "test up to this index")
    .option("--no-prove", "only test")
    .option("--strict", 'fail "eventually", and lines of OEIS entries that are "undecided"')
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
    .option("--update-baseline", "write the baseline from this run")
    .optionsGroup("Downloads:")
    .addOption(new Option("--offline", "download nothing; use the cache, however old").conflicts("refresh"))
    .option("--download", "download what files refer to, as is done for A-numbers and --formula")
    .option("--refresh", "download again what is in the cache")
    .addOption(
      new Option("--oeis-url <url>", `the server, or "${NO_SERVER}"`)
        .env("SEQCHECK_OEIS_URL")
        .default("https://oeis.org")
        .argParser(baseUrl),
    )
    .addOption(
      new Option("--cache <folder>", "where downloads are kept (default: ~/.cache/seqcheck)").env(
        "SEQCHECK_CACHE",
      ),
    )
    .option("--timeout <seconds>", "how long one download may take", seconds, 60)
    .option("--delay <seconds>", "the pause between requests", seconds, 1)
    .optionsGroup("Options:");
}

import { guessFormulas, InputError, partialMatches, readTerms, type Terms } from "@seqcheck/core";
import type { Command } from "commander";
import { termsAgainst } from "../data/against.ts";
import { addDownloadOptions, type DownloadOptions } from "../data/download-options.ts";
import { Faults } from "../data/faults.ts";
import { numberOf } from "../data/layout.ts";
import { remoteFor } from "../data/remote.ts";
import { Resolver } from "../data/resolver.ts";
import { Source } from "../data/source.ts";
import { knownSequences } from "../guess/known.ts";
import { asJson, asText } from "../guess/report.ts";
import { integerArgument } from "../integers.ts";
import { repeated, wholeNumber } from "../option-values.ts";
import { formatOption, print, printJson } from "../output.ts";
import { Progress } from "../progress.ts";

interface Options extends DownloadOptions {
  readonly offset?: string;
  readonly against?: string;
  readonly column?: string;
  readonly data?: readonly string[];
  readonly next: number;
  readonly format: string;
}

async function termsOf(typed: string, options: Options, faults: Faults): Promise<Terms> {
  const { against, column, data = [] } = options;
  if (!typed === (against === undefined))
    throw new InputError(
      `give terms, as in 1,2,4,8, or an A-number, or --against${typed && ", but only one"}`,
    );
  const offset = options.offset === undefined ? undefined : await integerArgument(options.offset, "--offset");
  if (against === undefined && !numberOf(typed)) {
    if (column !== undefined) throw new InputError("--column needs --against");
    return readTerms(typed, offset);
  }
  const sources = data.map((path) => new Source(path, faults.error));
  const resolver = new Resolver(sources, faults.warn, remoteFor(options, faults.warn));
  return termsAgainst(against ?? typed, resolver, { offset, column, downloads: options });
}

async function guess(words: readonly string[], options: Options): Promise<void> {
  const unknown = words.find((word) => /^--?[a-z]/i.test(word));
  if (unknown) throw new InputError(`unknown option '${unknown}'`);
  const typed = words.join(" ");
  const progress = new Progress();
  const faults = new Faults(progress);
  const terms = await termsOf(typed, options, faults);
  const data = options.data && (await knownSequences(terms, options.data, faults, progress));
  const itself = numberOf(options.against ?? typed);
  const known = data?.known.filter(({ id }) => id !== itself);
  const guesses = guessFormulas(terms, { next: options.next, known });
  const partial = known && !guesses.some((one) => one.known) ? partialMatches(terms, known) : [];
  if (faults.errors.length > 0) process.exitCode = 2;
  else if (guesses.length === 0) process.exitCode = 1;
  const findings = { terms, guesses, partial, searched: data?.searched };
  await (options.format === "json" ? printJson(asJson(findings)) : print(asText(findings)));
}

export function define(command: Command): void {
  command
    .description("guess formulas that fit some terms")
    .argument("[terms...]", "consecutive terms, as in 1,1,2,5,14,42,132; or an A-number")
    .option("--offset <index>", "the index of the first term (default: 0)")
    .option("--against <file>", "take the terms from this b-file, table or entry")
    .option("--column <column>", "which column of a table, by its title or number")
    .option(
      "--data <path>",
      "also compare with these entries, b-files, bulk files and collections (repeatable)",
      repeated,
    )
    .option("--next <count>", "how many terms to predict", wholeNumber(10_000), 10)
    .addOption(formatOption("text", "json"));
  addDownloadOptions(command)
    // The terms may start with a minus sign.
    .allowUnknownOption()
    .action(guess);
}

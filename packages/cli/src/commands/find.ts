import { Bulk, InputError, oneLine, readTerms, searchTerms } from "@seqcheck/core";
import type { Command } from "commander";
import { builtInCandidates, type Candidate, storedCandidates } from "../data/candidates.ts";
import { Faults } from "../data/faults.ts";
import { repeated, wholeNumber } from "../option-values.ts";
import { formatOption, print, printJson } from "../output.ts";
import { Progress } from "../progress.ts";

interface Options {
  readonly data?: readonly string[];
  readonly depth: number;
  readonly limit: number;
  readonly format: string;
}

interface Match {
  readonly id: string;
  readonly file?: string;
  /** A search of a bulk file may match 100,000 lines, of which few are shown. */
  readonly name: () => string;
  readonly indices: readonly (bigint | number)[];
  /** How many terms come before the first of them. */
  readonly position: number;
  readonly isOffsetGuessed?: boolean;
}

function matchesIn(candidates: readonly Candidate[] | Bulk, wanted: readonly bigint[]): Match[] {
  if (candidates instanceof Bulk) {
    return Array.from(candidates.search(wanted), ({ id, positions }) => ({
      id,
      file: candidates.file,
      name: () => candidates.nameOf(id),
      indices: positions,
      position: positions[0] ?? 0,
      isOffsetGuessed: true,
    }));
  }
  return searchTerms(wanted, candidates).map(({ sequence: { id, name, file, terms }, indices }) => ({
    id,
    file,
    name: () => name,
    indices,
    position: Number((indices[0] ?? terms.offset) - terms.offset),
  }));
}

const SHOWN_INDICES = 5;

function describe({ id, name, file, indices, isOffsetGuessed }: Match): string {
  const more = indices.length > SHOWN_INDICES ? ` and ${indices.length - SHOWN_INDICES} more` : "";
  const at = `at n = ${indices.slice(0, SHOWN_INDICES).join(", ")}${more}`;
  return `${id.padEnd(7)}  ${at}${isOffsetGuessed ? ", if the offset is 0" : ""}\n         ${oneLine(name() || file || "")}\n`;
}

function asText(matches: readonly Match[], { data, depth, limit }: Options): string {
  if (matches.length === 0) {
    const rest = data ? ", or in the data" : "; --data adds OEIS entries and b-files";
    return `Not found in the first ${depth.toLocaleString("en-US")} terms of the built-in sequences${rest}.\n`;
  }
  const hidden = matches.length - limit;
  const rest = hidden > 0 ? `... and ${hidden} more; give more terms, or raise --limit.\n` : "";
  return matches.slice(0, limit).map(describe).join("") + rest;
}

const toJson = ({ id, name, file, indices, isOffsetGuessed }: Match) => ({
  id,
  name: name(),
  file,
  indices: indices.map(String),
  offsetGuessed: isOffsetGuessed,
});

async function find(words: readonly string[], options: Options): Promise<void> {
  const unknown = words.find((word) => /^--?[a-z]/i.test(word));
  if (unknown) throw new InputError(`unknown option '${unknown}'`);
  const wanted = readTerms(words.join(" ")).values;
  const largest = wanted.reduce((most, value) => (value > most ? value : most), 0n);
  const progress = new Progress();
  const faults = new Faults(progress);
  const matches = matchesIn(builtInCandidates(options.depth, largest), wanted);
  const found = new Set<string>();
  for await (const candidates of storedCandidates(options.data ?? [], options.depth, faults, progress)) {
    for (const match of matchesIn(candidates, wanted)) {
      if (!(match.isOffsetGuessed && found.has(match.id))) matches.push(match);
      found.add(match.id);
    }
  }
  progress.clear();
  matches.sort((a, b) => a.position - b.position);
  if (faults.errors.length > 0) process.exitCode = 2;
  else if (matches.length === 0) process.exitCode = 1;
  if (options.format === "json") await printJson({ version: 1, matches: matches.map(toJson) });
  else await print(asText(matches, options));
}

export function define(command: Command): void {
  command
    .description("find the sequences that contain some terms")
    .argument("<terms...>", "consecutive terms, as in 4,5,6,7,7,8")
    .option(
      "--data <path>",
      "also search these entries, b-files, bulk files and collections (repeatable)",
      repeated,
    )
    .option(
      "--depth <count>",
      "how many terms of a built-in sequence to search",
      wholeNumber(1_000_000),
      10_000,
    )
    .option("--limit <count>", "how many sequences to list as text", wholeNumber(1_000_000), 20)
    .addOption(formatOption("text", "json"))
    // The terms may start with a minus sign.
    .allowUnknownOption()
    .action(find);
}

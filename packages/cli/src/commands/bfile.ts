import { type BfileOptions, sequenceBfile } from "@seqcheck/core";
import { InputError } from "@seqcheck/exact";
import { type Command, Option } from "commander";
import type { FormulaInputs } from "../formula-bfile.ts";
import { integerArgument } from "../integers.ts";
import { repeated } from "../option-values.ts";
import { deliver, formatOption, outputOption, warn } from "../output.ts";
import { Progress } from "../progress.ts";

interface Options extends FormulaInputs {
  readonly from?: string;
  readonly to?: string;
  readonly method?: string;
  readonly formula?: string;
  readonly format: string;
  readonly output?: string;
}

async function piecesOf(
  name: string | undefined,
  options: Options,
  progress: Progress,
): Promise<Iterable<Uint8Array>> {
  const { from, to, method, formula } = options;
  const range: BfileOptions = {
    from: from === undefined ? undefined : await integerArgument(from, "--from"),
    to: to === undefined ? undefined : await integerArgument(to, "--to"),
    onLongTerm: (index) => {
      progress.clear();
      warn(`term ${index} has over 1,000 digits, the most that the OEIS advises`);
    },
  };
  if (formula !== undefined) {
    if (name !== undefined) throw new InputError("give a sequence or --formula, not both");
    return (await import("../formula-bfile.ts")).bfileOfFormula(formula, options, range);
  }
  if (name === undefined) throw new InputError("name a sequence from `seqcheck list`, or give --formula");
  if (options.define ?? options.data) throw new InputError("--define and --data need --formula");
  return sequenceBfile(name, { ...range, method });
}

const decode = (piece: Uint8Array): string => new TextDecoder().decode(piece);
const firstIndex = (piece: Uint8Array) => decode(piece).split(" ", 1)[0];

function* withProgress(pieces: Iterable<Uint8Array>, progress: Progress): Generator<Uint8Array> {
  for (const piece of pieces) {
    progress.update(() => `at index ${firstIndex(piece)}`);
    yield piece;
  }
}

function* asJson(pieces: Iterable<Uint8Array>): Generator<string> {
  let started = false;
  for (const piece of pieces) {
    const terms = decode(piece).replace(/\S+ (\S+)\n/g, ',"$1"');
    yield started ? terms : `{"version":1,"offset":"${firstIndex(piece)}","terms":[${terms.slice(1)}`;
    started = true;
  }
  yield "]}\n";
}

async function bfile(name: string | undefined, options: Options): Promise<void> {
  const { format, output = "-" } = options;
  const progress = new Progress();
  let pieces = await piecesOf(name, options, progress);
  // On standard output the terms are their own sign of life.
  if (output !== "-") pieces = withProgress(pieces, progress);
  await deliver(format === "json" ? asJson(pieces) : pieces, output).finally(() => progress.clear());
}

export function define(command: Command): void {
  command
    .description("write a strict b-file of a built-in sequence or of a formula")
    .argument("[sequence]", "a name from `seqcheck list`; the triangle t is read by rows")
    .option("--from <index>", "the first index (default: the offset)")
    .option("--to <index>", "the last index (default: about 10,000 terms, fewer if they pass 1,000 digits)")
    .addOption(new Option("--method <method>", "as for `seqcheck term`").conflicts("formula"))
    .option("--formula <formula>", "a closed form, recurrence or generating function for a(n)")
    .option("--define <equations>", "define a sequence for the formula to use (repeatable)", repeated)
    .option("--data <path>", "entries and b-files that resolve its A-numbers (repeatable)", repeated)
    .addOption(formatOption("text", "json"))
    .addOption(outputOption())
    .action(bfile);
}

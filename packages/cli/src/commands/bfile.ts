import { type BfileOptions, sequenceBfile } from "@seqcheck/core";
import { InputError } from "@seqcheck/formula";
import { type Command, Option } from "commander";
import type { FormulaInputs } from "../formula-bfile.ts";
import { integerArgument } from "../integers.ts";
import { repeated } from "../option-values.ts";
import { deliver, formatOption, outputOption, warn } from "../output.ts";

interface Options extends FormulaInputs {
  readonly from?: string;
  readonly to?: string;
  readonly method?: string;
  readonly formula?: string;
  readonly format: string;
  readonly output?: string;
}

async function bfile(name: string | undefined, options: Options): Promise<Iterable<Uint8Array>> {
  const { from, to, method, formula } = options;
  const range: BfileOptions = {
    from: from === undefined ? undefined : await integerArgument(from, "--from"),
    to: to === undefined ? undefined : await integerArgument(to, "--to"),
    onLongTerm: (index) => warn(`term ${index} has over 1,000 digits, the most that the OEIS advises`),
  };
  if (formula !== undefined) {
    if (name !== undefined) throw new InputError("give a sequence or --formula, not both");
    return (await import("../formula-bfile.ts")).bfileOfFormula(formula, options, range);
  }
  if (name === undefined) throw new InputError("name a sequence from `seqcheck list`, or give --formula");
  if (options.define ?? options.data) throw new InputError("--define and --data need --formula");
  return sequenceBfile(name, { ...range, method });
}

/** For pieces of a strict b-file that each hold whole lines. */
function* asJson(pieces: Iterable<Uint8Array>): Generator<string> {
  let started = false;
  for (const piece of pieces) {
    const lines = new TextDecoder().decode(piece);
    const terms = lines.replace(/\S+ (\S+)\n/g, ',"$1"');
    yield started ? terms : `{"version":1,"offset":"${lines.split(" ", 1)[0]}","terms":[${terms.slice(1)}`;
    started = true;
  }
  yield "]}\n";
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
    .action(async (name: string | undefined, options: Options) => {
      const pieces = await bfile(name, options);
      await deliver(options.format === "json" ? asJson(pieces) : pieces, options.output);
    });
}

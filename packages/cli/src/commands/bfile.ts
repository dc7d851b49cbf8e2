import { type BfileOptions, sequenceBfile } from "@seqcheck/core";
import { attempt, InputError } from "@seqcheck/exact";
import { type Command, Option } from "commander";
import { addFormulaOptions, type FormulaOptions, listenerFor } from "../generate-options.ts";
import { integerArgument } from "../integers.ts";
import { deliver, formatOption, outputOption, warn } from "../output.ts";
import { Progress } from "../progress.ts";

interface Options extends FormulaOptions {
  readonly from?: string;
  readonly to?: string;
  readonly method?: string;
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
    const { formulaBfile, generateOptions } = await import("../formula-terms.ts");
    return formulaBfile(formula, { ...range, ...(await generateOptions(options, listenerFor(progress))) });
  }
  if (name === undefined) throw new InputError("name a sequence from `seqcheck list`, or give --formula");
  if (options.by) throw new InputError("--by needs --formula");
  if (options.data) {
    if (method !== undefined) throw new InputError("--method is for a built-in sequence, without --data");
    return (await import("../named-bfile.ts")).namedBfile(name, options, {
      ...range,
      ...listenerFor(progress),
    });
  }
  if (options.define) throw new InputError("--define needs --formula or --data");
  return attempt(
    () => sequenceBfile(name, { ...range, method }),
    (mistake): never => {
      const isEntry = /^A\d+$/i.test(name) && mistake.message.startsWith("unknown sequence");
      throw isEntry ? new InputError(`${name} is not built in; give its entry with --data`) : mistake;
    },
  );
}

const decode = (piece: Uint8Array): string => new TextDecoder().decode(piece);
const firstIndex = (piece: Uint8Array) => decode(piece).split(" ", 1)[0];

/** Terms that go to the terminal are their own sign of life. */
function* withProgress(
  pieces: Iterable<Uint8Array>,
  progress: Progress,
  areShown: boolean,
): Generator<Uint8Array> {
  for (const piece of pieces) {
    if (areShown) progress.clear();
    else progress.update(() => `at index ${firstIndex(piece)}`);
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
  try {
    const areShown = output === "-" && process.stdout.isTTY;
    const made = withProgress(await piecesOf(name, options, progress), progress, areShown);
    const mayBeSlow = output !== "-" && (options.formula ?? options.data) !== undefined;
    const pieces = mayBeSlow ? (await import("../gathered.ts")).gathered(made, output) : made;
    await deliver(format === "json" ? asJson(pieces) : pieces, output);
  } finally {
    progress.clear();
  }
}

export function define(command: Command): void {
  command
    .description("write a strict b-file of a formula, an OEIS entry, or a sequence")
    .argument(
      "[sequence]",
      "a name from `seqcheck list`; with --data, an A-number or a collection's sequence",
    )
    .option("--from <index>", "the first index (default: the offset)")
    .option("--to <index>", "the last index (default: about 10,000 terms, fewer if they pass 1,000 digits)")
    .addOption(new Option("--method <method>", "as for `seqcheck term`").conflicts("formula"));
  addFormulaOptions(command, "entries, b-files and collections: the sequence, and those that it names")
    .addOption(formatOption("text", "json"))
    .addOption(outputOption())
    .action(bfile);
}

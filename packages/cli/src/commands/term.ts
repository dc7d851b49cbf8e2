import { findSequence, t, term } from "@seqcheck/core";
import { InputError } from "@seqcheck/exact";
import { type Command, Option } from "commander";
import { addFormulaOptions, type FormulaOptions, listenerFor } from "../generate-options.ts";
import { integerArgument } from "../integers.ts";
import { formatOption, print, printJson } from "../output.ts";
import { Progress } from "../progress.ts";

interface Options extends FormulaOptions {
  readonly method?: string;
  readonly format: string;
}

/** An index, or a row and a column. */
type Place = readonly [n: bigint, column?: bigint];

/** The term, and the fields that say where it comes from. */
type Answer = readonly [term: bigint, origin: Record<string, string>, method?: string];

async function placeOf([first, second, ...rest]: readonly string[]): Promise<Place> {
  if (first === undefined) throw new InputError("missing required argument 'n'");
  if (rest.length > 0) throw new InputError("too many arguments; put an expression with spaces in quotes");
  return [
    await integerArgument(first, "the index"),
    second === undefined ? undefined : await integerArgument(second, "the column"),
  ];
}

function ofBuiltin(name: string, [n, column]: Place, options: Options): Answer {
  if (options.define ?? options.data ?? options.by)
    throw new InputError("--by, --define and --data need --formula");
  const sequence = findSequence(name);
  const { method = sequence.methods[0].name } = options;
  return [
    column === undefined ? term(name, n, method) : t(n, column, method),
    { sequence: sequence.name },
    method,
  ];
}

async function ofFormula(formula: string, [n, column]: Place, options: Options): Promise<Answer> {
  const { formulaTerm, generateOptions } = await import("../formula-terms.ts");
  const progress = new Progress();
  const settings = await generateOptions(options, listenerFor(progress));
  try {
    return [formulaTerm(formula, column === undefined ? n : [n, column], settings), { formula }];
  } finally {
    progress.clear();
  }
}

async function printTerm(args: readonly string[], options: Options): Promise<void> {
  const { formula, format } = options;
  const [name, ...indices] = formula === undefined ? args : [formula, ...args];
  if (name === undefined) throw new InputError("name a sequence from `seqcheck list`, or give --formula");
  if (formula === undefined && indices.length > 1 && !findSequence(name).rowLength)
    throw new InputError(
      `${findSequence(name).name} takes one index; put an expression with spaces in quotes`,
    );
  const place = await placeOf(indices);
  const [value, origin, method] =
    formula === undefined ? ofBuiltin(name, place, options) : await ofFormula(name, place, options);
  if (format === "text") return print(`${value}\n`);
  const [n, column] = place;
  const where = column === undefined ? { index: String(n) } : { row: String(n), column: String(column) };
  return printJson({ version: 1, ...origin, ...where, method, term: String(value) });
}

export function define(command: Command): void {
  command
    .description("print one exact term of a built-in sequence or of a formula")
    .argument("[sequence]", "a name from `seqcheck list`; left out with --formula")
    .argument("[n]", "the index: an integer, or an expression such as 2^1000+5")
    .argument("[column]", "for a table: makes n the row, instead of an index by rows")
    .addOption(
      new Option(
        "--method <method>",
        "for r: closed (the default), recursive, triangle, bits or dp",
      ).conflicts("formula"),
    );
  addFormulaOptions(command, "entries and b-files that resolve its A-numbers")
    .addOption(formatOption("text", "json"))
    .action(() => printTerm(command.args, command.opts()));
}

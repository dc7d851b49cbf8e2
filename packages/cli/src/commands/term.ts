import { findSequence, t, term } from "@seqcheck/core";
import { InputError } from "@seqcheck/exact";
import type { Command } from "commander";
import { integerArgument } from "../integers.ts";
import { formatOption, print, printJson } from "../output.ts";

interface Options {
  readonly method?: string;
  readonly format: string;
}

async function printTerm(
  name: string,
  first: string,
  second: string | undefined,
  options: Options,
): Promise<void> {
  const sequence = findSequence(name);
  if (second !== undefined && !sequence.rowLength) {
    throw new InputError(`${sequence.name} takes one index; put an expression with spaces in quotes`);
  }
  const { method = sequence.methods[0].name, format } = options;
  const n = await integerArgument(first, "the index");
  const column = second === undefined ? undefined : await integerArgument(second, "the column");
  const value = String(column === undefined ? term(name, n, method) : t(n, column, method));
  if (format === "text") return print(`${value}\n`);
  const place = column === undefined ? { index: String(n) } : { row: String(n), column: String(column) };
  return printJson({ version: 1, sequence: sequence.name, ...place, method, term: value });
}

export function define(command: Command): void {
  command
    .description("print one exact term")
    .argument("<sequence>", "a name from `seqcheck list`")
    .argument("<n>", "the index: an integer, or an expression such as 2^1000+5")
    .argument("[column]", "for the triangle t: makes <n> the row, instead of an index by rows")
    .option("--method <method>", "for r: closed (the default), recursive, triangle, bits or dp")
    .addOption(formatOption("text", "json"))
    .action(printTerm);
}

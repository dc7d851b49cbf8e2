/** The options with which `bfile` and `term` take a formula. */
import type { Listener, TableOrder } from "@seqcheck/core";
import { type Command, Option } from "commander";
import { repeated } from "./option-values.ts";
import type { Progress } from "./progress.ts";

export interface FormulaOptions {
  readonly formula?: string;
  readonly by?: TableOrder;
  readonly define?: readonly string[];
  readonly data?: readonly string[];
}

const ORDERS: readonly TableOrder[] = ["rows", "antidiagonals", "rising-antidiagonals"];

/** `data` says what `--data` is for. */
export const addFormulaOptions = (command: Command, data: string): Command =>
  command
    .option(
      "--formula <formula>",
      'a formula for a(n) or T(n,k), a generating function, or "Numbers k such that ..."',
    )
    .addOption(new Option("--by <order>", "how a table is listed (default: rows)").choices(ORDERS))
    .option("--define <equations>", "define a sequence for the formula to use (repeatable)", repeated)
    .option("--data <path>", `${data} (repeatable)`, repeated);

/** Shows progress and notes on standard error. */
export const listenerFor = (progress: Progress): Listener => ({
  onProgress: (state) => progress.update(() => state),
  onNote(note) {
    progress.clear();
    process.stderr.write(`note: ${note}\n`);
  },
});

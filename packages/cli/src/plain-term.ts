import { term } from "@seqcheck/core";
import { attempt } from "@seqcheck/exact";

/**
 * The output of `term NAME DIGITS`; nothing for any other command line, or for a mistake. Scripts run this
 * form in loops, and loading the option parser for it would take as long as starting Node.
 */
export function plainTerm([command, name = "", index = "", ...rest]: readonly string[]): string | undefined {
  if (command !== "term" || !/^\d+$/.test(index) || rest.length > 0) return undefined;
  return attempt(() => `${term(name, BigInt(index))}\n`);
}

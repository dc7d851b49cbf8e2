import { InputError, term } from "@seqcheck/core";

/**
 * The output of `term NAME DIGITS`; nothing for any other command line, or for a mistake. Scripts run this
 * form in loops, and loading the option parser for it would take as long as starting Node.
 */
export function plainTerm([command, name = "", index = "", ...rest]: readonly string[]): string | undefined {
  if (command !== "term" || !/^\d+$/.test(index) || rest.length > 0) return undefined;
  try {
    return `${term(name, BigInt(index))}\n`;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

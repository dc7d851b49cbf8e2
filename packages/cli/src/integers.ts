import { InputError } from "@seqcheck/formula";

/** An integer on the command line, which may be an expression such as `2^1000+5`. `what` names it in errors. */
export async function integerArgument(text: string, what: string): Promise<bigint> {
  // Plain digits are the common case, and loading the formula language would double their time.
  if (/^-?\d+$/.test(text)) return BigInt(text);
  const { evaluateInteger } = await import("./language.ts");
  try {
    return evaluateInteger(text);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${what}: ${error.message}`, error.place) : error;
  }
}

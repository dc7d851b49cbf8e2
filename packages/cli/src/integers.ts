import { MAX_BITS } from "@seqcheck/exact";

/** The commonest expression, which is not worth loading the formula language for: a power, and a number beside it. */
const POWER = /^(\d{1,9})\^(\d{1,9})([+-]\d+)?$/;

/** An integer on the command line, which may be an expression such as `2^1000+5` or `1e6`. `what` names it. */
export async function integerArgument(text: string, what: string): Promise<bigint> {
  if (/^-?\d+$/.test(text)) return BigInt(text);
  const [, base, exponent = "", rest = "0"] = POWER.exec(text) ?? [];
  if (base !== undefined && Number(exponent) * Math.log2(Number(base) + 1) < MAX_BITS / 4)
    return BigInt(base) ** BigInt(exponent) + BigInt(rest);
  const expression = text.replace(/^(\d+(?:\.\d+)?)e\+?(\d+)$/i, "$1*10^$2");
  return (await import("./integer-expression.ts")).integerExpression(expression, what);
}

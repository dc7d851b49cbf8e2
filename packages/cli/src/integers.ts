/** An integer on the command line, which may be an expression such as `2^1000+5` or `1e6`. `what` names it. */
export async function integerArgument(text: string, what: string): Promise<bigint> {
  if (/^-?\d+$/.test(text)) return BigInt(text);
  const expression = text.replace(/^(\d+(?:\.\d+)?)e\+?(\d+)$/i, "$1*10^$2");
  return (await import("./integer-expression.ts")).integerExpression(expression, what);
}

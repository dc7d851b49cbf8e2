/** A binomial or Stirling symbol with a third index, as in `\binom{n}{k}_q`, is a function of the author's. */

const nested = (depth: number): string =>
  depth === 0 ? "[^{}]*" : String.raw`(?:[^{}]|\{${nested(depth - 1)}\})*`;
const ARGUMENT = String.raw`\s*(\{${nested(3)}\}|\\[A-Za-z]+|[^\s{}\\])`;

const BINOMIAL = new RegExp(String.raw`\\[dt]?binom${ARGUMENT}${ARGUMENT}\s*_${ARGUMENT}`, "g");
const STACK = new RegExp(
  String.raw`\\genfrac\{(\[|\\\{)\}\{[^{}]*\}\}?\{0\w*\}\{\d?\}${ARGUMENT}${ARGUMENT}\s*([_^])${ARGUMENT}`,
  "g",
);

const call = (name: string, ...args: string[]) => `\\operatorname{${name}}(${args.join(", ")})`;

/** The text with a name for each such symbol: `binomsub`, `bracksub`, `bracksup`, `bracesub` or `bracesup`. */
export function withSymbolsNamed(text: string): string {
  if (!text.includes("binom") && !text.includes("genfrac")) return text;
  return text
    .replace(BINOMIAL, (_, top, bottom, index) => call("binomsub", top, bottom, index))
    .replace(STACK, (whole, opener, top, bottom, mark, index) => {
      const isPower = mark === "^" && /^\{?2\}?$/.test(index);
      return isPower
        ? whole
        : call(`${opener === "[" ? "brack" : "brace"}${mark === "^" ? "sup" : "sub"}`, top, bottom, index);
    });
}

import { InputError } from "@seqcheck/exact";
import type { LatexContext } from "./latex.ts";
import { latexTokens } from "./latex.ts";
import { type Token, textTokens, withLettersApart } from "./text.ts";

const MAX_LENGTH = 20_000;
const MAX_TOKENS = 3_000;
/** A long sum or product is a deep tree, and this keeps every walk of it within the stack. */
const MAX_OPERANDS = 1_000;

/** The tokens of a formula in either notation. Past a limit on its size, it is refused. */
export function tokenize(source: string, latex: boolean, context: LatexContext): Token[] {
  const refuse = (offset: number, limit: number, what: string) =>
    InputError.at(source, offset, `over the limit of ${limit} ${what} in a formula`);
  if (source.length > MAX_LENGTH) throw refuse(MAX_LENGTH, MAX_LENGTH, "characters");
  const tokens = latex ? latexTokens(source, context) : withLettersApart(textTokens(source), context.isKnown);
  const excess = tokens[MAX_TOKENS];
  if (excess) throw refuse(excess.offset, MAX_TOKENS, "symbols");
  const surplus =
    tokens.length > MAX_OPERANDS && tokens.filter(({ type }) => type !== "symbol")[MAX_OPERANDS];
  if (surplus) throw refuse(surplus.offset, MAX_OPERANDS, "numbers and names");
  return tokens;
}

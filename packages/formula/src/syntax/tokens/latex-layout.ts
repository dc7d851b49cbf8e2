import type { Token } from "./text.ts";
import { RELATION_SIGNS } from "./words.ts";

/** Outside cases and matrices, `\\`, `&` and `\quad` either separate two phrases or merely lay out one. */

export const ROW = "\\newline";
export const GAP = "\\quad";
export const TAB = "\\tab";

const isLayout = ({ text }: Token) => text === ROW || text === GAP || text === TAB;
const isOperator = (text: string) => RELATION_SIGNS.has(text) || ["+", "-", "*", "/"].includes(text);
const LEADS_ON = new Set([
  "(",
  "[",
  "{",
  "\\{",
  "for",
  "if",
  "when",
  "where",
  "with",
  "all",
  "implies",
  "iff",
]);
const FOLLOWS_ON = new Set([")", "]", "}", "\\}", "\\pmod", "mod", "&", "\\\\", "\\end", "implies", "iff"]);

/** Does the row hold a relation, going from `index` by `step`? */
function rowRelates(tokens: readonly Token[], index: number, step: 1 | -1): boolean {
  let depth = 0;
  for (let token = tokens[index]; token && token.text !== ROW; token = tokens[index]) {
    depth += token.text === "{" ? 1 : token.text === "}" ? -1 : 0;
    if (depth === 0 && RELATION_SIGNS.has(token.text)) return true;
    index += step;
  }
  return false;
}

/** Replaces each run of layout by a semicolon, a comma or nothing. */
export function withoutLayout(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const start = i;
    while (i < tokens.length && isLayout(tokens[i] as Token)) i++;
    const [previous, next] = [result.at(-1), tokens[i]];
    if (!next) break;
    if (i > start && previous) {
      const run = tokens.slice(start, i).map(({ text }) => text);
      const breaks = run.includes(ROW);
      // Some repeat the operator at which a line is broken.
      if (breaks && isOperator(next.text) && next.text === previous.text) continue;
      const signStarts =
        next.text === "-" &&
        !run.includes(TAB) &&
        (!breaks || (rowRelates(tokens, i, 1) && rowRelates(tokens, start - 1, -1)));
      const continues =
        isOperator(previous.text) ||
        LEADS_ON.has(previous.text) ||
        [",", ";", "&", "\\\\"].includes(previous.text) ||
        FOLLOWS_ON.has(next.text) ||
        (next.text === "(" && tokens[i + 1]?.text === "mod") ||
        (isOperator(next.text) && !signStarts);
      if (!continues && (breaks || run.includes(GAP)))
        result.push({ type: "symbol", text: breaks ? ";" : ",", offset: (tokens[start] as Token).offset });
    }
    result.push(next);
  }
  return result;
}

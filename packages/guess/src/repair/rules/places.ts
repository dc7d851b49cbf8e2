/** Where a bracket could stand. */
import type { Token } from "../../spelling/index.ts";

const endsOperand = (token?: Token) =>
  token !== undefined && (/^(?:number|name|close)$/.test(token.type) || token.text === "!");

/** A bracket that opens an argument or a range is surely meant. */
export const isAttached = (tokens: readonly Token[], i: number) =>
  tokens[i - 1]?.type === "name" || tokens[i - 1]?.text === "_";

/** Where a closing bracket could go, and how unlikely it is there: least so at the end of a formula, then of a term. */
export function ends(tokens: readonly Token[]): [at: number, penalty: number][] {
  return tokens.flatMap((token, i) => {
    const next = tokens[i + 1];
    if (
      !endsOperand(token) ||
      (token.type === "name" && (next?.type === "open" || next?.text === "_")) ||
      next?.type === "close"
    )
      return [];
    return [
      [
        token.to,
        !next || next.type === "separator" ? 0 : token.type === "close" ? 1 : next.type === "sign" ? 2 : 3,
      ],
    ];
  });
}

/** The same for an opening bracket. */
export function starts(tokens: readonly Token[]): [at: number, penalty: number][] {
  return tokens.flatMap((token, i) => {
    const previous = tokens[i - 1];
    const isStart = !previous || /^(?:separator|heading)$/.test(previous.type);
    const isOperand = /^(?:number|name|open)$/.test(token.type) || (isStart && token.type === "sign");
    if (
      !isOperand ||
      previous?.type === "open" ||
      previous?.text === "_" ||
      (isAttached(tokens, i) && token.type === "open")
    )
      return [];
    return [[token.from, isStart ? 1 : previous.type === "operator" ? 2 : 3]];
  });
}

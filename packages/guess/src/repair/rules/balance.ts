/** A bracket with no partner. */
import {
  applyChanges,
  type Change,
  insert,
  partnerOf,
  remove,
  replace,
  type Token,
  tokensOf,
  unpaired,
} from "../../spelling/index.ts";
import type { Rule } from "../rule.ts";
import { ends, isAttached, starts } from "./places.ts";

/** The ways to give one bracket a partner, or to take one of its kind away. */
function balancings(tokens: readonly Token[], lone: Token): { change: Change; penalty: number }[] {
  const isOpen = lone.type === "open";
  const isOnItsSide = (at: number) => (isOpen ? at >= lone.from : at <= lone.from);
  const removals = tokens.flatMap((token, i) =>
    token.text === lone.text &&
    isOnItsSide(token.from) &&
    tokens[i - 1]?.text !== token.text &&
    !(isOpen && isAttached(tokens, i))
      ? { change: remove(token), penalty: token.from === lone.from ? 0.5 : 1.5 }
      : [],
  );
  const insertions = (isOpen ? ends : starts)(tokens)
    .filter(([at]) => isOnItsSide(at))
    .map(([at, penalty]) => ({ change: insert(at, partnerOf(lone)), penalty }));
  return [...removals, ...insertions];
}

/** More lone brackets than this are no slip: they are a continued fraction that trails off, say. */
const MAX_LONE = 3;

export const unbalanced: Rule = {
  name: "an unbalanced bracket",
  example: ["G.f.: x/(1 - x*(1 + x)", "G.f.: x/(1 - x*(1 + x))"],
  penalty: 0,
  edits({ outline: { text, tokens } }) {
    const lone = unpaired(tokens);
    const [first] = lone;
    if (!first || lone.length > 2 * MAX_LONE) return [];
    const single = lone.flatMap((bracket) => balancings(tokens, bracket));
    const retyped = lone.flatMap((bracket) =>
      lone
        .filter(({ type }) => type !== bracket.type)
        .map((other) => ({ changes: [replace(bracket, partnerOf(other))], penalty: 0 })),
    );
    const isRun =
      lone.length > 1 && lone.length <= MAX_LONE && lone.every((bracket) => bracket.text === first.text);
    const together = !isRun
      ? []
      : [
          { changes: lone.map(remove), penalty: 0 },
          ...single
            .filter(({ change }) => change.text)
            .map(({ change, penalty }) => ({ changes: lone.map(() => change), penalty })),
        ];
    const isSimple =
      lone.length === 1 &&
      tokens.every(({ type, text }) => (type !== "open" && type !== "close") || "()".includes(text));
    return [
      ...retyped,
      ...together,
      ...(isRun ? [] : single).map(({ change, penalty }) => ({ changes: [change], penalty })),
    ]
      .filter(({ changes }) => isSimple || unpaired(tokensOf(applyChanges(text, changes))).length === 0)
      .map((edit) => ({ ...edit, description: "a bracket has no partner" }));
  },
};

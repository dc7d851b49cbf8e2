/** A bracket with no partner. */
import {
  applyChanges,
  type Change,
  insert,
  type Outline,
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
function balancings({ text, tokens, sums }: Outline, lone: Token): { change: Change; penalty: number }[] {
  const isOpen = lone.type === "open";
  // A pair of brackets holds no relation that stands outside all others.
  const relations = sums.flatMap(({ after }) => (after?.text === "=" ? after.from : []));
  const isInReach = (at: number) =>
    isOpen
      ? at >= lone.from
      : at <= lone.from && !relations.some((other) => at <= other && other < lone.from);
  const isBeside = ({ from }: Token) => /^[\s)]*$/.test(text.slice(from + 1, lone.from));
  const removals = tokens.flatMap((token, i) =>
    token.text === lone.text &&
    isInReach(token.from) &&
    tokens[i - 1]?.text !== token.text &&
    !(isOpen && isAttached(tokens, i))
      ? {
          change: remove(token),
          penalty: isOpen ? 0.5 + Number(token !== lone) : 1.5 * Number(!isBeside(token)),
        }
      : [],
  );
  const insertions = (isOpen ? ends : starts)(tokens)
    .filter(([at]) => isInReach(at))
    .map(([at, penalty]) => ({ change: insert(at, partnerOf(lone)), penalty }));
  return [...removals, ...insertions];
}

/** More lone brackets than this are no slip, nor are those of a continued fraction that trails off. */
const MAX_LONE = 3;
const TRAILS_OFF = /[-+/(] ?\.{3}|\.{4}/;

/** Each edit is tokenised to see that it balances, so only the likeliest are kept. */
const MAX_EDITS = 30;

export const unbalanced: Rule = {
  name: "an unbalanced bracket",
  example: ["G.f.: x/(1 - x*(1 + x)", "G.f.: x/(1 - x*(1 + x))"],
  penalty: 0,
  edits({ outline }) {
    const { text, tokens } = outline;
    const lone = unpaired(tokens);
    const [first] = lone;
    if (!first || lone.length > 2 * MAX_LONE || TRAILS_OFF.test(text)) return [];
    const single = lone.flatMap((bracket) => balancings(outline, bracket));
    const retyped = lone.flatMap((bracket) =>
      lone
        .filter(({ type }) => type !== bracket.type)
        .map((other) => ({
          changes: [replace(bracket, partnerOf(other))],
          // The opening one is likelier to be meant, but for the `(` of `Sum_(k=1..n}`.
          penalty: bracket.type === "close" ? 0 : text.startsWith("_(", bracket.from - 1) ? -1 : 1,
        })),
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
      .sort((a, b) => a.penalty - b.penalty)
      .slice(0, MAX_EDITS)
      .filter(({ changes }) => isSimple || unpaired(tokensOf(applyChanges(text, changes))).length === 0)
      .map((edit) => ({ ...edit, description: "a bracket has no partner" }));
  },
};

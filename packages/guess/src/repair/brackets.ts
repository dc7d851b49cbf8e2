import {
  applyChanges,
  type Change,
  enclose,
  insert,
  isTimes,
  partnerOf,
  remove,
  replace,
  type Token,
  tokensOf,
  unpaired,
} from "../spelling/index.ts";
import type { Edit, Rule } from "./rule.ts";

const endsOperand = (token?: Token) =>
  token !== undefined && (/^(?:number|name|close)$/.test(token.type) || token.text === "!");

/** A bracket that opens an argument or a range is surely meant. */
const isAttached = (tokens: readonly Token[], i: number) =>
  tokens[i - 1]?.type === "name" || tokens[i - 1]?.text === "_";

/** Where a closing bracket could go, and how unlikely it is there: least so at the end of a formula, then of a term. */
function ends(tokens: readonly Token[]): [at: number, penalty: number][] {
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

function starts(tokens: readonly Token[]): [at: number, penalty: number][] {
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

export const missingBrackets: Rule = {
  name: "missing brackets",
  example: [
    "a(n) = ((1+sqrt(5))^n - (1-sqrt(5))^n)/2^n*sqrt(5)",
    "a(n) = ((1+sqrt(5))^n - (1-sqrt(5))^n)/(2^n*sqrt(5))",
  ],
  penalty: 2,
  edits({ outline: { positions, isLatex } }) {
    const description = "a pair of brackets is missing";
    return positions.flatMap(({ item, next, term, sum }): Edit[] => {
      const [open, close] = isLatex && /^[_^]$/.test(item.text) ? ["{", "}"] : ["(", ")"];
      const around = (from: number, to: number) => ({
        changes: enclose({ from, to }, open, close),
        description,
      });
      const i = sum.terms.indexOf(term);
      const rest = term.items.slice(term.items.indexOf(item) + 1);
      const isQuotient = item.text === "/";
      if (
        !next ||
        !(isQuotient || isTimes(item) || /^(?:\^|_|mod|\\bmod)$/.test(item.text)) ||
        (item.text === "_" && !isLatex)
      )
        return [];
      const factorEnds = rest.filter(
        (_, j) => j > 0 && (j + 1 === rest.length || isTimes(rest[j + 1]) || rest[j + 1]?.text === "/"),
      );
      const laterTerms = [...new Set([sum.terms[i + 1], sum.terms.at(-1)])].flatMap((later) =>
        later && later !== term ? later : [],
      );
      const earlierTerms = [...new Set([sum.terms[i - 1], sum.terms[0]])].flatMap((earlier) =>
        earlier && earlier !== term ? earlier : [],
      );
      const left = term.items[term.items.indexOf(item) - 1];
      return [
        ...(isTimes(item) ? [] : factorEnds).map((end) => around(next.from, end.to)),
        ...laterTerms.map((end) => around(next.from, end.to)),
        ...(left && open === "(" ? earlierTerms.map((start) => around(start.from, left.to)) : []),
        ...((left && item.text === "^" && left !== term.items[0]) || (left && item.text === "^" && term.sign)
          ? [
              {
                changes: enclose(
                  { from: term === sum.terms[0] ? term.from : (term.items[0] ?? term).from, to: left.to },
                  "(",
                  ")",
                ),
                description,
              },
            ]
          : []),
      ];
    });
  },
};

/** How many possible places a bracket is moved over, each way. */
const REACH = 4;

export const misplacedBracket: Rule = {
  name: "a misplaced bracket",
  example: ["a(n) = (a(n+1) + a(n-2)/2)", "a(n) = (a(n+1) + a(n-2))/2"],
  penalty: 4,
  edits({ outline: { tokens, positions } }) {
    const [closings, openings] = [ends(tokens), starts(tokens)];
    const moves = (bracket: Token, places: readonly [number, number][]) => {
      const nearby = [
        ...places.filter(([at]) => at < bracket.from).slice(-REACH),
        ...places.filter(([at]) => at > bracket.to).slice(0, REACH),
      ];
      return nearby.map(([at, penalty]) => ({
        changes: [remove(bracket), insert(at, bracket.text)],
        description: "a bracket is in the wrong place",
        penalty: penalty / 2,
      }));
    };
    return positions.flatMap(({ item, previous }) =>
      item.type === "group" && item.open.text.endsWith("(")
        ? [
            ...moves(
              item.close,
              closings.filter(([at]) => at > item.open.to),
            ),
            ...(previous?.type === "name"
              ? []
              : moves(
                  item.open,
                  openings.filter(([at]) => at < item.close.from),
                )),
          ]
        : [],
    );
  },
};

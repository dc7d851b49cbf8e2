/** Brackets that balance, but group the wrong things. */
import { enclose, insert, isTimes, remove, type Token } from "../../spelling/index.ts";
import type { Edit, Rule } from "../rule.ts";
import { ends, starts } from "./places.ts";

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
  example: ["a(n) = (Lucas(n+1) + Lucas(n-1)/5) for n > 0", "a(n) = (Lucas(n+1) + Lucas(n-1))/5 for n > 0"],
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
        size: 1,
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

/** Something left out, or left in. */
import { unknownsOf } from "@seqcheck/formula";
import { enclose, insert, integerOf, isTimes, remove, removeTerm } from "../../spelling/index.ts";
import type { Rule } from "../rule.ts";

export const omission: Rule = {
  name: "a missing floor, factorial or square",
  example: ["a(n+1)*a(n-1) - a(n) = (-1)^n", "a(n+1)*a(n-1) - a(n)^2 = (-1)^n"],
  penalty: 4,
  edits({ outline: { positions, sums, isLatex }, variables }) {
    const [open, close] = isLatex ? ["\\lfloor ", " \\rfloor"] : ["floor(", ")"];
    const quotients = positions
      .filter(({ item }) => /^(?:\/|\\[dt]?frac)$/.test(item.text))
      .map(({ term }) => ({ from: term.items[0]?.from ?? 0, to: term.to }));
    const irrational = positions.flatMap((position) => {
      const { item, term } = position;
      const last = term.items
        .slice(term.items.indexOf(item))
        .find((other) => other.type === "group" && other.open.text === "(");
      return last && /^(?:log|sqrt)/.test(item.text) ? { from: item.from, to: last.to } : [];
    });
    const rounded = [...quotients, ...irrational, ...sums.filter(({ before }) => before?.text === "=")];
    const factors = positions.filter(
      ({ item, previous, next }) =>
        (item.type === "group"
          ? item.open.text.endsWith("(")
          : variables.includes(item.text) || /^[i-kx]$/.test(item.text)) &&
        !/^[_^]$/.test(previous?.text ?? "") &&
        !/^[!^]$/.test(next?.text ?? ""),
    );
    return [
      ...rounded.map((span) => ({
        changes: enclose(span, open, close),
        description: "a floor is missing",
        penalty: -2,
      })),
      ...factors.flatMap(({ item }) => [
        { changes: [insert(item.to, "!")], description: "a factorial is missing", penalty: 1 },
        { changes: [insert(item.to, "^2")], description: "a square is missing" },
      ]),
    ];
  },
};

export const missingVariable: Rule = {
  name: "a missing variable",
  example: ["5*Sum_{k=0..n} a(k)*a(n-k) = Lucas(n) - a(n)", "5*Sum_{k=0..n} a(k)*a(n-k) = n*Lucas(n) - a(n)"],
  penalty: 6,
  edits({ outline: { positions, isLatex }, fault, variables }) {
    const series = fault?.claim.series;
    const terms = positions.filter(
      ({ item, previous, sum }) =>
        !previous && item.type !== "number" && (sum.terms.length > 1 || !sum.after),
    );
    return (series ? unknownsOf(series) : variables).flatMap((variable) =>
      terms
        .filter(({ item }) => item.text !== variable)
        .map(({ item }) => ({
          changes: [insert(item.from, `${variable}${isLatex ? " " : "*"}`)],
          description: `a factor ${variable} is missing`,
        })),
    );
  },
};

export const surplus: Rule = {
  name: "a term or a factor too many",
  example: ["a(2*n) = n*a(n)*Lucas(n)", "a(2*n) = a(n)*Lucas(n)"],
  penalty: 3,
  edits({ outline: { positions } }) {
    const isSmall = (items: readonly unknown[]) => items.length <= 3;
    const terms = positions.filter(
      ({ previous, term, sum }) =>
        !previous && sum.terms.length > 1 && isSmall(term.items) && integerOf(term) === undefined,
    );
    const factors = positions.flatMap(({ item, previous, next, term }) => {
      if (item.type !== "number" && !/^[a-z]$/.test(item.text)) return [];
      if (!previous && next && isTimes(next))
        return remove({ from: item.from, to: (term.items[2] ?? next).from });
      if (!previous && item.type === "number" && (next?.type === "name" || next?.type === "group"))
        return remove({ from: item.from, to: next.from });
      const isLast = !next || isTimes(next) || next.text === "/";
      const isOperand = previous && (isTimes(previous) || previous.text === "/" || previous.text === "^");
      return isLast && isOperand ? remove({ from: previous.from, to: item.to }) : [];
    });
    return [
      ...terms.map(({ sum, term }) => ({
        changes: [removeTerm(sum, term)],
        description: "a term is too many",
        size: 1,
      })),
      ...factors.map((change) => ({ changes: [change], description: "a factor is too many" })),
    ];
  },
};

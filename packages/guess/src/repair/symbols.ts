/** One symbol in place of another. */
import {
  argumentOf,
  enclose,
  insert,
  isNegative,
  isTimes,
  remove,
  removeTerm,
  replace,
} from "../spelling/index.ts";
import type { Edit, Rule } from "./rule.ts";

export const sign: Rule = {
  name: "a sign",
  example: ["a(n) = a(n-1) - a(n-2)", "a(n) = a(n-1) + a(n-2)"],
  penalty: 0,
  edits({ outline: { tokens, positions } }) {
    const description = "a sign is wrong";
    const binary = new Set(
      positions.filter(({ term, sum }) => term !== sum.terms[0]).map(({ term }) => term.sign),
    );
    const flips = tokens
      .filter(({ type }) => type === "sign")
      .map((token) => replace(token, token.text === "+" ? "-" : binary.has(token) ? "+" : ""));
    const openings = positions.filter(
      ({ previous, term, sum, parent }) =>
        !previous &&
        term === sum.terms[0] &&
        !isNegative(term) &&
        (parent ? !sum.before && !sum.after : sum.before?.text.match(/^[=:]$/)),
    );
    return [
      ...flips.map((change) => ({ changes: [change], description })),
      ...openings.map(({ term, parent }) => ({
        changes: [insert(term.from, "-")],
        description,
        penalty: parent ? 4 : 1,
      })),
    ];
  },
};

/** Names that are mistaken for each other. */
const CONFUSED = [
  ["floor", "ceiling", "round"],
  ["ceil", "floor"],
  ["Sum", "Product"],
  ["sum", "prod"],
  ["\\sum", "\\prod"],
  ["max", "min"],
  ["\\max", "\\min"],
  ["sin", "cos", "sinh", "cosh"],
  ["\\sin", "\\cos"],
  ["odd", "even"],
  ["Fibonacci", "Lucas"],
  ["Stirling1", "Stirling2"],
  ["omega", "bigomega"],
  ["sigma", "tau", "phi"],
  ["numerator", "denominator"],
  ["log", "log_2"],
];

export const name: Rule = {
  name: "a function",
  example: ["a(n) = floor(((1+sqrt(5))/2)^n/sqrt(5))", "a(n) = round(((1+sqrt(5))/2)^n/sqrt(5))"],
  penalty: 1,
  edits: ({ outline: { positions } }) =>
    positions.flatMap(({ item }): Edit[] => {
      if (item.type === "group" && /floor|ceil/.test(item.open.text)) {
        const [wrong, right] = item.open.text.includes("floor") ? ["floor", "ceil"] : ["ceil", "floor"];
        const changes = [item.open, item.close].map((end) => replace(end, end.text.replace(wrong, right)));
        return [{ changes, description: "it is rounded the wrong way" }];
      }
      const others = CONFUSED.find((names) => names.includes(item.text)) ?? [];
      return others
        .filter((other) => other !== item.text)
        .map((other) => ({
          changes: [replace(item, other)],
          description: `${item.text} should be ${other}`,
        }));
    }),
};

export const letter: Rule = {
  name: "a variable",
  example: ["a(2*n) = Sum_{k=0..n} binomial(n,k)*a(n)", "a(2*n) = Sum_{k=0..n} binomial(n,k)*a(k)"],
  penalty: 1,
  edits({ outline: { positions } }) {
    const letters = positions.filter(
      (position) => /^[a-z]$/.test(position.item.text) && !argumentOf(position),
    );
    const names = [...new Set(letters.map(({ item }) => item.text))];
    return letters
      .filter(({ sum, parent }) => !parent || sum.after?.text !== "=")
      .flatMap(({ item }) =>
        names
          .filter((other) => other !== item.text)
          .map((other) => ({
            changes: [replace(item, other)],
            description: `one ${item.text} should be ${other}`,
          })),
      );
  },
};

export const operator: Rule = {
  name: "an operator",
  example: ["a(2*n) = a(n)/Lucas(n)", "a(2*n) = a(n)*Lucas(n)"],
  penalty: 3,
  edits({ outline: { positions, tokens, isLatex } }) {
    const times = isLatex ? "\\cdot " : "*";
    const swaps = positions.flatMap(({ item }) =>
      (isTimes(item)
        ? ["/", "^", "+", "-"]
        : item.text === "/" || item.text === "^"
          ? [times]
          : item.text === "!"
            ? [""]
            : []
      ).map((other) => replace(item, other)),
    );
    const products = tokens.filter(({ text }) => text === "+").map((token) => replace(token, times));
    return [...swaps, ...products].map((change) => ({
      changes: [change],
      description: "an operator is wrong",
    }));
  },
};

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

export const surplus: Rule = {
  name: "a term or a factor too many",
  example: ["a(2*n) = n*a(n)*Lucas(n)", "a(2*n) = a(n)*Lucas(n)"],
  penalty: 3,
  edits({ outline: { positions } }) {
    const isSmall = (items: readonly unknown[]) => items.length <= 3;
    const terms = positions.filter(
      ({ previous, term, sum }) => !previous && sum.terms.length > 1 && isSmall(term.items),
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
      })),
      ...factors.map((change) => ({ changes: [change], description: "a factor is too many" })),
    ];
  },
};

/** With one digit changed, or two neighbours exchanged. */
function mistypings(digits: string): string[] {
  return [...digits].flatMap((digit, i) => [
    digits.slice(0, i) + digits.charAt(i + 1) + digit + digits.slice(i + 2),
    ...[..."0123456789"].map((other) => digits.slice(0, i) + other + digits.slice(i + 1)),
  ]);
}

export const aNumber: Rule = {
  name: "an A-number",
  example: ["a(2*n) = a(n)*A000023(n)", "a(2*n) = a(n)*A000032(n)"],
  penalty: 9,
  edits({ outline: { tokens }, options: { isAtHand } }) {
    const cited = tokens.filter(({ text }) => /^A\d{6}$/.test(text));
    return [...new Set(cited.map(({ text }) => text))].flatMap((wrong) =>
      [...new Set(mistypings(wrong.slice(1)))]
        .map((digits) => `A${digits}`)
        .filter((right) => right !== wrong && isAtHand?.(right))
        .map((right) => ({
          changes: cited.filter(({ text }) => text === wrong).map((token) => replace(token, right)),
          description: `${wrong} should be ${right}`,
          penalty: -4,
        })),
    );
  },
};

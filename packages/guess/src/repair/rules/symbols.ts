import { argumentOf, insert, isNegative, isTimes, replace } from "../../spelling/index.ts";
import type { Edit, Rule } from "../rule.ts";

export const sign: Rule = {
  name: "a sign",
  example: ["a(n) = a(n-1) - a(n-2)", "a(n) = a(n-1) + a(n-2)"],
  penalty: -0.5,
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

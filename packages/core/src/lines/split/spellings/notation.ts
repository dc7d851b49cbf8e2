import type { Spelling } from "./spelling.ts";

const BRACES = String.raw`\{ ?[a-z.]* ?\}`;
const IN_BRACES = /(?<![_^\w])\{([^{}]*)\}/g;

/** A formula, words that say what its brackets mean, and the rest of the line. */
const bracketsGlossed = (brackets: string, meaning: string) =>
  new RegExp(
    `^(.*?)(?: ?[,;] |,? (?:where|with|and) )(?:the symbol )?${brackets} ?(?:=|is|denotes|means|stands for) ?(?:the )?(?:${meaning})(?: function| of [a-z])?(?=[.,;]|$)(.*)`,
  );

/** Sums, functions and punctuation. */
export const NOTATION: readonly Spelling[] = [
  {
    name: "square brackets that are said to round down",
    pattern: bracketsGlossed(
      String.raw`\[ ?[a-z.]* ?\]`,
      "(?:integer )?floor|greatest integer(?: <= [a-z])?|integer part",
    ),
    replacement: (_, formula = "", rest = "") =>
      formula.replaceAll("[", "floor(").replaceAll("]", ")") + rest,
    example: ["a(n) = [n/2], where [x] is the greatest integer function", "a(n) = floor(n/2)"],
  },
  {
    name: "braces that are said to be the fractional part",
    pattern: bracketsGlossed(BRACES, "fractional part"),
    replacement: (_, formula = "", rest = "") => formula.replace(IN_BRACES, "frac($1)") + rest,
    example: ["a(n) = 2*{n/2}, where {} = fractional part", "a(n) = 2*frac(n/2)"],
  },
  {
    name: "braces that are said to be the nearest integer",
    pattern: bracketsGlossed(BRACES, "nearest integer"),
    replacement: (_, formula = "", rest = "") => formula.replace(IN_BRACES, "round($1)") + rest,
    example: ["a(n) = {n/3}, where {x} is the nearest integer", "a(n) = round(n/3)"],
  },
  {
    name: "a comma after a range",
    pattern: /(\b(?:Sum|Product|Prod)_?\{[^{},]*\}),/gi,
    replacement: "$1",
    example: ["Sum_{k=0..n}, k", "Sum_{k=0..n} k"],
  },
  {
    name: "the Möbius function",
    pattern: /\bm[öo]e?bius\(/gi,
    replacement: "mu(",
    example: ["Möbius(n)", "mu(n)"],
  },
  {
    name: "Maple's commands that keep a value",
    pattern: /\b(?:evalf|simplify|expand)\(/g,
    replacement: "(",
    example: ["simplify(n + n)", "(n + n)"],
  },
  {
    name: "a power before the argument",
    pattern: /\b([A-Z])\^(\d)\(([xzq](?:\^\d)?)\)/g,
    replacement: "$1($3)^$2",
    example: ["A^2(x)", "A(x)^2"],
  },
  {
    name: "Maple's logarithm",
    pattern: /\blog\[(\d+)\]/g,
    replacement: "log_$1",
    example: ["log[2](n)", "log_2(n)"],
  },
  {
    name: "statements with nothing between them",
    pattern: / (?=(?:a|A\d{6})\([^()]*\) ?=)(?<==.*[\d)] )/g,
    replacement: "; ",
    example: ["a(0) = 1 a(n) = n", "a(0) = 1; a(n) = n"],
  },
  {
    name: "a range with nothing before it",
    pattern: / (?=[a-z] ?>=? ?\d)(?<==.*[\d)] )/g,
    replacement: ", ",
    example: ["a(n) = 2*(n-1) n > 0", "a(n) = 2*(n-1), n > 0"],
  },
  {
    name: "reversion",
    pattern: /\bSeries_Reversion\b/gi,
    replacement: "reversion",
    example: ["Series_Reversion(x - x^2)", "reversion(x - x^2)"],
  },
  {
    name: "a binomial coefficient with subscripts",
    pattern: /\b(binomial|C)_\{?([a-z\d]+),([a-z\d]+)\}/g,
    replacement: "$1($2,$3)",
    example: ["C_{n,k}", "C(n,k)"],
  },
];

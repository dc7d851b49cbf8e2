import type { Spelling } from "./spelling.ts";

/** These give the likeliest meaning of words, which can confirm a line but not refute it. */
export const PARAPHRASES: readonly Spelling[] = [
  {
    name: "a logarithm's base in brackets",
    pattern: /\blog\((\d+)\)\(/g,
    replacement: "log_$1(",
    example: ["log(2)(n)", "log_2(n)"],
  },
  {
    name: "expansion of a generating function",
    pattern: /^(?:a\(n\) = )?(?:coefficients in )?(?:series )?expansion(?: of|:) ((?:[eo]\.)?g\.f\.:? )(.*)/i,
    replacement: "$1$2",
    example: ["Expansion of e.g.f. exp(x)", "e.g.f. exp(x)"],
  },
  {
    name: "expansion",
    pattern: /^(?:coefficients in )?(?:series )?expansion(?: of|:) (.*?)(?: in powers of [xq](?![\w^])|$)/i,
    replacement: "G.f.: $1",
    example: ["Expansion of 1/(1-x) in powers of x", "G.f.: 1/(1-x)"],
  },
  {
    name: "an equation for the logarithmic generating function",
    pattern: /^L\.g\.f\.:?(?=.*=)/i,
    replacement: "",
    example: ["L.g.f.: Sum_{n>=1} a(n)*x^n/n = -log(1-x)", "Sum_{n>=1} a(n)*x^n/n = -log(1-x)"],
  },
  {
    name: "logarithmic generating function",
    pattern: /^L\.g\.f\.:? ?([^=]*?)\.?$/i,
    replacement: "G.f.: x*diff($1, x)",
    example: ["L.g.f.: -log(1-x).", "G.f.: x*diff(-log(1-x), x)"],
  },
  {
    name: "a coefficient",
    pattern:
      /\ba\(n\) (?:=|is) (?:the )?coefficient of ([xzq]\^(?:\w|\([^()]*\))) in (?:the )?(?:expansion of )?/g,
    replacement: "a(n) = [$1] ",
    example: ["a(n) is the coefficient of x^n in (1+x)^n", "a(n) = [x^n] (1+x)^n"],
  },
  {
    name: "a function in words",
    pattern: /(?:=|is) (?:the )?(numerator|denominator|floor|ceiling) of ([^,;]*?)(?=\.?$)/g,
    replacement: "= $1($2)",
    example: ["a(n) is the numerator of n/2", "a(n) = numerator(n/2)"],
  },
  {
    name: "the nearest integer",
    pattern: /(?:=|is) (?:the )?(?:nearest integer|integer nearest) to ([^,;]*?)(?=\.?$)/g,
    replacement: "= round($1)",
    example: ["a(n) is the nearest integer to n/3", "a(n) = round(n/3)"],
  },
];

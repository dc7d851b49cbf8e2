import type { Spelling } from "./spelling.ts";

/** Formulas that are partly in words. */
export const WORDS: readonly Spelling[] = [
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
    pattern: /^(?:L\.|logarithm(?:ic)? )g\.f\.:?(?=.*=)/i,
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
      /(?:^|\ba\(n\) (?:=|is) (?:the )?)coefficient of ([xzqt]\^(?:\w+|\([^()]*\))) in (?:the )?(?:(?:(?:power |maclaurin |taylor )?(?:series )?)expansion of )?(.*?)(?=\.?$|[,;] )/gi,
    replacement: "a(n) = [$1] ($2)",
    example: ["a(n) is the coefficient of x^n in (1+x)^n", "a(n) = [x^n] ((1+x)^n)"],
  },
  {
    name: "a function in words",
    pattern:
      /(?:=|is) (?:the )?(numerator|denominator|floor|ceiling) of ((?:[^,;()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*?)(?=\.?$|[,;]| for )/gi,
    replacement: "= $1($2)",
    example: ["a(n) is the numerator of n/2", "a(n) = numerator(n/2)"],
  },
  {
    name: "the numerators or denominators of a series",
    pattern:
      /^(numerator|denominator)s (?:of|in) (?:(?:the )?coefficients (?:of|in) )?(?:the )?(?:(?:(?:taylor |power )?series )?expansion of|g\.f\.:?|taylor series for) (.*?)\.?$/i,
    replacement: "a(n) = $1([x^n] ($2))",
    example: ["Numerators in the expansion of sqrt(1-x)", "a(n) = Numerator([x^n] (sqrt(1-x)))"],
  },
  {
    name: "the generating function of a shifted sequence",
    pattern:
      /^(E\.)?(?:O\.)?g\.f\. (?:for|of) (?:[b-z]\(n\) ?= ?)?(a\(n ?[-+] ?\d\))(?::| is) (.*?)(?=\.?$|,? where )/i,
    replacement: (_, type, term, body) => `${term} = ${type ? "n!*" : ""}[x^n] (${body})`,
    example: ["E.g.f. of a(n+1) is exp(x)", "a(n+1) = n!*[x^n] (exp(x))"],
  },
  {
    name: "a second, multiplicative sequence",
    pattern: /^a\(n\) = (.*?)b\(([^()]*)\),? where b(?:\(n?\))? is multiplicative (?:with|and) (.*)/,
    replacement: (_, factor, index, rules = "") =>
      `a(n) = ${factor}Product_{p|${index}, p prime} r(p, valuation(${index}, p)), where ${rules.replace(/\bb\((\w+)(?:\^(\w|\([^()]*\)))?\)/g, (_term, prime, power = "1") => `r(${prime}, ${power})`)}`,
    example: [
      "a(n) = b(2*n+1) where b() is multiplicative with b(p^e) = e",
      "a(n) = Product_{p|2*n+1, p prime} r(p, valuation(2*n+1, p)), where r(p, e) = e",
    ],
  },
  {
    name: "the nearest integer",
    pattern: /(?:=|is) (?:the )?(?:nearest integer|integer nearest) to ([^,;]*?)(?=\.?$)/g,
    replacement: "= round($1)",
    example: ["a(n) is the nearest integer to n/3", "a(n) = round(n/3)"],
  },
];

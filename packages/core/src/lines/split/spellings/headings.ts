import type { Spelling } from "./spelling.ts";

/** The words that announce a generating function or a multiplicative rule. */
export const HEADINGS: readonly Spelling[] = [
  {
    name: "article before a generating function",
    pattern:
      /\b(?:the|its) (?=(?:[eo]\. ?)?g\. ?f\.|(?:ordinary |exponential )?generating function|Dirichlet g)/gi,
    replacement: "",
    example: ["The g.f. is 1/(1-x)", "g.f. is 1/(1-x)"],
  },
  {
    name: "conjecture before a formula",
    pattern: /\b(?:conjectur(?:ed|al)|empirical(?:ly)?),? (?=(?:[eo]\.)?g\.f\.|a\()/gi,
    replacement: "",
    example: ["Empirical g.f.: 1/(1-x)", "g.f.: 1/(1-x)"],
  },
  {
    name: "conjecture after a heading",
    pattern: /(g\.f\.?:?,?) ?(?:\((?:conjectured?|empirical)\)|conjecture:)/gi,
    replacement: "$1",
    example: ["G.f. (conjectured): 1/(1-x)", "G.f.: 1/(1-x)"],
  },
  {
    name: "the kind of an equation",
    pattern:
      /(g\.f\.?:?)(.{0,8}?) (?:also )?satisfies(?: the)?(?: functional| differential| algebraic)?(?: equation| relation| identity)?\b/gi,
    replacement: "$1$2 satisfies",
    example: [
      "G.f. A(x) satisfies the functional equation A(x) = 1 + x*A(x)",
      "G.f. A(x) satisfies A(x) = 1 + x*A(x)",
    ],
  },
  {
    name: "the generating function of the entry itself",
    pattern:
      /\b(?:(?:bivariate|rational|lambert series) )?(g\.f\.)(?:(?: for| of| as)?(?: the| this| an?)? (?:(?:square )?array|triangle|table|sequence|row polynomials)| in (?:maple|mathematica) notation)?(?= ?[:=]| is\b| sum)/gi,
    replacement: "$1",
    example: ["G.f. for the triangle: 1/(1-x-x*y)", "G.f.: 1/(1-x-x*y)"],
  },
  {
    name: "a word before the kind of generating function",
    pattern: /\bbivariate (?=[eo]\.g\.f\.)/gi,
    replacement: "",
    example: ["Bivariate e.g.f.: exp(x*y)", "e.g.f.: exp(x*y)"],
  },
  {
    name: "a name for a generating function in two variables",
    pattern: /(g\.f\.):? ?=? ?([A-Z])\([a-z], ?[a-z]\) ?:?= ?(?!.*\b\2\()/gi,
    replacement: "$1: ",
    example: ["G.f.: G(t,z) = 1/(1-z-t*z)", "G.f.: 1/(1-z-t*z)"],
  },
  {
    name: "a letter for the generating function",
    pattern: /(g\.f\.):? (?:[A-Z]\(([xz])\) ?= ?y|y ?= ?[A-Z]\(([xz])\)),? satisfies(?!.*\b[A-Z]\()/i,
    replacement: "$1 y($2$3) satisfies",
    example: ["G.f. y = A(x) satisfies y = 1 + x*y", "G.f. y(x) satisfies y = 1 + x*y"],
  },
  {
    name: "a generating function and its equation",
    pattern:
      /^((?:[eo]\.)?g\.f\.:? [A-Z]\([xz]\)) ?= ?([^=,;]*?(?:\d|\))),? (?:and )?satisfies\b(?: the(?: \w+)? equation)?/i,
    replacement: "$1 = $2. $1 satisfies",
    example: [
      "G.f. A(x) = 1/(1-x) satisfies A(x) = 1 + x*A(x)",
      "G.f. A(x) = 1/(1-x). G.f. A(x) satisfies A(x) = 1 + x*A(x)",
    ],
  },
  {
    name: "a continued fraction that is called one",
    pattern: /[;,]? ?\(continued fraction[^()=]*\)|(?<=[).]) continued fraction(?=\.?$)/,
    replacement: "",
    example: ["G.f.: 1/Q(0); (continued fraction, 1-step).", "G.f.: 1/Q(0)."],
  },
  {
    name: "a Dirichlet series",
    pattern: /^Dirichlet series(?= ?[:=])/,
    replacement: "Dirichlet g.f.",
    example: ["Dirichlet series: zeta(s)", "Dirichlet g.f.: zeta(s)"],
  },
  {
    name: "the order of a table's terms",
    pattern: /,? read by (?:rows|(?:ascending |descending |upward |downward )?anti-?diagonals)\b/g,
    replacement: "",
    example: ["Triangle read by rows: T(n,k) = n", "Triangle: T(n,k) = n"],
  },
  {
    name: "is given by",
    pattern: /\bis given by\b/g,
    replacement: "is",
    example: ["G.f. is given by 1/(1-x)", "G.f. is 1/(1-x)"],
  },
  {
    name: "the subject of a multiplicative rule",
    pattern: /^(?:a\(n\) is|(?:this|the) sequence is) (?=(?:\w+ )?(?:multiplicative|additive))/i,
    replacement: "",
    example: ["a(n) is multiplicative with a(p^e) = p", "multiplicative with a(p^e) = p"],
  },
  {
    name: "a multiplicative function",
    pattern: /\b(multiplicative|additive)(?: sequence| function)?(?: defined by|:)/gi,
    replacement: "$1 with",
    example: ["Multiplicative function defined by a(p^e) = p", "Multiplicative with a(p^e) = p"],
  },
  {
    name: "a generating function named first",
    pattern: /^(?:let|if) ([A-Za-z]\([xzq]\)) (?:be|is|denote) (?:the )?((?:[eo]\.)?g\.f\.),? then/i,
    replacement: "$2 $1 satisfies",
    example: ["Let A(x) be the g.f., then A(x) = 1 + x*A(x)", "g.f. A(x) satisfies A(x) = 1 + x*A(x)"],
  },
  {
    name: "a second series named first",
    pattern:
      /^given ((?:[eo]\.)?g\.f\. [A-Z]\([xq]\)),? (?:then )?([A-Z]\([xq]\) ?:?= .{1,60}?) satisfies (.*?)(?:,? where|(?=\.$))/i,
    replacement: "$1 satisfies $3, where $2;",
    example: [
      "Given g.f. A(x), then B(x) = x*A(x) satisfies 0 = f(B(x)) where f(u) = u",
      "g.f. A(x) satisfies 0 = f(B(x)), where B(x) = x*A(x); f(u) = u",
    ],
  },
];

/** Old and informal spellings, put into the formula language. Each keeps the meaning. */

const RESPELLINGS: readonly [RegExp, string][] = [
  [/\s+/g, " "],
  // Headings
  [
    /\b(?:the|its) (?=(?:[eo]\. ?)?g\. ?f\.|(?:ordinary |exponential )?generating function|Dirichlet g)/gi,
    "",
  ],
  [/\b(?:conjectur(?:ed|al)|empirical(?:ly)?),? (?=(?:[eo]\.)?g\.f\.|a\()/gi, ""],
  [/(g\.f\.?:?,?) ?\((?:conjectured?|empirical)\)/gi, "$1"],
  [
    /(g\.f\.?:?)(.{0,8}?) (?:also )?satisfies(?: the)?(?: functional| differential| algebraic)?(?: equation| relation| identity)?\b/gi,
    "$1$2 satisfies",
  ],
  [/\bis given by\b/g, "is"],
  [/^(?:a\(n\) is|(?:this|the) sequence is) (?=(?:\w+ )?(?:multiplicative|additive))/i, ""],
  [/\b(multiplicative|additive)(?: sequence| function)?(?: defined by|:)/gi, "$1 with"],
  // Conditions
  [/\b(?:if and only if)\b/g, "iff"],
  [/\bis congruent to\b/g, "=="],
  [/\bfor (?:an?|each|every) (?=(?:odd )?prime\b)/g, "for "],
  [/\b(?:valid|true|holds) for\b/g, "for"],
  [
    /\b(?:with )?(?:the )?(?:initial (?:values?|conditions?|terms?)|starting (?:with|values?)):?(?= a\()/g,
    "with",
  ],
  [/\bthereafter\b,?/gi, ""],
  [/\bfor (?:all )?n\.?$/, ""],
  [/\b([a-z]) (?:is )?(?:an? )?(?:positive integer)\b/g, "$1 > 0"],
  [/\b([a-z]) (?:is )?(?:an? )?(?:non-?negative integer)\b/g, "$1 >= 0"],
  [/\\in\b/g, " in "],
  // Sums and integrals
  [/\b(Sum|Product|Prod)_? (?=[{(])/gi, "$1_"],
  [/\b([a-z]) ?= ?([-\w+]{1,8}) ?, ?\.{2,3} ?,? ?(?=[\w(])/g, "$1=$2.."],
  [/\bSeries_Reversion\b/gi, "reversion"],
  [/\b(binomial|C)_\{?([a-z\d]+),([a-z\d]+)\}/g, "$1($2,$3)"],
];

export const respelled = (text: string): string =>
  RESPELLINGS.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text).trim();

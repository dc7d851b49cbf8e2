/** Old and informal spellings, put into the formula language. */

/** These keep the meaning. */
const EXACT: readonly [RegExp, string][] = [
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
  [
    /^(?:let|if) ([A-Za-z]\([xzq]\)) (?:be|is|denote) (?:the )?((?:[eo]\.)?g\.f\.),? then/i,
    "$2 $1 satisfies",
  ],
  [
    /^given ((?:[eo]\.)?g\.f\. [A-Z]\([xq]\)),? then ([A-Z]\([xq]\) ?:?= .{1,60}?) satisfies (.*?),? where/i,
    "$1 satisfies $3, where $2,",
  ],
  // Conditions
  [/\bor (?:if|for)\b(?= [a-z] ?[<>=])/g, "or"],
  [/\b(?:unless|except(?: for| at| when)?) ([a-z]) ?= ?(-?\d+)(?=\.?$)/g, "for $1 != $2"],
  [/\b([a-z]) is (\d+ \(?mod)/g, "$1 == $2"],
  [/\b(?:if and only if)\b/g, "iff"],
  [/\bis congruent to\b/g, "=="],
  [/\bfor (?:an?|each|every) (?=(?:odd )?prime\b)/g, "for "],
  [/\b(?:valid|true|holds) for\b/g, "for"],
  [
    /\b(?:with )?(?:the )?(?:initial (?:values?|conditions?|terms?)|starting (?:with|values?)):?(?= a\()/g,
    "with",
  ],
  [/\bthereafter\b,?/gi, ""],
  [/\bfor (?:all |any |every )?[a-z](?:(?:,| and) [a-z])*\.?$/, ""],
  [/\b([a-z]) (?:is )?(?:an? )?(?:positive integer)\b/g, "$1 > 0"],
  [/\b([a-z]) (?:is )?(?:an? )?(?:non-?negative integer)\b/g, "$1 >= 0"],
  [/\\in\b/g, " in "],
  // Sums and integrals
  [/\b(Sum|Product|Prod)_? (?=[{(])/gi, "$1_"],
  [/\b([a-z]) ?= ?([-\w+]{1,8}) ?, ?\.{2,3} ?,? ?(?=[\w(])/g, "$1=$2.."],
  [/, ?\{([a-z]), ?([^{},]+), ?([^{},]+)\} ?(?=\])/g, ", $1=$2..$3"],
  [/(\b(?:Sum|Product|Prod)_?\{[^{},]*\}),/gi, "$1"],
  // Functions
  [/\b(?:hyper(?:geom(?:etric)?)?_?)?\d_?F_?\d ?\((?=\[)/gi, "hypergeom("],
  [/\b(?:hyper(?:geom(?:etric)?)?_?)?\d_?F_?\d ?\(([^;[\]]*);([^;]*);/gi, "hypergeom([$1], [$2],"],
  [/\b(?:hyper(?:geom(?:etric)?)?_?)?2F1 ?\(([^,;[]*,[^,;]*),([^,;]*),/gi, "hypergeom([$1], [$2],"],
  [/\bBessel_([IJ])/g, "Bessel$1"],
  [/\bm[öo]e?bius\(/gi, "mu("],
  [/\b(?:evalf|simplify|expand)\(/g, "("],
  [/\b([A-Z])\^(\d)\(([xzq](?:\^\d)?)\)/g, "$1($3)^$2"],
  [/(?<=[\w)]) ?% ?(?=[\w(])/g, " mod "],
  [/\blog\[(\d+)\]/g, "log_$1"],
  // Statements and ranges with nothing between them
  [/ (?=(?:a|A\d{6})\([^()]*\) ?=)(?<==.*[\d)] )/g, "; "],
  [/ (?=[a-z] ?>=? ?\d)(?<==.*[\d)] )/g, ", "],
  [/\bSeries_Reversion\b/gi, "reversion"],
  [/\b(binomial|C)_\{?([a-z\d]+),([a-z\d]+)\}/g, "$1($2,$3)"],
];

/** These keep the likeliest meaning, which can confirm a line but not refute it. */
const LOOSE: readonly [RegExp, string][] = [
  [/\blog\((\d+)\)\(/g, "log_$1("],
  [/^(?:a\(n\) = )?(?:coefficients in )?(?:series )?expansion(?: of|:) ((?:[eo]\.)?g\.f\.:? )(.*)/i, "$1$2"],
  [
    /^(?:coefficients in )?(?:series )?expansion(?: of|:) (.*?)(?: in powers of [xq](?![\w^])|$)/i,
    "G.f.: $1",
  ],
  [/^L\.g\.f\.:?(?=.*=)/i, ""],
  [/^L\.g\.f\.:? ?([^=]*?)\.?$/i, "G.f.: x*diff($1, x)"],
  [
    /\ba\(n\) (?:=|is) (?:the )?coefficient of ([xzq]\^(?:\w|\([^()]*\))) in (?:the )?(?:expansion of )?/g,
    "a(n) = [$1] ",
  ],
  [/(?:=|is) (?:the )?(numerator|denominator|floor|ceiling) of ([^,;]*?)(?=\.?$)/g, "= $1($2)"],
  [/(?:=|is) (?:the )?(?:nearest integer|integer nearest) to ([^,;]*?)(?=\.?$)/g, "= round($1)"],
];

const applying = (rules: typeof EXACT, text: string) =>
  rules.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text).trim();

export function respelled(line: string): { text: string; isLoose: boolean } {
  const exact = applying(EXACT, line);
  const text = applying(LOOSE, exact);
  return { text, isLoose: text !== exact };
}

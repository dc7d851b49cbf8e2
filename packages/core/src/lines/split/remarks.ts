/** What the words around a formula may do to it. Words in its own sentence that are of no known kind leave it undecided. */
import { isCitation } from "../words/prose.ts";

/**
 * - `none`: the formula means what it says;
 * - `failure`: the words may explain why it fails, but take nothing from a pass;
 * - `verdict`: the line may not claim the formula at all.
 */
export type Bearing = "none" | "failure" | "verdict";

/** In the formula's sentence, or in a sentence of its own. */
export type Side = "before" | "after" | "apart";

export interface Remark {
  readonly text: string;
  readonly side: Side;
  readonly bearing: Bearing;
  /** It says where the formula is claimed. */
  readonly isCondition: boolean;
}

interface RemarkKind {
  readonly name: string;
  readonly sides: readonly Side[];
  readonly pattern: RegExp;
  /** One of `none` becomes `failure` if the remark has a qualifier. */
  readonly bearing: Bearing;
  readonly isCondition?: true;
  readonly example: string;
}

const QUALIFIER =
  /\b(?:if|iff|for(?! (?:a |the )?(?:proof|details|example|instance|A\d))|when|whenever|unless|except|only|provided|assum\w+|offset(?! corrected)|index\w*|otherwise|else|apart|without|omit\w*|ignor\w+|drop\w*|shift\w*|sign(?:ed|s)?|unsigned|absolute|prepend\w*|prefa\w+|leading|start\w*|begin\w*|initial|zeros|aerat\w+|let|suppose|defin\w+|denot\w+|here|where|with|but|not|such that|version|even|odd|numerators?|denominators?|(?<!continued )fractions?|rationals?|square array|round\w*|nearest|truncat\w+|multiply|divide|approx\w*|asympt\w*)\b|[<>]|\b[a-z] ?= ?-?\d/i;

/** The first that matches applies. */
export const REMARK_KINDS: readonly RemarkKind[] = [
  {
    name: "a denial",
    sides: ["before", "after", "apart"],
    pattern:
      /\b(?:false|wrong|incorrect|erroneous|untrue|invalid|(?:not|n't|never|no longer) (?:\w+ )?(?:true|correct|valid|right|holds?|the case|work)|fail(?:s|ed)?|breaks down|counter-?examples?|disprove[dn]|refuted|exceptions?)\b/i,
    bearing: "verdict",
    example: "It is not true that",
  },
  {
    name: "words on the formula's form",
    sides: ["before", "after"],
    pattern:
      /^[\s,;([]*not (?:very )?(?:reduced|simplified|in lowest terms|efficient|practical|fast)[\s.,:)\]]*$/i,
    bearing: "failure",
    example: ", not reduced",
  },
  {
    name: "a condition that comes first",
    sides: ["before"],
    pattern:
      /(?:^|;)[\s.,:([]*(?:and |but |or )?(?:if|iff|for|when|whenever|unless|except|only|provided|assum\w+|otherwise|else|suppose)\b[^;]*$/i,
    bearing: "verdict",
    isCondition: true,
    example: "If n is a lucky number,",
  },
  {
    name: "another case",
    sides: ["after"],
    pattern: /^(?:;|,? and) (?:and )?(?:for|if|when)\b.*\w\([^()]*\) ?(?:=|is)/i,
    bearing: "failure",
    example: "; for n > 1, a(n) = the next prime",
  },
  {
    name: "a condition that follows",
    sides: ["after"],
    pattern:
      /^,? ?(?:-?\d+(?:,| or)|or \d)|^[\s.,;:([]*(?:and |but |or )?(?:if|iff|for(?! example)|when|whenever|unless|except|only|provided|assuming|otherwise|else|suppose|such that|as long as)\b/i,
    bearing: "verdict",
    isCondition: true,
    example: " if n is a lucky number",
  },
  {
    name: "a condition on the index",
    sides: ["after"],
    pattern: /^,? ?(?:where|with) n (?!=|is (?:the index|an? (?:positive |nonnegative )?integer)\b)/,
    bearing: "verdict",
    isCondition: true,
    example: ", where n is lucky",
  },
  {
    name: "a condition in a sentence of its own",
    sides: ["apart"],
    pattern: /^(?:(?:this|it) (?:is |holds )?(?:valid |true )?)?(?:only|except|unless|provided)\b/i,
    bearing: "verdict",
    isCondition: true,
    example: "Except when n is lucky.",
  },
  {
    name: "a hedge that comes first",
    sides: ["before"],
    pattern:
      /\b(?:not|no|never|nor|neither|whether|unlikely|doubt\w*|almost|infinitely|finitely|often|sometimes|usually|mostly|rarely|approximately|roughly|eventually|ultimately|on average|would|were|there (?:is|are|exists?)|solutions?|solve)\b[^;]*$|n't\b/i,
    bearing: "verdict",
    example: "Almost always,",
  },
  {
    name: "a hedge that follows, or more arithmetic in words",
    sides: ["after"],
    pattern:
      /^[\s,;:([]*(?:(?:and|or|with|which|this|it|is|holds|true|then) )*(?:but|though|although|however|not|never|almost|infinitely|finitely|often|sometimes|usually|mostly|rarely|approximately|roughly|nearly|eventually|ultimately|on average|probability|so(?=\W*$)|at (?:least|most)|up to(?! signs?)|apart|(?:a )?few|plus|minus|times|mod|modulo|multiplied|divided|rounded|reduced|reversed|squared|raised|increased|decreased|written|expressed|(?:read )?in (?:base|binary)|concatenated)\b/i,
    bearing: "verdict",
    example: ", divided by the index",
  },
  {
    name: "a lead-in",
    sides: ["before"],
    pattern:
      /(?:[,;:]|\b(?:and|also|then|so|thus|hence|therefore|have|recurrence|satisfies|formula|(?:given|defined|generated) by|(?:proved?[ns]?|show(?:s|ed|n)?|found|finds?|impl(?:y|ies)|follows|known?|notes?d?|appears|seems|conjectur\w+|suggests?|see|observed?s?|means|so|property)(?: [^,;]*)? that)|i\.e\.)\s*$/i,
    bearing: "none",
    example: "Pillai proved that",
  },
  {
    name: "another side of the equation, or another statement",
    sides: ["after"],
    pattern:
      /^\s*[=~;:.]|^(?:,|,? and|,? or) (?:also )?(?:[A-Za-z]\w*\([^()]*\)|[A-Za-z]\w?|(?:[EO]\.)?g\.f\.) ?(?::?=|:|is\b)/i,
    bearing: "none",
    example: " = the number of divisors of n",
  },
  {
    name: "an explanation",
    sides: ["after"],
    pattern: /^,? ?(?:where|with|and)\b|^,? ?\(?(?:[A-Za-z]\w?|\[\w?\]) ?=/,
    bearing: "failure",
    example: ", where h is the class number",
  },
  {
    name: "words about another entry",
    sides: ["after"],
    pattern: /^ (?:is|are) [^;]*\b(?:for|of|in) A\d{6}\W*$/,
    bearing: "failure",
    example: " is the formula for A000578",
  },
  {
    name: "a description",
    sides: ["after"],
    pattern:
      /^(?:,? (?:is|are)|,) (?:the|an?|its|[A-Z]\w+'s|case|[eo]?\.?g\.f\.|(?:completely )?multiplicative)(?!\w)|^,? (?:i\.e\.|e\.g\.|according to|(?:is )?implicit in|ordered increasingly|that is|which|since|because|so|thus|hence|see|cf|also|as|from|by|using|for example|read by|up to sign|etc|given by|due to|equivalent(?:ly| to)|leading to|comprising|giving|equality|in particular|a special case|compare)(?!\w)|^, (?:[A-Z]\w{2}|(?:partial|row) sums|\w+ (?:transform|convolution)|convolution)|^ ?- (?:[A-Z_(]|[a-z]+ (?:by|from)\b|corrected)/,
    bearing: "none",
    example: ", the binomial transform of the odd numbers",
  },
  {
    name: "words in brackets",
    sides: ["after"],
    pattern: /^,? ?[([][\s*]*(?:[A-Za-z_][A-Za-z.']|[A-Z]\d{6}|[aA] [a-z]{2}|=|\d{4}\b)/,
    bearing: "none",
    example: " (Pythagorean triple)",
  },
  { name: "another sentence", sides: ["apart"], pattern: /^/, bearing: "none", example: "This is Euler's." },
];

export const kindOf = (text: string, side: Side): RemarkKind | undefined =>
  REMARK_KINDS.find(({ sides, pattern }) => sides.includes(side) && pattern.test(text));

/** Nothing for mere punctuation, a source or a credit. */
export function remarkOf(text: string, side: Side): Remark | undefined {
  if (!/\w/.test(text)) return undefined;
  const kind = kindOf(text, side);
  const isQualified = QUALIFIER.test(text);
  if (kind?.bearing !== "verdict" && !isQualified && isCitation(text)) return undefined;
  const bearing = kind?.bearing ?? "verdict";
  return {
    text,
    side,
    bearing: bearing === "none" && isQualified ? "failure" : bearing,
    isCondition: kind?.isCondition ?? false,
  };
}

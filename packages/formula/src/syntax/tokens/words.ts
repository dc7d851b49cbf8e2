import { standardFunctionNamed } from "../../functions/registry.ts";
import type { BigOp, Property } from "../../tree/ast.ts";

/** The words that the grammar gives a meaning. */

export const BIG_OPERATORS: ReadonlyMap<string, BigOp> = new Map([
  ["sum", "sum"],
  ["add", "sum"],
  ["product", "product"],
  ["prod", "product"],
  ["mul", "product"],
  ["max", "max"],
  ["min", "min"],
]);

export const PROPERTIES: ReadonlyMap<string, Property> = new Map([
  ["integer", "integer"],
  ["integers", "integer"],
  ["real", "real"],
  ["reals", "real"],
  ["even", "even"],
  ["odd", "odd"],
  ["prime", "prime"],
  ["primes", "prime"],
  ["composite", "composite"],
  ["square", "square"],
  ["squarefree", "squarefree"],
]);

export const BITWISE: ReadonlyMap<string, string> = new Map([
  ["XOR", "bitxor"],
  ["AND", "bitand"],
  ["OR", "bitor"],
]);

export const RELATION_SIGNS: ReadonlySet<string> = new Set(["=", "!=", "<", "<=", ">", ">=", "==", "≡", "≢"]);

/** Brackets with one of these directly inside hold a condition. */
export const CONDITION_WORDS: ReadonlySet<string> = new Set([
  ...RELATION_SIGNS,
  ..."and or is in divides odd even".split(" "),
]);

/** The commonest ends of a product, which need no further look. */
export const ENDS_PRODUCT: ReadonlySet<string> = new Set(["", ..."+ - ) ] } , . .. = < <= > >=".split(" ")]);

export const DOTS = ["...", ".."];

export const COMMA: ReadonlySet<string> = new Set([","]);

export const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
  ["\\{", "\\}"],
]);

const KEYWORDS = new Set(
  `for if when whenever where with and or not then else otherwise is are in to of mod modulo divides does
   all any every each iff implies satisfies choose xor unless except provided such that elif fi`.split(/\s+/),
);

/** Such a word ends an expression; it is never a variable. */
export const isKeyword = (word: string): boolean => KEYWORDS.has(word.toLowerCase()) || PROPERTIES.has(word);

export const GREEK: ReadonlyMap<string, string> = new Map(
  `α:alpha β:beta γ:gamma δ:delta ε:epsilon ζ:zeta η:eta θ:theta κ:kappa λ:lambda μ:mu ν:nu ξ:xi π:pi ρ:rho
   σ:sigma τ:tau φ:phi χ:chi ψ:psi ω:omega Γ:Gamma Δ:Delta Λ:Lambda Φ:Phi Ψ:Psi Ω:Omega`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);

export const GREEK_NAMES: ReadonlySet<string> = new Set(GREEK.values());

const WORDS_IN_PLACES =
  /^(?:Pi|oo|inf|infty|infinity|positive|negative|non(?:negative|zero|prime|square)?|perfect|only|natural|numbers?|arbitrary|coprime|Integral|d[xyztq]|divide|divisible|divisor|multiple|power|by|an|equals)$/i;

/** Can this word stand in a formula without arguments? Any other is prose. */
export const isReservedWord = (word: string): boolean =>
  isKeyword(word) ||
  WORDS_IN_PLACES.test(word) ||
  GREEK_NAMES.has(word) ||
  BITWISE.has(word) ||
  BIG_OPERATORS.has(word.toLowerCase()) ||
  standardFunctionNamed(word).some((record) => record.bracketless);

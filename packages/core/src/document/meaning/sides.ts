/** Parses the sides of a chain one by one, so that a side that cannot be read costs only itself. */
import { attempt } from "@seqcheck/exact";
import { calls, descendants, type Expr, type ParseOptions, parseExpr, unknownsOf } from "@seqcheck/formula";
import { type Clause, type Side, withSymbolsNamed } from "../prose/index.ts";
import { BROKEN_PATTERN, withoutDots } from "../verdict/index.ts";
import type { Unread } from "./finding.ts";
import { GREEK_NAMES } from "./glossary.ts";

export interface ParsedSide {
  readonly side: Side;
  readonly expr?: Expr;
  readonly unread?: Unread;
  /** Where its dots follow no pattern: the terms that are written. */
  readonly written?: Expr;
}

export interface Chain {
  readonly sides: readonly ParsedSide[];
  readonly modulus: string;
  readonly parsing: ParseOptions;
}

const MODULUS =
  /\\pmod(?![a-z])[\s\S]*$|(?:\\left)?\(\s*\\(?:b?mod|(?:text\w*|mathrm|operatorname)\{\s*mod)[\s\S]*$/;
const BARE_MODULUS = /\\b?mod(?![a-z])[^()]*$/;

const MEMBER =
  /(?<![A-Za-z\\])([A-Za-z])_(?:[a-z]|\{[^{}]*[a-z][^{}]*\})\s*(?:\\left)?\(\s*(?:[a-z]|\d+)\s*(?:\\right)?\)/g;

/** Each `H_n(x)` of a text, with its letter. */
export const membersIn = (text: string): RegExpExecArray[] => [...text.matchAll(MEMBER)];

/** Notation that the parser would take for something else. */
const FOREIGN: readonly [RegExp, string][] = [
  [
    /(?<![A-Za-z\\]|\\mathrm\{)(?:[a-z]?D|\\Delta|\\nabla)(?:\^|\)|\s*(?:\\(?!left\()|[a-z])|_[xzt])/,
    "an operator",
  ],
  [/\\(?:pm|mp)(?![a-z])/, "a choice of signs"],
  [/\d\)_\{?(?:\d+|[A-Z])\}?\s*$|^\d+_/, "digits in another base"],
];

function parseSide(side: Side, parsing: ParseOptions): ParsedSide {
  const foreign = FOREIGN.find(([pattern]) => pattern.test(side.text));
  if (foreign) return { side, unread: { reason: `not read: it has ${foreign[1]}` } };
  return attempt(
    () => {
      const expr = parseExpr(withSymbolsNamed(side.text), parsing);
      const word = unknownsOf(expr).find((name) => /^[A-Za-z]{2,}$/.test(name) && !GREEK_NAMES.has(name));
      // In `H_n(x)` the bracket is no factor, though H may be a sequence too.
      const family = membersIn(side.text).find(
        ([, name]) => !calls(expr).some((term) => term.name === name && term.args.length > 1),
      );
      if (family) return { side, unread: { reason: `unknown function: ${family[0]}` } };
      return word ? { side, unread: { reason: `unknown symbol: ${word}` } } : { side, expr };
    },
    ({ message }) => {
      const written =
        message === BROKEN_PATTERN && withoutDots(side.text) !== side.text
          ? parseSide({ ...side, text: withoutDots(side.text) }, parsing).expr
          : undefined;
      return { side, unread: { reason: `not read: ${message}` }, written };
    },
  );
}

export function chainOf({ sides, relations }: Clause, outer: ParseOptions): Chain {
  const last = sides.at(-1) as Side;
  const isCongruence = relations.some(({ text }) => /equiv|≡/.test(text));
  const modulus =
    (MODULUS.exec(last.text) ?? (isCongruence ? BARE_MODULUS.exec(last.text) : undefined))?.[0] ?? "";
  const bare = sides.with(-1, {
    ...last,
    text: last.text.slice(0, last.text.length - modulus.length).trim(),
  });
  const first = bare.map((side) => parseSide(side, outer));
  // A letter that stands alone on one side is no function on another: `n(k+1)` is a product.
  const variables = [...new Set(first.flatMap(({ expr }) => (expr ? unknownsOf(expr) : [])))];
  const parsing = { ...outer, variables };
  const mayDiffer = ({ expr }: ParsedSide) =>
    !expr ||
    descendants(expr).some(
      (node) =>
        (node.kind === "call" && variables.includes(node.name)) ||
        (node.kind === "big" && variables.includes(node.variable)),
    );
  return {
    sides: first.map((one) => (mayDiffer(one) ? parseSide(one.side, parsing) : one)),
    modulus,
    parsing,
  };
}

/** Puts a claim together with what is given. */
import { InputError } from "@seqcheck/exact";
import {
  build,
  type Condition,
  type Formula,
  fingerprint,
  inline,
  type Node,
  type ParseOptions,
  type Proposition,
  parseFormula,
  unknownsOf,
} from "@seqcheck/formula";
import { withSymbolsNamed } from "../prose/index.ts";

const { allOf, conjuncts, integer, proposition, relate, variable } = build;

export interface Given {
  readonly ranges: readonly Condition[];
  /** Equations that give a letter a value, such as `n = 2^k - 1`. Of two for one letter, the later wins. */
  readonly settings: readonly Proposition[];
  /** Equations such as `b_i = floor(n/2^i) mod 2`, which are always written out. */
  readonly notation?: readonly Proposition[];
  /** What ranges with two readings may mean instead: `n >= 1` for `n \in \mathbb{N}`. */
  readonly rivalRanges?: readonly Condition[];
}

export const NOTHING_GIVEN: Given = { ranges: [], settings: [] };

export const together = (...all: readonly Given[]): Given => ({
  ranges: all.flatMap(({ ranges }) => ranges),
  settings: all.flatMap(({ settings }) => settings),
  notation: all.flatMap(({ notation = [] }) => notation),
  rivalRanges: all.flatMap(({ rivalRanges = [] }) => rivalRanges),
});

export const hasPrime = ({ ranges }: Given): boolean =>
  ranges.flatMap(conjuncts).some((range) => range.kind === "property" && range.property === "prime");

/** The checker takes a Latin letter for a variable, and any other name only if it is bounded. */
const isLatin = (name: string) => /^[A-Za-df-z]\d?$/.test(name);

/** For a claim about i alone, `1 <= i <= n` says only that `1 <= i`. */
function trimmed(range: Condition, names: readonly string[]): Condition[] {
  const isKnown = (node: Node) => unknownsOf(node).every((name) => names.includes(name));
  if (!unknownsOf(range).some((name) => names.includes(name))) return [];
  if (range.kind !== "chain" || range.relations.some((relation) => !/[<>]/.test(relation)))
    return isKnown(range) ? [range] : [];
  const kept = range.operands.flatMap((operand, i) => (isKnown(operand) ? [{ operand, i }] : []));
  if (kept.length === range.operands.length) return [range];
  return kept.slice(1).flatMap(({ operand, i }, j) => {
    const { operand: previous, i: start } = kept[j] as (typeof kept)[number];
    const between = range.relations.slice(start, i);
    const [strictest] = between.toSorted((a, b) => a.length - b.length);
    const isOneWay = strictest && between.every((relation) => relation[0] === strictest[0]);
    return isOneWay ? relate(previous, strictest, operand) : [];
  });
}

/** The claim with its settings and notation written out, under those of the ranges that bear on it. */
export function statementOf({ claim, domain }: Proposition, given: Given): Proposition {
  const abbreviations = [...(given.notation ?? []), ...given.settings];
  const full = inline(claim, abbreviations);
  const names = unknownsOf(full);
  const ranges = [...conjuncts(domain), ...given.ranges.flatMap(conjuncts)].flatMap((range) =>
    trimmed(inline(range, abbreviations), names),
  );
  const isBounded = (name: string) =>
    ranges.some(
      (range) =>
        range.kind === "chain" &&
        range.operands.some((side) => fingerprint(side) === fingerprint(variable(name))),
    );
  const bounds = names
    .filter((name) => !isLatin(name) && !isBounded(name))
    .map((name) => relate(variable(name), ">=", integer(0n)));
  const distinct = new Map([...ranges, ...bounds].map((range) => [fingerprint(range), range]));
  return proposition(full, allOf([...distinct.values()]));
}

/** Throws an `InputError` unless the text is one proposition. */
export function parseClaim(text: string, options: ParseOptions): Proposition {
  const { statements, where } = parseFormula(withSymbolsNamed(text), options);
  const [only] = statements;
  if (only?.kind !== "proposition" || statements.length > 1) throw new InputError("expected one statement");
  return inline(only, where);
}

export const formulaOf = (text: string, options: ParseOptions, given: Given): Formula => ({
  statements: [statementOf(parseClaim(text, options), given)],
  where: [],
});

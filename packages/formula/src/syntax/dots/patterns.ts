import { abs, gcd, root } from "@seqcheck/exact";
import type { Expr } from "../../tree/ast.ts";
import { binary, integer, negate, variable } from "../../tree/build.ts";
import { SERIES_LETTERS } from "../../tree/letters.ts";
import { Linear } from "../../tree/linear.ts";
import { looksWhole } from "../../tree/strict.ts";
import { descendants, freeVariables } from "../../tree/walk.ts";
import { filled, type Hole, isLinear, matches } from "./holes.ts";

/** Proposes general terms for a sum or product with dots; `dots.ts` keeps those that give the written terms. */

export interface Pattern {
  termAt(index: Linear): Expr;
  /** The index of the last term before the dots. */
  readonly anchor: Linear;
  /** The index of the term after the dots. */
  readonly end?: Linear;
}

/** No one leaves a reader to spot a longer step. */
const MAX_STEP = 100n;

/** Holes that change by `steps` from term to term. If one counts upwards in integers, it is the index. */
function progression(
  template: Expr,
  holes: readonly Hole[],
  steps: readonly bigint[],
  before: number,
): Pattern {
  const counter = holes.find((hole, i) => steps[i] === 1n && hole.every(looksWhole));
  const anchor = Linear.of(counter ? counter[1] : BigInt(before));
  const termAt = (index: Linear) => {
    const fill = ([later, earlier]: Hole, i: number) =>
      [later, Linear.of(earlier).plus(index.minus(anchor), steps[i]).toExpr()] as const;
    return filled(template, new Map(holes.map(fill)));
  };
  return { anchor, termAt };
}

const changeOf = ([later, earlier]: Hole) => Linear.of(later).minus(Linear.of(earlier));

const grows = (count: Linear) => (count.isConstant ? count.constant > 0n : count.terms.some(([c]) => c > 0n));

/** The numbers of steps in which a hole can make its change, the most first. */
function countsOf(change: Linear): Linear[] {
  const content = change.coefficients.reduce((x, y) => gcd(x, y), 0n);
  const counts: Linear[] = [];
  for (let step = 1n; step <= content && step <= MAX_STEP; step++)
    counts.push(...[step, -step].flatMap((signed) => change.over(signed) ?? []));
  const isNumber = (count: Linear) =>
    ![...freeVariables(count.toExpr())].some(
      (name) => SERIES_LETTERS.has(name) && name !== "t" && name !== "q",
    );
  return counts.filter((count) => grows(count) && isNumber(count));
}

/** From `head`, which has `before` terms before it, to `last`. With no term before it, the step is the least. */
export function patternsBetween(head: Expr, last: Expr, before: number): Pattern[] {
  return matches(last, head).flatMap((holes) => {
    const changes = holes.map(changeOf);
    if (!changes[0] || (before === 0 && holes[0]?.[0] === last && !isLinear(last))) return [];
    const found = countsOf(changes[0]).flatMap((count) => {
      const steps = changes.map((change) => change.ratioTo(count));
      if (!steps.every((step) => step !== undefined)) return [];
      const pattern = progression(last, holes, steps, before);
      return { ...pattern, end: pattern.anchor.plus(count), step: abs(steps[0] as bigint) };
    });
    return before > 0 ? found : found.filter(({ step }) => step === found[0]?.step);
  });
}

/** The most occurrences of a letter of which every subset is tried. */
const MAX_OCCURRENCES = 4;
/** The indices at which the term before the dots is sought. */
const ANCHORS = [1n, 2n, 3n, 0n, 4n, 5n, 6n, 7n, 8n];

/** The largest first. */
function subsets<T>([first, ...rest]: readonly T[]): T[][] {
  if (first === undefined) return [[]];
  const others = subsets(rest);
  return [...others.map((subset) => [first, ...subset]), ...others];
}

/** `last` is the general term, as `2^n` is in `1 + 2 + 4 + ... + 2^n`: some occurrences of a letter are the index. */
export function patternsOfLast(last: Expr, isHead: (term: Expr) => boolean): Pattern[] {
  return [...freeVariables(last)].flatMap((name) => {
    const all = descendants(last).filter(
      (node): node is Expr => node.kind === "variable" && node.name === name,
    );
    if (/^[xyz]$/.test(name)) return [];
    const choices = all.length > MAX_OCCURRENCES ? [all] : subsets(all).slice(0, -1);
    return choices.flatMap((places) => {
      const termAt = (index: Linear) => filled(last, new Map(places.map((place) => [place, index.toExpr()])));
      const anchors = ANCHORS.map((value) => Linear.of(value)).filter((anchor) => isHead(termAt(anchor)));
      return anchors.map((anchor) => ({ termAt, anchor, end: Linear.of(all[0] as Expr) }));
    });
  });
}

/** How a hole goes on: its value so many terms after the later one. */
type Law = (offset: Linear) => Expr;

/** Equal steps; and between numbers, equal ratios as in `2, 4, 8`, or squares or cubes as in `1, 4, 9`. */
function lawsOf(hole: Hole): Law[] {
  const [later, earlier] = hole.map((part) => Linear.of(part)) as [Linear, Linear];
  const step = later.minus(earlier);
  if (!step.isConstant) return [];
  const laws: Law[] = [(offset) => later.plus(offset, step.constant).toExpr()];
  if (!later.isConstant || earlier.constant < 1n || step.constant < 1n) return laws;
  const ratio = later.ratioTo(earlier);
  if (ratio) laws.push((offset) => scaled(later.constant, ratio, offset));
  for (const exponent of [2n, 3n]) {
    const [x, y] = [root(later.constant, exponent), root(earlier.constant, exponent)];
    if (x ** exponent === later.constant && y ** exponent === earlier.constant)
      laws.push((offset) =>
        binary(
          "^",
          Linear.of(x)
            .plus(offset, x - y)
            .toExpr(),
          integer(exponent),
        ),
      );
  }
  return laws;
}

const combinations = <T>([first, ...rest]: readonly (readonly T[])[]): T[][] =>
  first ? combinations(rest).flatMap((others) => first.map((item) => [item, ...others])) : [[]];

/** With more holes than this, two terms are too unlike to show a pattern. */
const MAX_HOLES = 4;
/** So many terms on, a last term that is a number is sought. */
const MAX_UNWRITTEN = 100;

/** The indices at which `last` may stand: where a hole reaches 0, 1, 2 or a letter of `last`; or a few terms on. */
function endsOf(holes: readonly Hole[], anchor: Linear, last: Expr): Linear[] {
  const targets = [
    0n,
    1n,
    2n,
    ...[...freeVariables(last)].filter((name) => !SERIES_LETTERS.has(name)).map(variable),
  ];
  const counts = holes.flatMap((hole) =>
    targets.flatMap(
      (target) =>
        Linear.of(target)
          .minus(Linear.of(hole[0]))
          .over(changeOf(hole).constant || 1n) ?? [],
    ),
  );
  const near =
    freeVariables(last).size > 0
      ? []
      : Array.from({ length: MAX_UNWRITTEN }, (_, i) => Linear.of(BigInt(i + 1)));
  const isNumeric = holes.every(([later]) => later.kind === "integer");
  return [...counts.filter((count) => !count.isConstant && grows(count)), ...(isNumeric ? near : [])].map(
    (count) => anchor.plus(count),
  );
}

/** From two neighbours onwards: without end, or up to a `last` term whose shape hides the pattern, as 1 does in `n^2 + ... + 1`. */
export function patternsBeyond(previous: Expr, head: Expr, before: number, last?: Expr): Pattern[] {
  return matches(head, previous).flatMap((holes) => {
    if (holes.length === 0 || holes.length > MAX_HOLES) return [];
    const counter = holes.find((hole) => changeOf(hole).constant === 1n && hole.every(looksWhole));
    const anchor = Linear.of(counter ? counter[0] : BigInt(before));
    return combinations(holes.map(lawsOf)).flatMap((laws): Pattern[] => {
      const termAt = (index: Linear) =>
        filled(head, new Map(holes.map(([later], i) => [later, (laws[i] as Law)(index.minus(anchor))])));
      return last
        ? endsOf(holes, anchor, last).map((end) => ({ anchor, termAt, end }))
        : [{ anchor, termAt }];
    });
  });
}

/** `value * ratio^offset`, with the powers of `ratio` collected. */
function scaled(value: bigint, ratio: bigint, offset: Linear): Expr {
  if (value % ratio === 0n) return scaled(value / ratio, ratio, offset.plus(Linear.of(1n)));
  const power = binary("^", integer(ratio), offset.toExpr());
  return value === 1n ? power : binary("*", integer(value), power);
}

/** The pattern with each sign that the term before the dots allows: always its own, or alternating. */
export function withSigns(pattern: Pattern, isNegative: boolean): Pattern[] {
  const signed = (sign: (term: Expr, index: Linear) => Expr) => ({
    ...pattern,
    termAt: (index: Linear) => sign(pattern.termAt(index), index),
  });
  const parity = pattern.anchor.plus(Linear.of(isNegative ? 1n : 0n));
  const shift = parity.isConstant ? Linear.of(parity.constant % 2n) : parity;
  const alternating = signed((term, index) =>
    binary("*", binary("^", integer(-1n), index.minus(shift).toExpr()), term),
  );
  return [isNegative ? signed(negate) : pattern, alternating];
}

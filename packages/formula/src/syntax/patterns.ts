import { abs, gcd } from "@seqcheck/exact";
import type { Expr } from "../tree/ast.ts";
import { binary, call, integer, negate } from "../tree/build.ts";
import { looksWhole } from "../tree/strict.ts";
import { descendants, fingerprint, freeVariables, mapChildren } from "../tree/walk.ts";
import { Linear } from "./linear.ts";
import { agree } from "./samples.ts";
import { SERIES_LETTERS } from "./words.ts";

/**
 * Proposes general terms for a sum or product with dots; `dots.ts` keeps those that give the written terms.
 * The method is anti-unification (Plotkin, A note on inductive generalization, 1970): the places where two terms
 * differ are holes, and each hole runs through an arithmetic progression.
 */

export interface Pattern {
  termAt(index: Linear): Expr;
  /** The index of the last term before the dots. */
  readonly anchor: Linear;
  /** The index of the term after the dots. */
  readonly end?: Linear;
}

/** A part of the later term, and what the earlier one has in its place. */
type Hole = readonly [later: Expr, earlier: Expr];

const ONE = integer(1n);
/** Bounds the ways to match two terms, which multiply with their size. */
const MAX_MATCHES = 24;
/** No one leaves a reader to spot a longer step. */
const MAX_STEP = 100n;

const isWhole = (expr: Expr) => Linear.of(expr).terms.every(([, atom]) => atom.kind === "variable");

/** `earlier` in the shape of `later`, as `x` is `x^1` and `1` is `x^0` or `1!`. */
function reshaped(later: Expr, earlier: Expr): Expr[] {
  const isOne = earlier.kind === "integer" && earlier.value === 1n;
  if (later.kind === "call")
    return isOne && /^(?:factorial|sqrt)$/.test(later.name) ? [call(later.name, ONE)] : [];
  if (later.kind !== "binary") return [];
  if (later.op === "^")
    return [binary("^", earlier, ONE), ...(isOne ? [binary("^", later.left, integer(0n))] : [])];
  if (later.op === "*") return [binary("*", ONE, earlier), binary("*", earlier, ONE)];
  return later.op === "/" ? [binary("/", earlier, ONE)] : [];
}

function partsOf(later: Expr, earlier: Expr): Hole[] | undefined {
  if (later.kind === "negate" && earlier.kind === "negate") return [[later.operand, earlier.operand]];
  if (later.kind === "binary" && earlier.kind === "binary" && later.op === earlier.op)
    return [
      [later.left, earlier.left],
      [later.right, earlier.right],
    ];
  const isAlike = later.kind === "call" && earlier.kind === "call" && later.name === earlier.name;
  if (!isAlike || later.args.length !== earlier.args.length) return undefined;
  return later.args.map((arg, i) => [arg, earlier.args[i] as Expr]);
}

/** Each way to make `earlier` of `later` by filling holes, the smallest holes first. */
function matches(later: Expr, earlier: Expr): Hole[][] {
  if (fingerprint(later) === fingerprint(earlier)) return [[]];
  const inside = (shape: Expr): Hole[][] =>
    partsOf(later, shape)?.reduce<Hole[][]>(
      (ways, [x, y]) => {
        const more = ways.length > 0 ? matches(x, y) : [];
        return ways.flatMap((holes) => more.map((rest) => [...holes, ...rest])).slice(0, MAX_MATCHES);
      },
      [[]],
    ) ?? [];
  const here: Hole[][] = isWhole(earlier) ? [[[later, earlier]]] : [];
  const others = partsOf(later, earlier) ? [] : reshaped(later, earlier).flatMap(inside);
  return [...inside(earlier), ...(isWhole(later) ? [...here, ...others] : [...others, ...here])];
}

/** `template` with these very nodes replaced. */
const filled = (template: Expr, values: ReadonlyMap<Expr, Expr>): Expr =>
  values.get(template) ?? mapChildren(template, (child) => filled(child as Expr, values));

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

/** The numbers of steps in which a hole can make its change, the most first. */
function countsOf(change: Linear): Linear[] {
  const content = change.coefficients.reduce((x, y) => gcd(x, y), 0n);
  const counts: Linear[] = [];
  for (let step = 1n; step <= content && step <= MAX_STEP; step++)
    counts.push(...[step, -step].flatMap((signed) => change.over(signed) ?? []));
  const grows = (count: Linear) =>
    count.isConstant ? count.constant > 0n : count.terms.some(([c]) => c > 0n);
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
    if (!changes[0] || (before === 0 && holes[0]?.[0] === last && !isWhole(last))) return [];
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

/** From two neighbours onwards without end. A hole with numbers, as in `2x + 4x^2 + 8x^3`, may be geometric. */
export function patternsBeyond(previous: Expr, head: Expr, before: number): Pattern[] {
  return matches(head, previous).flatMap((found) => {
    const changes = found.map(changeOf);
    if (found.length === 0 || found.length > MAX_OCCURRENCES || !changes.every((change) => change.isConstant))
      return [];
    const ratioOf = ([later, earlier]: Hole) => Linear.of(later).ratioTo(Linear.of(earlier)) ?? 0n;
    const growing = found.filter((hole) => hole[0].kind === "integer" && ratioOf(hole) > 1n);
    return subsets(growing)
      .reverse()
      .map((geometric): Pattern => {
        const rest = found.filter((hole) => !geometric.includes(hole));
        const steps = rest.map((hole) => changeOf(hole).constant);
        const holes = [...rest, ...geometric].map(([later]): Hole => [later, later]);
        const { anchor } = progression(head, holes.slice(0, rest.length), steps, before);
        const termAt = (index: Linear) => {
          const offset = index.minus(anchor);
          const fill = (hole: Hole, i: number) =>
            i < rest.length
              ? Linear.of(hole[0]).plus(offset, steps[i]).toExpr()
              : scaled(Linear.of(hole[0]).constant, ratioOf(geometric[i - rest.length] as Hole), offset);
          return filled(head, new Map(holes.map((hole, i) => [hole[0], fill(hole, i)])));
        };
        return { anchor, termAt };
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

/** `term` without a factor `(-1)^n`. */
export function unsigned(term: Expr): Expr {
  if (term.kind !== "binary") return term;
  if (term.op === "^") return agree(term.left, integer(-1n)) ? ONE : term;
  if (term.op !== "*" && term.op !== "/") return term;
  const left = unsigned(term.left);
  return left === ONE && term.op === "*" ? term.right : { ...term, left };
}

import type { BinaryOp, Expr } from "../../tree/ast.ts";
import { binary, negate, variable } from "../../tree/build.ts";
import { Linear } from "../../tree/linear.ts";
import { fingerprint, freeVariables } from "../../tree/walk.ts";
import type { Cursor } from "../cursor/cursor.ts";
import { remainderOf, tailOfFraction } from "./first-terms.ts";
import { type Pattern, patternsBetween, patternsBeyond, patternsOfLast, withSigns } from "./patterns.ts";
import { agree } from "./samples.ts";
import { unsigned, withSameBases } from "./terms.ts";

/**
 * `1 + 3 + ... + (2n-1)` and `m(m-1)...(m-n+1)` as a sum or product over a range. The heads are the terms before
 * the dots, and the tails those after. A pattern is taken only if it gives back the written terms.
 */

/** An operand with the operator before it; without `expr`, dots. */
export interface Item<Op extends string = string> {
  readonly op: Op;
  readonly expr?: Expr;
}

export interface Operand<Op extends string = string> extends Item<Op> {
  readonly expr: Expr;
}

/** A pattern, and how many of the written terms on each side of the dots it gives. */
interface Fit {
  readonly pattern: Pattern;
  readonly heads: number;
  readonly tails: number;
  /** Its last term is two that were written with no brackets around them. */
  readonly isJoined?: boolean;
}

/** The term that ends the pattern is among so many after the dots. */
const MAX_TAILS = 3;
/** With no last term to check it against, a pattern needs so many; two will do for powers and calls. */
const LEAST_ENDLESS_HEADS = 3;

const showsIndex = (term: Expr) => term.kind === "call" || (term.kind === "binary" && term.op === "^");
const signed = ({ op, expr }: Operand) => (op === "-" ? negate(expr) : expr);
const back = (index: Linear, steps: number) => index.minus(Linear.of(BigInt(steps)));
const shapeOf = (expr: Expr) => fingerprint(expr).replace(/"value":"\d+"/g, "");

/** How many of the last of `terms` the pattern gives, going back from `index`. */
function covered({ termAt }: Pattern, index: Linear, terms: readonly Operand[]): number {
  const count = terms.toReversed().findIndex((term, i) => !agree(termAt(back(index, i)), signed(term)));
  return count < 0 ? terms.length : count;
}

/** A term that the pattern leaves out must be plainly of another kind: `n(n-2)...1` is not n times (n-2)!. */
function isForeign(term: Operand | undefined, next: Operand, pattern: Pattern, index: Linear): boolean {
  if (!term) return true;
  const isSkipped = [0, 1, 2, 3].some((steps) => agree(pattern.termAt(back(index, steps)), term.expr));
  return (
    !isSkipped &&
    shapeOf(term.expr) !== shapeOf(next.expr) &&
    !Linear.of(term.expr).minus(Linear.of(next.expr)).isConstant
  );
}

function fitOf(pattern: Pattern, heads: readonly Operand[], tails: readonly Operand[]): Fit[] {
  const count = covered(pattern, pattern.anchor, heads);
  // Terms that are all equal, as powers of 1 are, fit any pattern.
  const isConstant = () =>
    [1, 2].every((steps) =>
      agree(pattern.termAt(pattern.anchor), pattern.termAt(back(pattern.anchor, -steps))),
    );
  if (count === 0 || (pattern.end && covered(pattern, pattern.end, tails) < tails.length)) return [];
  const isWhole = isForeign(
    heads.at(-count - 1),
    heads.at(-count) as Operand,
    pattern,
    back(pattern.anchor, count),
  );
  return isWhole && !isConstant() ? [{ pattern, heads: count, tails: tails.length }] : [];
}

function fitsWithTails(heads: readonly Operand[], tails: readonly Operand[], isSum: boolean): Fit[] {
  const [head, last] = [heads.at(-1), tails.at(-1)] as [Operand, Operand];
  const ends = [head.expr, isSum ? unsigned(last.expr) : last.expr] as const;
  const between = [ends, withSameBases(...ends)].flatMap((pair) =>
    pair ? patternsBetween(pair[0], pair[1], heads.length - 1) : [],
  );
  const fit = (patterns: readonly Pattern[]) => patterns.flatMap((pattern) => fitOf(pattern, heads, tails));
  const signs = (patterns: Pattern[]) =>
    isSum ? patterns.flatMap((one) => withSigns(one, head.op === "-")) : patterns;
  const fits = fit([...signs(between), ...patternsOfLast(signed(last), (term) => agree(term, signed(head)))]);
  const previous = heads.at(-2);
  if (fits.length > 0 || !previous) return fits;
  return fit(signs(patternsBeyond(previous.expr, head.expr, heads.length - 1, last.expr))).filter(
    (one) => one.heads > 1,
  );
}

/** The fit with the further tails that go on with its pattern, as the 1 of `x^n + ... + x + 1` does. */
function extended(fit: Fit, tails: readonly Operand[]): Fit {
  const [next, end] = [tails[fit.tails], fit.pattern.end && back(fit.pattern.end, -1)];
  if (!next || !end || !agree(fit.pattern.termAt(end), signed(next))) return fit;
  return extended({ ...fit, pattern: { ...fit.pattern, end }, tails: fit.tails + 1 }, tails);
}

/** `1 + 3 + ... + 2n - 1` and `2*4*...*2n` lack the brackets around their last term. */
function joinedTail({ op, expr }: Operand, next: Operand | undefined, isSum: boolean): Operand | undefined {
  const fits = isSum
    ? op === "+" && next?.expr.kind === "integer" && Linear.of(expr).isPlain
    : expr.kind === "integer" && next?.expr.kind === "variable";
  return next && fits ? { op, expr: binary(next.op as BinaryOp, expr, next.expr) } : undefined;
}

/** The best first: those that give the most of what is written. */
function fitsOf(heads: readonly Operand[], tails: readonly Operand[], isSum: boolean): Fit[] {
  const [previous, head] = [heads.at(-2), heads.at(-1)];
  if (!head) return [];
  if (tails.length === 0) {
    const patterns = previous ? patternsBeyond(previous.expr, head.expr, heads.length - 1) : [];
    const least = heads.length === 2 && showsIndex(head.expr) ? 2 : LEAST_ENDLESS_HEADS;
    return (isSum ? patterns.flatMap((pattern) => withSigns(pattern, head.op === "-")) : patterns)
      .flatMap((pattern) => fitOf(pattern, heads, []))
      .filter((fit) => fit.heads >= least);
  }
  const fits = tails.slice(0, MAX_TAILS).flatMap((last, i) => {
    const own = fitsWithTails(heads, tails.slice(0, i + 1), isSum).map((fit) => extended(fit, tails));
    const joined = joinedTail(last, tails[i + 1], isSum);
    if (!joined) return own;
    const longer = fitsWithTails(heads, [...tails.slice(0, i), joined], isSum);
    return [...own, ...longer.map((fit) => ({ ...fit, tails: fit.tails + 1, isJoined: true }))];
  });
  return fits.toSorted((a, b) => b.heads - a.heads || b.tails - a.tails);
}

/** The best fit, or under another reading the next that is as good and gives other terms. */
function chosen(cursor: Cursor, [best, ...others]: readonly Fit[]): Fit | undefined {
  if (!best) return undefined;
  const ahead = ({ pattern }: Fit, steps: number) => pattern.termAt(back(pattern.anchor, -steps));
  const differs = (fit: Fit) =>
    (best.isJoined && !fit.isJoined) || [1, 2].some((steps) => !agree(ahead(fit, steps), ahead(best, steps)));
  const rival = others.find((fit) => fit.heads === best.heads && differs(fit));
  return rival && cursor.prefers("otherPattern") ? rival : best;
}

function rangeOver(cursor: Cursor, { pattern, heads }: Fit, op: "sum" | "product", isEndless: boolean): Expr {
  const index = cursor.unusedLetter();
  const from = back(pattern.anchor, heads - 1).toExpr();
  const to = isEndless ? undefined : pattern.end?.toExpr();
  const body = pattern.termAt(Linear.of(variable(index)));
  const big: Expr = {
    kind: "big",
    op,
    variable: index,
    range: { kind: "interval", from, ...(to && { to }) },
    body,
  };
  cursor.bracketed.add(big);
  return big;
}

/** The k-th term of `a_0 + ... + a_k + ... + a_n` only shows the pattern: no other term has its letter. */
const isGeneral = ({ expr }: Operand, others: readonly Expr[]) =>
  [...freeVariables(expr)].some((name) => others.every((other) => !freeVariables(other).has(name)));

/** The general term is the pattern's, counted from either end, give or take a term. */
function showsPattern(general: Operand, { termAt, end }: Pattern): boolean {
  const indices = [...freeVariables(general.expr)]
    .map((name) => Linear.of(variable(name)))
    .flatMap((k) => (end ? [k, end.minus(k)] : k));
  return indices.some((index) =>
    [0, 1, -1].some((steps) => agree(termAt(back(index, steps)), signed(general))),
  );
}

/**
 * The operands of a sum or product, with each run of terms around dots made one operand. `general` is a term that
 * stood in the middle of the first run.
 */
export function withoutDots<Op extends string>(
  cursor: Cursor,
  written: readonly Item<Op>[],
  plain: Op,
  general?: Operand,
): Operand<Op>[] {
  const at = written.findIndex(({ expr }) => !expr);
  if (at < 0) return written as Operand<Op>[];
  const isSum = plain === "+";
  const isTerm = (item: Item): item is Operand => item.expr !== undefined && (isSum || item.op === plain);
  const start = written.findLastIndex((item, i) => i < at && !isTerm(item)) + 1;
  const stop = written.findIndex((item, i) => i > at && !isTerm(item));
  const heads = (written.slice(start, at) as Operand[]).map(withSignOutside(isSum));
  const tails = written.slice(at + 1, stop < 0 ? undefined : stop) as Operand[];
  const final = written.at(-1)?.expr;
  if (
    tails.length === 1 &&
    stop >= 0 &&
    !written[stop]?.expr &&
    final &&
    isGeneral(tails[0] as Operand, [...heads.map(signed), final])
  )
    return withoutDots(cursor, written.toSpliced(at, 2), plain, tails[0]);
  const isLast = at === written.length - 1;
  const tail = isSum && isLast ? tailOfFraction(cursor) : undefined;
  // In `x + x^2 - ...` the sign shows that the terms do not go on as they began.
  const turns = written[at]?.op === "-" && heads.length > 1 && heads.every(({ op }) => op === plain);
  const fits = (turns ? [] : fitsOf(heads, tails, isSum)).filter(
    ({ pattern }) => !general || showsPattern(general, pattern),
  );
  const fit = tail ? undefined : chosen(cursor, fits);
  const remainder = tail ?? (isSum && isLast ? remainderOf(heads.map(({ expr }) => expr)) : undefined);
  if (remainder && (!fit || cursor.prefers("firstTerms")))
    return [...(written.slice(0, at) as Operand<Op>[]), { op: plain, expr: remainder }];
  if (!fit) cursor.fail("the terms around the dots follow no clear pattern");
  const rest = written.slice(at + 1 + fit.tails);
  const goesOn = rest.length === 1 && !rest[0]?.expr;
  const expr = rangeOver(cursor, fit, isSum ? "sum" : "product", goesOn || tails.length === 0);
  return withoutDots(
    cursor,
    [...written.slice(0, at - fit.heads), { op: plain, expr }, ...(goesOn ? [] : rest)],
    plain,
  );
}

/** The first term of `-1 + 2 - ...` has its sign in it. */
const withSignOutside =
  (isSum: boolean) =>
  (term: Operand): Operand =>
    isSum && term.op === "+" && term.expr.kind === "negate" ? { op: "-", expr: term.expr.operand } : term;

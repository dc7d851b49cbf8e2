/** Adding, shifting and multiplying, as a person would in the text: `(n-1)` shifted by 1 is `n`, not `((n+1)-1)`. */
import { abs } from "@seqcheck/exact";
import { type Change, enclose, insert, remove, replace } from "./change.ts";
import {
  type Group,
  type Item,
  integerOf,
  isInteger,
  isNegative,
  isTimes,
  type Outline,
  type Position,
  type Sum,
  type Term,
} from "./outline.ts";
import type { Span } from "./tokens.ts";

/** The sign of `amount`, spaced as the author spaces those inside brackets, or those outside. */
export function signFor({ text, positions }: Outline, amount: bigint, isInner: boolean): string {
  const model = positions.find(
    ({ term, sum, parent }) => term !== sum.terms[0] && (parent !== undefined) === isInner,
  );
  const isSpaced = model ? text[model.term.from - 1] === " " : !isInner && /[=:] /.test(text);
  const sign = amount < 0n ? "-" : "+";
  return isSpaced ? ` ${sign} ` : sign;
}

const plus = (outline: Outline, amount: bigint, isInner = true) =>
  signFor(outline, amount, isInner) + abs(amount);

/** Takes out a term of a sum that has others. */
export function removeTerm({ terms }: Sum, term: Term): Change {
  const i = terms.indexOf(term);
  const [previous, next] = [terms[i - 1], terms[i + 1] as Term];
  if (previous) return remove({ from: previous.to, to: term.to });
  return replace({ from: term.from, to: next.items[0]?.from ?? next.to }, isNegative(next) ? "-" : "");
}

/** Brackets around one letter are dropped, unless they make it an argument. */
function dropBrackets(parent: Position<Group> | undefined, rest: readonly Term[]): Change[] {
  const [term, more] = rest;
  if (!parent || !term || more || isNegative(term) || term.items.length > 1 || parent.item.sums.length > 1)
    return [];
  const { item, previous, next } = parent;
  const touches = (other: Item | undefined) => other !== undefined && other.type !== "operator";
  return item.open.text !== "(" || touches(previous) || touches(next)
    ? []
    : [remove(item.open), remove(item.close)];
}

/** Adds an integer to a sum, in its constant term if it has one. */
export function addTo(outline: Outline, sum: Sum, amount: bigint): Change[] {
  if (amount === 0n) return [];
  const parent = outline.positions.find((position) => position.sum === sum)?.parent;
  const constant = sum.terms.findLast((term) => integerOf(term) !== undefined);
  if (!constant) return [insert(sum.to, plus(outline, amount, parent !== undefined))];
  const value = (integerOf(constant) as bigint) + amount;
  const rest = sum.terms.filter((term) => term !== constant);
  if (value === 0n && rest.length > 0) return [removeTerm(sum, constant), ...dropBrackets(parent, rest)];
  if (constant === sum.terms[0] || !constant.sign) return [replace(constant, value)];
  const sign = value < 0n === isNegative(constant) ? [] : [replace(constant.sign, value < 0n ? "-" : "+")];
  return [...sign, replace(constant.items[0] as Item, abs(value))];
}

/** Adds an integer to a group's first sum, or to a single token, which then gets brackets. */
export function addToItem(outline: Outline, item: Item, amount: bigint): Change[] {
  if (item.type === "group") return item.sums[0] ? addTo(outline, item.sums[0], amount) : [];
  const script = outline.text[item.from - 1];
  const [open, close] = script === "_" || (script === "^" && outline.isLatex) ? "{}" : "()";
  if (!isInteger(item)) return enclose(item, `${open}`, plus(outline, amount) + close);
  const value = BigInt(item.text) + amount;
  return [replace(item, value < 0n || (value > 9n && open === "{") ? `${open}${value}${close}` : value)];
}

/** The c of a term c*v, where v is the item at this position. */
function slopeAt({ item, term }: Position): bigint | undefined {
  const [first, ...rest] = term.items.filter((other) => !isTimes(other));
  const size =
    rest.length === 0 ? 1n : rest.length === 1 && rest[0] === item && isInteger(first) && BigInt(first.text);
  return size === false ? undefined : isNegative(term) ? -size : size;
}

/** Puts v + amount for the variable v at each of these positions. */
export function shift(outline: Outline, positions: readonly Position[], amount: bigint): Change[] {
  const totals = new Map<Sum, bigint>();
  const changes = positions.flatMap((position) => {
    const slope = slopeAt(position);
    if (slope === undefined) return addToItem(outline, position.item, amount);
    totals.set(position.sum, (totals.get(position.sum) ?? 0n) + slope * amount);
    return [];
  });
  return [...changes, ...[...totals].flatMap(([sum, total]) => addTo(outline, sum, total))];
}

export const bracket = ({ isLatex }: Outline, span: Span, before = "", after = ""): Change[] =>
  isLatex ? enclose(span, `${before}\\left(`, `\\right)${after}`) : enclose(span, `${before}(`, `)${after}`);

/** The term of a sum that has only one. */
const soleTerm = ({ terms }: Sum) => (terms.length === 1 ? terms[0] : undefined);

/** Multiplies a sum by a factor, which is put after any leading number, and in place of a numerator 1. */
export function multiplyBy(outline: Outline, sum: Sum, factor: string): Change[] {
  const times = outline.isLatex ? (/\d$/.test(factor) ? " \\cdot " : " ") : "*";
  const below = /^\d+$/.test(factor) ? denominatorOf(sum) : undefined;
  const [whole, part] = below ? [BigInt(below.text), BigInt(factor)] : [0n, 1n];
  if (below && whole > part && whole % part === 0n) return [replace(below, whole / part)];
  const [first, second, third] = soleTerm(sum)?.items ?? [];
  if (!first) return bracket(outline, sum, factor + times);
  if (/^\\[dt]?frac$/.test(first.text) && second?.type === "group" && second.sums[0])
    return multiplyBy(outline, second.sums[0], factor);
  if (first.text === "1" && (!second || second.text === "/")) return [replace(first, factor)];
  const isAfterNumber = isInteger(first) && isTimes(second) && third && !/^\d/.test(factor);
  return [insert(isAfterNumber ? third.from : first.from, factor + times)];
}

/** The integer that a sum of one term ends by being divided by. */
function denominatorOf(sum: Sum): Item | undefined {
  const items = soleTerm(sum)?.items ?? [];
  const last = items.at(-1);
  if (items.at(-2)?.text === "/" && isInteger(last)) return last;
  const isFraction = items.length === 3 && /^\\[dt]?frac$/.test(items[0]?.text ?? "");
  const [only, more] =
    (isFraction && last?.type === "group" && last.sums[0] && soleTerm(last.sums[0])?.items) || [];
  return isInteger(only) && !more ? only : undefined;
}

export function divideBy(outline: Outline, sum: Sum, divisor: string): Change[] {
  const written = /^\d+$/.test(divisor) && denominatorOf(sum);
  if (written) return [replace(written, BigInt(written.text) * BigInt(divisor))];
  if (outline.isLatex) return enclose(sum, "\\frac{", `}{${divisor}}`);
  const isClosed = soleTerm(sum)?.items.every(({ text }) => !/^(?:sum|prod|mod$)/i.test(text));
  return isClosed ? [insert(sum.to, `/${divisor}`)] : bracket(outline, sum, "", `/${divisor}`);
}

export function powerOf({ isLatex }: Pick<Outline, "isLatex">, base: string, exponent: bigint): string {
  return exponent === 1n ? base : isLatex && exponent > 9n ? `${base}^{${exponent}}` : `${base}^${exponent}`;
}

/** Multiplies a sum by x^exponent: in a factor x^k that it has, if it can. */
export function multiplyByPower(outline: Outline, sum: Sum, x: string, exponent: bigint): Change[] {
  if (exponent === 0n) return [];
  const items = soleTerm(sum)?.items ?? [];
  const [head, second] = items;
  const numerator = /^\\[dt]?frac$/.test(head?.text ?? "") ? second : second?.text === "/" ? head : undefined;
  if (numerator?.type === "group" && numerator.sums[0]) {
    const changes = inFactor(outline, soleTerm(numerator.sums[0])?.items ?? [], x, exponent);
    if (changes) return changes;
  }
  const power = powerOf(outline, x, abs(exponent));
  return (
    inFactor(outline, items, x, exponent) ?? (exponent > 0n ? multiplyBy : divideBy)(outline, sum, power)
  );
}

function inFactor(
  outline: Outline,
  items: readonly Item[],
  x: string,
  exponent: bigint,
): Change[] | undefined {
  const i = items.findIndex(({ text }, j) => text === x && items[j - 1]?.text !== "^");
  const [before, base, caret, written] = [items[i - 1], items[i], items[i + 1], items[i + 2]];
  const hasExponent = caret?.text === "^";
  if (!base || (hasExponent && !isInteger(written))) return undefined;
  if (items.slice(0, i).some(({ text }) => /^\\?(?:sum|prod)/i.test(text))) return undefined;
  const [last, after] = hasExponent ? [written as Item, items[i + 3]] : [base, caret];
  const power = (hasExponent ? BigInt(last.text) : 1n) + (before?.text === "/" ? -exponent : exponent);
  if (power !== 0n)
    return power > 0n ? [replace({ from: base.from, to: last.to }, powerOf(outline, x, power))] : undefined;
  if (before?.text === "/" && i === 2 && items[0]?.text === "1" && isTimes(after))
    return [remove({ from: items[0].from, to: (items[items.indexOf(after as Item) + 1] ?? last).from })];
  if (before) return [remove({ from: before.type === "operator" ? before.from : before.to, to: last.to })];
  if (!after || after.text === "/") return [replace({ from: base.from, to: last.to }, "1")];
  return [
    remove({
      from: base.from,
      to: isTimes(after) ? (items[items.indexOf(after) + 1] ?? after).from : after.from,
    }),
  ];
}

/** A formula that is right for other indices. */
import { abs, isRational, Q } from "@seqcheck/exact";
import { build, calls, type Expr, standardFunction, toText } from "@seqcheck/formula";
import {
  addTo,
  addToItem,
  argumentOf,
  contains,
  type Item,
  integerOf,
  isInequality,
  type Position,
  shift,
} from "../spelling/index.ts";
import type { Edit, Failure, Rule } from "./rule.ts";
import { along, type Point } from "./screen.ts";

interface Use {
  readonly name: string;
  readonly argument: Item;
}

const NOT_A_SEQUENCE = /^\\?(?:sum|prod|max|min|log|floor|ceil|round|sqrt|abs)/i;

/** Each name that has an index or arguments. */
export const usesOf = ({ outline, variables }: Failure): Use[] =>
  outline.positions.flatMap((position) => {
    const [name, argument] = [position.item.text, argumentOf(position)];
    return argument && !NOT_A_SEQUENCE.test(name) && !variables.includes(name) ? { name, argument } : [];
  });

export const isConstantIndex = ({ argument }: Use): boolean => /^[({]?[-\d\s,]+[)}]?$/.test(argument.text);

/** The sequence that the formula is about: `a`, or else the first that it names. */
function subjectOf(failure: Failure): string | undefined {
  const names = usesOf(failure).map(({ name }) => name);
  if (names.includes("a") || failure.outline.isSide) return "a";
  return names.find((name) =>
    [1, 2].some((arity) => failure.options.scope.lookup(name.replace("\\", ""), arity)),
  );
}

/** By a little; or by as much as makes the sequence start at 0 or 1. */
export function amountsFor({ options }: Failure): bigint[] {
  const first = options.scope.lookup("a", 1)?.first ?? 0n;
  return [...new Set([1n, -1n, 2n, -2n, first, -first, first - 1n, 1n - first, 3n, -3n])].filter(Boolean);
}

/** How far the two sides of an equation are looked at for a shift between them. */
const MAX_LAG = 8;

/**
 * Where only the left side names the sequence, its values show the shift: the s, if any, with left(n + s) = right(n).
 * Elsewhere, or if the sides have no rational values, each likely amount must be tried.
 */
function lagsOf(failure: Failure): bigint[] | undefined {
  const { fault, screen } = failure;
  const [left, right] = (fault && build.equationSides(fault.claim.condition)) || [];
  if (fault?.counterexample.size !== 1 || left?.kind !== "call" || !right || fault.claim.series)
    return undefined;
  if (
    calls(right).some(({ name }) => name === left.name) ||
    `${left.args.map(toText)}` !== fault.claim.variables[0]
  )
    return undefined;
  const at = (side: Expr, point: Point) => screen.value(side, fault.claim.scope, point);
  const known = fault.witnesses.slice(0, 3).flatMap((point) => {
    const value = at(right, point);
    return isRational(value) ? { point, value } : [];
  });
  if (known.length === 0) return undefined;
  const lags = Array.from({ length: MAX_LAG }, (_, i) => [i + 1, -i - 1]).flat();
  const fits = (lag: number) =>
    known.every(({ point, value }, i) => {
      const term = at(left, along(point, lag));
      return isRational(term) ? Q.equal(term, value) : i > 0;
    });
  return lags.filter(fits).map(BigInt);
}

/** The 4 of `a(n+4)`: an author who shifts one index may forget another. */
const shiftsIn = (uses: readonly Use[]): bigint[] =>
  uses.flatMap(({ argument }) => {
    const constant = argument.type === "group" && argument.sums[0]?.terms.slice(1).at(-1);
    return (constant && integerOf(constant)) || [];
  });

/** A greater shift is less likely, and costs a little. */
export const offBy = (what: string, amount: bigint, penalty = 0): Omit<Edit, "changes"> => ({
  description: `${what} is off by ${abs(amount)}`,
  penalty: penalty + Math.min(Number(abs(amount)) - 1, 2) * 2,
});

/** In `for n > 2`, and in `n odd`. */
const isInRange = ({ sum, parent, next }: Position): boolean =>
  parent
    ? isInRange(parent)
    : isInequality(sum.before) || isInequality(sum.after) || /^(?:odd|even)$/.test(next?.text ?? "");

/** In `where f(n) = ...` the n is another variable. */
function isInDefinition(position: Position, failure: Failure): boolean {
  if (position.parent) return isInDefinition(position.parent, failure);
  const { sums } = failure.outline;
  const { sum } = position;
  const head =
    sum.before?.text === "=" ? sums[sums.indexOf(sum) - 1] : sum.after?.text === "=" ? sum : undefined;
  const [name, argument, more] = head?.terms.length === 1 ? (head.terms[0]?.items ?? []) : [];
  if (name?.type !== "name" || argument?.type !== "group" || more) return false;
  const arity = argument.sums.length;
  return !failure.options.scope.lookup(name.text, arity) && !standardFunction(name.text, arity);
}

const shiftUses = ({ outline }: Failure, uses: readonly Use[], amount: bigint) =>
  uses
    .filter((use) => !uses.some((outer) => outer !== use && contains(outer.argument, use.argument)))
    .flatMap(({ argument }) => addToItem(outline, argument, amount));

export const variableOffset: Rule = {
  name: "another offset, in the formula",
  example: ["a(n) = Sum_{k=0..n} binomial(n-k, k)", "a(n) = Sum_{k=0..n-1} binomial(n-k-1, k)"],
  penalty: 0,
  edits(failure) {
    const { outline, variables } = failure;
    const own = usesOf(failure).filter(({ name }) => name === subjectOf(failure));
    const initial = own.filter(isConstantIndex);
    const amounts = lagsOf(failure)?.map((lag) => -lag) ?? amountsFor(failure);
    return variables.flatMap((variable) => {
      const positions = outline.positions.filter(
        (position) =>
          position.item.text === variable &&
          !isInRange(position) &&
          !isInDefinition(position, failure) &&
          !own.some(({ argument }) => contains(argument, position.item)),
      );
      return amounts.flatMap((amount) => {
        const changes = shift(outline, positions, amount);
        const variants = initial.length > 0 ? [[], shiftUses(failure, initial, -amount)] : [[]];
        return variants.map((more) => ({
          changes: [...changes, ...more],
          ...offBy("the offset", amount),
          size: 1 + positions.length + more.length / 2,
        }));
      });
    });
  },
};

/** An author would rather keep `a(n)` on the left. */
const SUBJECT_PENALTY = 2;

export const sequenceOffset: Rule = {
  name: "another offset, in a sequence's indices",
  example: ["a(1) = 0, a(2) = 1, a(n) = a(n-1) + a(n-2)", "a(0) = 0, a(1) = 1, a(n) = a(n-1) + a(n-2)"],
  penalty: 0,
  edits(failure) {
    const uses = usesOf(failure);
    const subject = subjectOf(failure);
    return [...new Set(uses.map(({ name }) => name))].flatMap((name) => {
      const all = uses.filter((use) => use.name === name);
      const initial = all.filter(isConstantIndex);
      const sets =
        initial.length % all.length > 0 ? [initial, all, all.filter((use) => !initial.includes(use))] : [all];
      const amountsOf = (set: readonly Use[]) =>
        name === subject
          ? (set !== initial && lagsOf(failure)) || amountsFor(failure)
          : [...new Set([1n, -1n, 2n, -2n, ...shiftsIn(uses)])];
      return sets.flatMap((set) =>
        amountsOf(set).map((amount) => ({
          changes: shiftUses(failure, set, amount),
          ...(set === initial
            ? offBy("the index of each initial value", amount, -set.length)
            : name === subject
              ? offBy("the offset", amount, SUBJECT_PENALTY + Number(amount < 0n))
              : offBy(`the index of ${name}`, amount)),
        })),
      );
    });
  },
};

export const oneIndex: Rule = {
  name: "one index or bound",
  example: ["Sum_{k=0..n} a(k) = a(n+1) - 1", "Sum_{k=0..n} a(k) = a(n+2) - 1"],
  penalty: 1,
  edits(failure) {
    const { outline } = failure;
    const general = usesOf(failure).filter((use) => !isConstantIndex(use));
    // The only index of a sequence is `sequenceOffset`'s to change.
    const uses = general.filter((use) => general.some((other) => other !== use && other.name === use.name));
    const letters = outline.positions.filter(
      (position) =>
        position.item.type === "name" &&
        /^[a-w]$/.test(position.item.text) &&
        !argumentOf(position) &&
        !isInRange(position) &&
        position.sum.after?.text !== "=",
    );
    const bounds = outline.positions.filter(
      ({ sum, term, previous }) => sum.before?.text === ".." && term === sum.terms[0] && !previous,
    );
    return [1n, -1n, 2n, -2n].flatMap((amount) => [
      ...uses.map(({ name, argument }) => ({
        changes: addToItem(outline, argument, amount),
        ...offBy(`an index of ${name}`, amount),
      })),
      ...(abs(amount) > 1n
        ? []
        : [
            ...bounds.map(({ sum }) => ({
              changes: addTo(outline, sum, amount),
              ...offBy("a bound", amount),
            })),
            ...letters.map((position) => ({
              changes: shift(outline, [position], amount),
              ...offBy(`one ${position.item.text}`, amount),
            })),
          ]),
    ]);
  },
};

import { standardFunction } from "@seqcheck/formula";
import { argumentOf, contains, type Item, isInequality, type Position } from "../../spelling/index.ts";
import type { Failure } from "../rule.ts";

export interface Use {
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
export function subjectOf(failure: Failure): string | undefined {
  const names = usesOf(failure).map(({ name }) => name);
  if (names.includes("a") || failure.outline.isSide) return "a";
  return names.find((name) =>
    [1, 2].some((arity) => failure.options.scope.lookup(name.replace("\\", ""), arity)),
  );
}

/** In `for n > 2`, and in `n odd`. */
export const isInRange = ({ sum, parent, next }: Position): boolean =>
  parent
    ? isInRange(parent)
    : isInequality(sum.before) || isInequality(sum.after) || /^(?:odd|even)$/.test(next?.text ?? "");

/** In `where f(n) = ...` the n is another variable. */
export function isInDefinition(position: Position, failure: Failure): boolean {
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

/** Whether the variables stand nowhere else, so that to shift these uses would only move the range. */
export const holdAllVariables = (uses: readonly Use[], { outline, variables }: Failure): boolean =>
  !outline.isSide &&
  !uses.some(isConstantIndex) &&
  outline.positions.every(
    (position) =>
      !variables.includes(position.item.text) ||
      isInRange(position) ||
      uses.some(({ argument }) => contains(argument, position.item)),
  );

/** A formula that is right for other indices. */
import { abs } from "@seqcheck/exact";
import { addTo, addToItem, argumentOf, contains, shift } from "../../spelling/index.ts";
import type { Failure, Rule } from "../rule.ts";
import { amountsFor, lagsOf, offBy, shiftsIn } from "./amounts.ts";
import {
  holdAllVariables,
  isConstantIndex,
  isInDefinition,
  isInRange,
  subjectOf,
  type Use,
  usesOf,
} from "./uses.ts";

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
    // To shift every side alike would only move the range.
    if (own.length === initial.length && !outline.isSide) return [];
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
  example: ["a(3) = 1, a(4) = 2, a(n) = a(n-1) + a(n-2)", "a(2) = 1, a(3) = 2, a(n) = a(n-1) + a(n-2)"],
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
      return sets
        .filter((set) => set.length < 2 || !holdAllVariables(set, failure))
        .flatMap((set) =>
          amountsOf(set).map((amount) => ({
            changes: shiftUses(failure, set, amount),
            ...(set === initial
              ? offBy("the index of each initial value", amount, -1 - set.length)
              : name === subject
                ? offBy("the offset", amount, SUBJECT_PENALTY + Number(amount < 0n))
                : offBy(`the index of ${name}`, amount)),
          })),
        );
    });
  },
};

const FAR = [3n, 4n, 5n, 6n, 7n, 8n].flatMap((amount) => [amount, -amount]);

export const farIndex: Rule = {
  name: "the index of a sequence that is cited, by more",
  example: ["a(n+6) + a(n+4) = Lucas(n)", "a(n+6) + a(n+4) = Lucas(n+5)"],
  penalty: 6,
  edits(failure) {
    const cited = usesOf(failure).filter((use) => use.name !== subjectOf(failure) && !isConstantIndex(use));
    return cited
      .filter(({ name }) => /^[A-Z]\w{2}/.test(name))
      .flatMap(({ name, argument }) =>
        FAR.map((amount) => ({
          changes: addToItem(failure.outline, argument, amount),
          description: offBy(`the index of ${name}`, amount).description,
          size: 0,
        })),
      );
  },
};

export const oneIndex: Rule = {
  name: "one index or bound",
  example: ["a(2*n+1) = a(n)^2 + a(n+2)^2", "a(2*n+1) = a(n)^2 + a(n+1)^2"],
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

/**
 * A formula that is right but at its edge. These rules claim nothing new, so they suit an inequality too, and they
 * may follow another edit.
 */
import { type Change, insert, integerOf, isInequality, replace, type Sum } from "../../spelling/index.ts";
import type { Failure, Rule } from "../rule.ts";
import { along } from "../screen.ts";

/** A statement is taken to have settled once it is true so many times in a row. */
const SETTLED = 8;
/** An equation that fails at more points than this is wrong, not late. An inequality may take longer. */
const MAX_FAILURES = { equation: 4, inequality: 100, edited: 2 };
/** An equation with no range that still fails so far past the offset has met an exception, and there may be more. */
const LATEST_START = 12n;

/** The index from which a claim in one variable is true. */
function startOf({ fault, screen, isEdited }: Failure): bigint | undefined {
  if (fault?.counterexample.size !== 1 || fault.claim.series) return undefined;
  const { claim, counterexample } = fault;
  const isEquation = claim.condition.kind !== "chain" || claim.condition.relations.includes("=");
  const most = isEdited ? MAX_FAILURES.edited : MAX_FAILURES[isEquation ? "equation" : "inequality"];
  let [last, failures] = [0, 1];
  for (let steps = 1; steps <= last + SETTLED; steps++) {
    if (screen.truth(claim, along(counterexample, steps)) !== false) continue;
    if (++failures > most) return undefined;
    last = steps;
  }
  const [start = 0n] = along(counterexample, last + 1).values();
  const isLate = start > (claim.scope.lookup("a", 1)?.first ?? 0n) + LATEST_START;
  return isEquation && isLate && (isEdited || !claim.domain) ? undefined : start;
}

export const range: Rule = {
  name: "the range",
  example: ["a(n) > n for n >= 3", "a(n) > n for n >= 6"],
  penalty: 0,
  edits(failure) {
    const { outline, fault } = failure;
    const start = startOf(failure);
    const [n] = fault?.claim.variables ?? [];
    if (start === undefined || !n) return [];
    const textOf = (sum?: Sum) => sum && outline.text.slice(sum.from, sum.to);
    const sums = [...new Set(outline.positions.map(({ sum }) => sum))];
    const bounds = sums.flatMap((sum): Change[] => {
      const [before, after] = [sum.before, sum.after].map((token) =>
        isInequality(token) ? token : undefined,
      );
      const isBelow = (token = before) => /[>≥]|\\g/.test(token?.text ?? "");
      const relation =
        before && isBelow(before) && textOf(sums.find((other) => other.after === before)) === n
          ? before
          : after && !isBelow(after) && textOf(sums.find((other) => other.before === after)) === n
            ? after
            : undefined;
      if (!relation || sum.terms.length > 1 || integerOf(sum.terms[0]) === undefined) return [];
      return [replace(sum, /=|[≤≥]|\\[lg]e/.test(relation.text) ? start : start - 1n)];
    });
    const phrase = outline.isLatex
      ? `, \\quad ${n} \\ge ${start}`
      : fault?.claim.domain
        ? `, ${n} >= ${start}`
        : ` for ${n} >= ${start}`;
    const ends = outline.sums.filter(
      ({ after }) => !after || /^(?:[,;.$]|where|with|\\[\])]|\\label.*)$/.test(after.text),
    );
    const description = `it holds from ${n} = ${start}`;
    return [
      ...bounds.map((change) => ({ changes: [change], description, penalty: -1 })),
      ...ends
        .slice(fault?.claim.statement)
        .map(({ to }, i) => ({ changes: [insert(to, phrase)], description, size: 3 + i })),
    ];
  },
};

export const initialValues: Rule = {
  name: "initial values",
  example: ["a(0) = 0, a(1) = 2, a(n) = a(n-1) + a(n-2)", "a(0) = 0, a(1) = 1, a(n) = a(n-1) + a(n-2)"],
  penalty: 0,
  edits({ outline: { sums, text }, screen }) {
    const changes = sums.flatMap((sum, i) => {
      const left = sums[i - 1];
      const isGiven = left && sum.before?.text === "=" && sum.after?.text !== "=" && sum.terms.length === 1;
      if (!isGiven || integerOf(sum.terms[0]) === undefined) return [];
      const [claim] = screen.read(text.slice(left.from, sum.to)) ?? [];
      const [right, wrong] = (claim?.variables.length === 0 && screen.sides(claim, new Map())) || [];
      return typeof right === "bigint" && right !== wrong ? replace(sum, right) : [];
    });
    return [
      {
        changes,
        description: changes.length > 1 ? "its initial values are wrong" : "an initial value is wrong",
        penalty: changes.length - 1,
      },
    ];
  },
};

const LOOSER: Readonly<Record<string, string>> = { "<": "<=", ">": ">=", "\\lt": "\\le", "\\gt": "\\ge" };

export const strictness: Rule = {
  name: "a strict inequality",
  example: ["a(n) mod 3 < 2", "a(n) mod 3 <= 2"],
  penalty: 1,
  edits: ({ outline: { tokens, isLatex } }) =>
    tokens.flatMap((token) => {
      const looser = isLatex
        ? ({ "<": "\\le ", ">": "\\ge " }[token.text] ?? LOOSER[token.text])
        : LOOSER[token.text];
      return looser ? { changes: [replace(token, looser)], description: "equality occurs", size: 1 } : [];
    }),
};

import { Budget, MINUS_INFINITY } from "@seqcheck/exact";
import { expect, test } from "vitest";
import { implementations } from "../../../src/red-black/sequences/index.ts";

const named = (name, arity) => implementations.filter((one) => one.name === name && one.arity === arity);
const at = (implementation, ...args) => implementation.apply(args.map(BigInt), new Budget(1e9));
const values = (name, ...args) => new Set(named(name, args.length).map((one) => at(one, ...args)));

test.each([
  ["r", [0, 1, 1, 2, 2, 3, 4, 5, 4, 5]],
  ["rb", [0, 0, 1, 2, 1, 2, 3, 4, 4, 5]],
  ["s", [0, 0, 1, 0, 1, 1, 2, 0, 1, 1]], // A048881
  ["trees_black", [1, 1, 2, 2, 4, 8, 16, 33, 56, 90]], // A001137 from n = 1
])("every implementation of %s gives its first terms", (name, terms) => {
  expect(terms.map((_, n) => values(name, n))).toEqual(terms.map((term) => new Set([BigInt(term)])));
});

test("the table is -infinity where there is no such tree", () => {
  expect(values("a", 3, 1, 1)).toEqual(new Set([2n]));
  for (const j of [-1, 0, 3]) expect(values("a", 3, j, 1)).toEqual(new Set([MINUS_INFINITY]));
});

test("past its last index an implementation refuses at once", () => {
  const limited = implementations.filter(({ last }) => last !== undefined);
  expect(limited.length).toBeGreaterThan(9);
  for (const one of limited) {
    expect(() => at(one, one.last + 1n)).toThrow(expect.objectContaining({ obstacle: "limit" }));
  }
});

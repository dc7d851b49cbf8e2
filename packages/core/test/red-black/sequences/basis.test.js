import { Budget, NoValue } from "@seqcheck/exact";
import { build, Evaluator } from "@seqcheck/formula";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { basisOf } from "../../../src/red-black/sequences/basis.ts";
import { sequences } from "../../../src/red-black/sequences/registry.ts";
import { builtinScope } from "../../../src/red-black/sequences/scope.ts";

const { binary, call, integer } = build;

function termOf(binding, args) {
  try {
    return new Evaluator(new Budget(1e6)).value(call(binding.name, ...args), { lookup: () => binding });
  } catch (error) {
    if (error instanceof NoValue) return "none";
    throw error;
  }
}

describe.each(sequences)("the basis of $name", ({ name }) => {
  const { definition } = basisOf(name);
  const native = builtinScope.lookup(name, definition.arity);
  const agreesAt = (...args) => {
    expect(termOf(definition, args)).toBe(termOf(native, args));
  };

  test("has the terms that the code has, and no others", () => {
    const small = [
      binary("/", integer(5n), integer(2n)),
      ...Array.from({ length: 40 }, (_, i) => integer(BigInt(i - 3))),
    ];
    for (const n of small) {
      if (definition.arity === 1) agreesAt(n);
      else for (const row of small.slice(0, 10)) agreesAt(row, n);
    }
  });

  test("agrees with the code far out", () => {
    const indices = fc.bigInt(1n, name === "xi" || name === "eta" ? 3000n : 2n ** 90n).map(integer);
    fc.assert(
      fc.property(indices, (n) => (definition.arity === 1 ? agreesAt(n) : agreesAt(integer(90n), n))),
      { numRuns: 20 },
    );
  });
});

import { Budget, M } from "@seqcheck/exact";
import { expect, test } from "vitest";
import { Context } from "../../src/common/context.ts";
import { decideHolonomic } from "../../src/holonomic/decide.ts";
import { SEARCH } from "../../src/holonomic/search/index.ts";
import { Goal } from "../../src/read/goal.ts";
import { read } from "../helpers.js";

const spoil = (coefficients) => coefficients.with(0, M.add(coefficients[0], 1n));

function decide(proposer) {
  const context = new Context();
  const goal = new Goal(...read("Sum_{k=0..n} binomial(n,k)^2 = [x^n] (1/sqrt(1-4*x)) for n >= 0"), context);
  const adviser = { advise: () => ({ proposer: { ...SEARCH, ...proposer }, memory: new WeakMap() }) };
  try {
    return context.allowing(1e6, new Budget(1e6), () => decideHolonomic(goal, adviser)) && "proved";
  } catch ({ message }) {
    return message;
  }
}

test("an honest search passes the check", () => expect(decide({})).toBe("proved"));

test.each([
  ["recurrence", { recurrence: (...args) => spoil(SEARCH.recurrence(...args)) }],
  ["operator 0", { recurrence: () => [0n] }],
  [
    "differential equation",
    { differentialEquation: (...args) => spoil(SEARCH.differentialEquation(...args)) },
  ],
  ["certificate", { telescoper: (...args) => ({ ...SEARCH.telescoper(...args), certificates: [] }) }],
])("a search that proposes a wrong %s proves nothing", (_, proposer) => {
  expect(decide(proposer)).toBe("a certificate that fails its check");
});

import { Budget, NoValue } from "@seqcheck/exact";
import { Evaluator } from "@seqcheck/formula";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { prove } from "../src/index.ts";
import { definitionsIn, recurrent, regular, wild } from "./formulas.js";
import { read } from "./helpers.js";

const at = (x, index) => `(${x.replaceAll(/\bn\b/g, `(${index})`)})`;

/** Ways to write an identity about any expression x in n, whose sides do not cancel as they stand. */
const LAWS = [
  (x) => [`Sum_{j=1..n} (${at(x, "j")} - ${at(x, "j-1")})`, `(${x}) - ${at(x, "0")}`],
  (x) => [`[n mod 2 = 0]*${at(x, "2*floor(n/2)")} + (n mod 2)*${at(x, "2*floor(n/2)+1")}`, x],
  (x) => [`Sum_{j=0..n} ${at(x, "n-j")}`, `Sum_{j=0..n} ${at(x, "j")}`],
  (x) => [`(${x})*(floor(n/3) + floor((n+1)/3) + floor((n+2)/3))`, `Sum_{j=1..n} (${x})`],
];

const identities = (expressions, base) =>
  fc
    .record({ x: expressions, law: fc.constantFrom(...LAWS), definitions: definitionsIn(base) })
    .map(({ x, law, definitions }) => ({ sides: law(x), definitions }));

const CLASSES = [
  ["linear-recurrent", identities(recurrent(1), 2)],
  ["2-regular", identities(regular(2, 1), 2)],
  ["3-regular", identities(regular(3, 0), 3)],
];

/** Cases that take more work than a quick test should are drawn again. */
function decided(claim, definitions) {
  const outcome = prove(...read(`${claim} for n >= 0`, definitions), new Budget(40_000));
  fc.pre(!/more than|too large/.test(outcome.reason));
  return outcome;
}

describe.each(CLASSES)("random %s identities", (_, arbitrary) => {
  test("are proved", () => {
    const isProved = ({ sides: [left, right], definitions }) => {
      const { kind, reason } = decided(`${left} = ${right}`, definitions);
      expect(kind, reason).toBe("proved");
    };
    fc.assert(fc.property(arbitrary, isProved), { numRuns: 20, maxSkipsPerRun: 1 });
  });

  test("are never proved once they are changed at one far index, nor refuted at another", () => {
    const far = fc.oneof(fc.bigInt(100n, 300n), fc.bigInt(2n ** 20n, 2n ** 24n));
    const isCaught = ({ sides: [left, right], definitions }, index) => {
      const { kind, at } = decided(`[n = ${index}] + (${left}) = ${right}`, definitions);
      expect(kind === "open" ? index : at?.get("n")).toBe(index);
    };
    fc.assert(fc.property(arbitrary, far, isCaught), { numRuns: 10, maxSkipsPerRun: 3 });
  });
});

/** What the evaluator finds at n; nothing where that is too much work. */
function evaluator(scope) {
  const exact = new Evaluator(new Budget(0));
  return (method, tree, n) => {
    exact.budget = new Budget(20_000);
    try {
      return exact[method](tree, scope, new Map([["n", n]]));
    } catch (error) {
      if (!(error instanceof NoValue)) throw error;
      return error.obstacle === "limit" ? undefined : "no value";
    }
  };
}

test("the evaluator agrees with every verdict", () => {
  const seen = { proved: 0, refuted: 0, open: 0 };
  const cases = fc.record({
    x: wild(2, ["n"], 2),
    definitions: definitionsIn(2),
    start: fc.bigInt(-2n, 40n),
    relation: fc.constantFrom("itself", "=", "<=", ">="),
  });
  const agrees = ({ x, definitions, start, relation }) => {
    // Compared with its own first value, so that any error in its representation shows.
    const [itself, scope] = read(`${x} = ${x} for n >= ${start}`, definitions);
    const evaluate = evaluator(scope);
    const first = evaluate("value", itself.claim.operands[0], start);
    const isCompared = relation !== "itself" && typeof first === "bigint";
    const [claim] = isCompared ? read(`${x} ${relation} ${first} for n >= ${start}`, definitions) : [itself];
    const outcome = prove(claim, scope, new Budget(30_000));
    seen[outcome.kind]++;
    if (outcome.kind === "open") return;
    const failure = outcome.at?.get("n");
    for (let n = start; n < start + 20n && n !== failure; n++) {
      const allowed = failure === undefined ? [true, undefined] : [true, undefined, "no value"];
      expect(allowed).toContain(evaluate("truth", claim.claim, n));
    }
    if (failure !== undefined) expect(evaluate("truth", claim.claim, failure) ?? false).toBe(false);
  };
  fc.assert(fc.property(cases, agrees), { numRuns: 150 });
  expect(Math.min(seen.proved, seen.refuted)).toBeGreaterThan(5);
});

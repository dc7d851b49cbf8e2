import { Budget, Rec } from "@seqcheck/exact";
import { Evaluator, emptyScope, extendScope, parseExpr, parseFormula } from "@seqcheck/formula";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ELEMENTARY } from "../../src/holonomic/series/elementary.ts";
import { deriveRecurrence, prove, seriesRoot } from "../../src/index.ts";
import { read } from "../helpers.js";
import { between, firstFault } from "./helpers.js";
import { IDENTITIES } from "./identities.js";

/** Set it to explore further. */
const RUNS = Number(process.env.FC_RUNS ?? 1);
const STEPS = 150_000;

const int = (min, max) => fc.integer({ min, max });
const text = (parts, ...arbitraries) =>
  fc.tuple(...arbitraries).map((values) => String.raw(parts, ...values));
const oneOf = (...choices) =>
  fc.oneof(...choices.map((choice) => (typeof choice === "string" ? fc.constant(choice) : choice)));

const linear = text`(${int(0, 2)}*n + ${int(-2, 2)}*k + ${int(-2, 3)})`;
const positive = text`(${oneOf("n", "k", "n + k", "2*k", "n - k")} + ${int(0, 2)})`;
const factor = oneOf(
  text`binomial(${positive}, ${linear})`,
  text`binomial(${linear}, ${positive})`,
  text`binomial(${oneOf("n", "1/2", "n/2", "floor(n/2)")}, ${oneOf("k", "floor(k/2)", "n - k")})`,
  text`Pochhammer(${linear}, k)/k!`,
  text`${oneOf("harmonic", "Fibonacci", "Catalan", "factorial")}(${positive})`,
  text`(${oneOf("-1", "2", "-1/2", "0")})^${positive}`,
  text`${oneOf("abs", "1/", "")}${linear}`,
  text`[${linear} ${oneOf(">= 0", "= 0", "mod 2 = 0")}]`,
);
const sum = text`Sum_{k=${oneOf("0", "1", "floor(n/2)")}..${oneOf("n", "n - 1", "floor(n/2)", "n + 2", "2*n")}} (${factor}*${factor})`;

const small = text`(${int(1, 2)}*x + ${int(-2, 2)}*x^2)`;
const algebraic = oneOf(small, text`(sqrt(1 + 4*${small}) - 1)`, text`${small}/(1 - x)`);
const function_ = oneOf(
  text`${oneOf("exp", "sin", "cosh", "arctan")}(${algebraic})`,
  text`log(1 + ${algebraic})`,
  text`(1 + ${algebraic})^(${oneOf("1/2", "-1/2", "1/3", "-1", "-2")})`,
  text`(Sum_{j>=${int(0, 2)}} ${oneOf("j!", "1/j!", "binomial(2*j,j)", "floor(j/2)")}*${small}^j)`,
);
const series = text`[x^n] (${function_} ${oneOf("+", "*")} ${oneOf(function_, algebraic)}/x^${int(0, 2)})`;

const valuesOf = (expr, indices, scope = emptyScope) => {
  const evaluator = new Evaluator(new Budget(Infinity));
  return indices.map((n) => evaluator.value(expr, scope, new Map([["n", n]])));
};

/** Whether a recurrence was derived. If so, it must give the evaluator's terms. */
function derivesRightly(formula, steps = STEPS) {
  const expr = parseExpr(formula);
  const recurrence = deriveRecurrence(expr, "n", 0n, emptyScope, new Budget(steps));
  const count = recurrence && recurrence.initial.length + 12;
  if (count) expect(Rec.take(recurrence, count), formula).toEqual(valuesOf(expr, between(0, count - 1)));
  return recurrence !== undefined;
}

describe("a derived recurrence gives the evaluator's terms", () => {
  test.each([
    ["sums", sum, 40],
    ["series", series, 20],
  ])("for random %s", (_, arbitrary, count) => {
    const derived = fc.sample(arbitrary, count * RUNS).filter((formula) => derivesRightly(formula));
    expect(derived.length).toBeGreaterThan((count * RUNS) / 4);
  });

  test.each(Object.keys(ELEMENTARY))("for %s", (name) => {
    const argument = name.startsWith("Bessel")
      ? "2, x + x^2"
      : /^(sqrt|log|ln)$/.test(name)
        ? "1 + x + x^2"
        : "x + x^2";
    expect(derivesRightly(`[x^n] ${name}(${argument})`, 1e6)).toBe(true);
  });

  test.each([
    ["G.f. A(x) satisfies A(x) = 1 + x*A(x)^3", [1n, 1n], "binomial(3*n,n)/(2*n+1)"],
    ["G.f. A(x) satisfies A(x) = 1/(1 - x*A(x))", [1n], "Catalan(n)"],
    ["E.g.f. A(x) satisfies A(x)^2*(1 - 2*x) = 1", [-1n], "-(2*n-1)!!"],
    ["G.f. A(x) satisfies (A(x) - 1)^2 = x^2*(1 + 4*x)", [1n, -1n], "[x^n] (1 - x*sqrt(1 + 4*x))"],
  ])("for the root of %s", (equation, values, formula) => {
    const rootWith = (some) =>
      seriesRoot(
        parseFormula(equation).statements[0],
        { offset: 0n, values: some },
        emptyScope,
        new Budget(1e6),
      );
    const scope = extendScope(emptyScope, [rootWith(values)]);
    expect(valuesOf(parseExpr("a(n)"), between(0, 15), scope)).toEqual(
      valuesOf(parseExpr(formula), between(0, 15)),
    );
    expect(prove(...read(`a(n) = ${formula} for n >= 0`, undefined, scope)).kind).toBe("proved");
    expect(rootWith([7n])).toBeUndefined();
  });
});

test("a sum is proved equal to itself backwards, and refuted exactly where it is spoilt", () => {
  const proved = fc.sample(fc.tuple(factor, factor, int(20, 40)), 12 * RUNS).filter(([f, g, far]) => {
    const [forwards, backwards] = [`${f}*${g}`, `${f}*${g}`.replaceAll(/\bk\b/g, "(n - k)")];
    const decide = (extra) =>
      prove(
        ...read(`Sum_{k=0..n} (${forwards}) = (Sum_{k=0..n} (${backwards})) + ${extra} for n >= 0`),
        new Budget(4 * STEPS),
      );
    const { kind } = decide("0");
    expect(kind).not.toBe("refuted");
    const spoilt = decide(`binomial(n, ${far})`);
    expect(spoilt.kind).not.toBe("proved");
    if (spoilt.kind === "refuted") expect(spoilt.at.get("n")).toBe(BigInt(far));
    return kind === "proved";
  });
  expect(proved.length).toBeGreaterThan(3 * RUNS);
});

test("a classical identity with one number or bound changed is proved only if the evaluator agrees", () => {
  const CHANGES = [(n) => `(${n} + 1)`, (n) => `(${n} - 1)`, (n) => `(${n} - 2)`];
  const plain = IDENTITIES.filter(([claim, definition]) => !definition && !claim.includes("[x^"));
  const kinds = fc
    .sample(fc.tuple(fc.constantFrom(...plain), fc.nat(), fc.constantFrom(...CHANGES)), {
      numRuns: 80 * RUNS,
      unbiased: true,
    })
    .map(([[claim], place, change]) => {
      const spots = [...claim.matchAll(/\b\d+\b|(?<=\.\.|[,(])[a-z](?=[,)}])/g)];
      const { 0: old, index } = spots[place % spots.length];
      const changed = claim.slice(0, index) + change(old) + claim.slice(index + old.length);
      const { kind } = prove(...read(changed), new Budget(STEPS));
      if (kind === "proved") expect(firstFault(...read(changed)), changed).toBeUndefined();
      return kind;
    });
  expect(new Set(kinds)).toEqual(new Set(["proved", "refuted", "open"]));
});

test("a law that holds for generic parameters is proved only where it holds at integers", () => {
  const form = text`(${oneOf("n", "m", "k", "n + m", "m + k", "n - k", "m - k", "k - m", "n - m", "-m")} + ${int(-1, 1)})`;
  const LAWS = [
    (x, y) => `binomial(${x}, ${x} - ${y})`,
    (x, y) => `${x}/${y}*binomial(${x} - 1, ${y} - 1)`,
    (x, y) => `(binomial(${x} - 1, ${y}) + binomial(${x} - 1, ${y} - 1))`,
    (x, y) => `(-1)^${y}*binomial(${y} - ${x} - 1, ${y})`,
    (x, y) => `${x}!/(${y}!*(${x} - ${y})!)`,
    (x, y) => `Pochhammer(${x} - ${y} + 1, ${y})/${y}!`,
  ];
  const domain = oneOf("n >= 0, m >= 0", "n >= 1, m >= 1", "0 <= m <= n", "0 <= n < m");
  const cases = fc.tuple(form, form, fc.constantFrom(...LAWS), oneOf("0..n", "1..n", "m..n", "0..m"), domain);
  const proved = fc
    .sample(cases, { numRuns: 60 * RUNS, unbiased: true })
    .filter(([x, y, law, range, where]) => {
      const claim = `Sum_{k=${range}} binomial(${x}, ${y}) = Sum_{k=${range}} (${law(x, y)}) for ${where}`;
      if (prove(...read(claim), new Budget(STEPS)).kind !== "proved") return false;
      expect(firstFault(...read(claim)), claim).toBeUndefined();
      return true;
    });
  expect(proved.length).toBeGreaterThan(5 * RUNS);
});

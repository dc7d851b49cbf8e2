import { Budget } from "@seqcheck/exact";
import { Evaluator, parseExpr, parseFormula } from "@seqcheck/formula";
import { describe, expect, test } from "vitest";
import { LIBRARY, libraryDefinition } from "../../src/holonomic/read/library.ts";
import { checkCertificate, prove } from "../../src/index.ts";
import { outcomeOf, read, verdictOf } from "../helpers.js";
import { between, firstFault } from "./helpers.js";
import { IDENTITIES } from "./identities.js";

test.each(IDENTITIES)("%s is proved, and its certificate passes", (text, definition) => {
  const claim = read(text, typeof definition === "string" ? definition : undefined);
  expect(firstFault(...claim)).toBeUndefined();
  const { kind, reason, certificate } = prove(...claim);
  expect(kind, reason).toBe("proved");
  expect(checkCertificate(...claim, JSON.parse(JSON.stringify(certificate)))).toBe(true);
  const { lemmas = [], inductions = [] } = certificate;
  const formulas = [...lemmas, ...inductions].flatMap(({ kind: _, ...fields }) =>
    Object.values(fields).flat(),
  );
  for (const formula of formulas.filter((one) => one.includes("="))) parseFormula(formula);
});

describe("a near miss is refuted at its least counterexample", () => {
  test.each([
    // The sides satisfy one recurrence, but for a boundary term, a pole, or a root of its leading coefficient.
    ["Sum_{k=0..n} binomial(2*n,k) = 4^n for n >= 0", "n = 1"],
    ["Sum_{k=0..n} (-1)^k*binomial(n,k) = 0 for n >= 0", "n = 0"],
    ["Sum_{k=0..n} (-1)^k*binomial(n,k)*k^9 = 0 for n >= 1", "n = 1"],
    ["Sum_{k=0..n} (-1)^k*binomial(n,k)*binomial(k,60) = 0 for n >= 0", "n = 60"],
    ["Sum_{k=0..n} (-1)^k*binomial(n,k)*binomial(25-k,25) = 1 for n >= 0", "n = 26"],
    ["Sum_{k=0..40} binomial(n,k)^2 = binomial(2*n,n) for n >= 0", "n = 41"],
    ["Sum_{k=0..n} binomial(n,k)^2 = binomial(2*n,n) + binomial(n,90) for n >= 0", "n = 90"],
    ["Sum_{k=0..n} min(k,80)*k! = (n+1)! - 1 for n >= 0", "n = 81"],
    ["Sum_{k=0..n, k != 50} binomial(n,k) = 2^n for n >= 0", "n = 50"],
    ["Sum_{k=0..n} binomial(n,k) = 2^n + [n mod 7 = 5]*[n > 100] for n >= 0", "n = 103"],
    ["[x^n] (1/sqrt(1-4*x) + x^150) = binomial(2*n,n) for n >= 0", "n = 150"],
    ["[x^n] sqrt((x-1)^2) = [x^n] (x-1) for n >= 0", "n = 0"],
    ["n!*[x^n] exp(x + x^30) = 1 for n >= 0", "n = 30"],
    ["u(n) = n! for n >= 0", "n = 200", "u(0) = 1, u(200) = 1, u(n) = (n^2 - 200*n)*u(n-1)/(n - 200)"],
    ["Sum_{k=0..n} binomial(k,m) = binomial(n+1,m+1) for n >= 0, m >= -1", "n = 0, m = -1"],
  ])("%s: %s", (claim, verdict, definition) => {
    expect(verdictOf(claim, typeof definition === "string" ? definition : undefined)).toBe(verdict);
  });
});

describe("what has no value somewhere is not proved", () => {
  test.each([
    "Sum_{k=0..n} binomial(n,k)*(k-30)/(k-30) = 2^n for n >= 0",
    "Sum_{k=0..n} binomial(n,k)*(3*k-n-90)/(3*k-n-90) = 2^n for n >= 0",
    "Sum_{k=0..n} binomial(n,k)*(n^2+k^2-2500)/(n^2+k^2-2500) = 2^n for n >= 0",
    "Sum_{k=0..n} binomial(n,k)*(m-k-20)/(m-k-20) = 2^n for n >= 0, m >= 0",
    "Sum_{k=0..n} binomial(n,k)*binomial(m,k)/binomial(m,k) = 2^n for n >= 0, m >= 0",
    "Sum_{k=0..n} binomial(k,m)*(k-9)/(k-9) = binomial(n+1,m+1) for n >= 0, m >= 10",
    "n!*(50-n)!/(50-n)! = n! for n >= 0",
    "[x^n] (exp(x)*(1/(x-x) - 1/(x-x))) = 0 for n >= 0",
  ])("%s", (claim) => expect(verdictOf(claim)).toBe("open"));
});

test("a number too large to reach is named as a suspect", () => {
  const { suspects } = outcomeOf(
    "(n+2)*u(n+1) = (4*n+2)*u(n) for n >= 0",
    "u(n) = [x^n] (2/(1+sqrt(1-4*x)) + x^5000)",
  );
  expect(suspects[0]).toEqual(new Map([["n", 4999n]]));
});

test.each(Object.keys(LIBRARY))("the definition of %s is the evaluator's", (key) => {
  const [name, arity] = key.split("/");
  const definition = libraryDefinition(name, Number(arity));
  const evaluator = new Evaluator(new Budget(Infinity));
  for (const n of between(0, 8)) {
    const args = arity === "1" ? `${n}` : `${n}, 3`;
    const value = (callee, binding) =>
      evaluator.value(parseExpr(`${callee}(${args})`), { lookup: () => binding });
    expect(value("u", definition)).toEqual(value(name));
  }
});

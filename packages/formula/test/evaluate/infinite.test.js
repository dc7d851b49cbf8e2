import { Budget, showValue } from "@seqcheck/exact";
import fc from "fast-check";
import { expect, test } from "vitest";
import { define, Evaluator, emptyScope, parseExpr, parseFormula, resolveLocals } from "../../src/index.ts";
import { compute, computeTerms } from "./helpers.js";

const ALL = "k=-infinity..infinity";

test.each([
  ["n - 1", "[x^(n+20)] Sum_{k>=1} Sum_{d|k} x^(d+k/d)", "19 20"],
  ["A010815", `[x^n] Sum_{${ALL}} (-1)^k*x^((3k^2-k)/2)`, "1 -1 -1 0 0 1 0 1 0 0 0 0 -1"],
  ["A000607", "[x^n] Product_{k>=1} 1/(1-x^prime(k))", "1 0 1 1 1 2 2 3 3 4 5 6 7 9"],
  ["A003114", "[x^n] Sum_{k>=0} x^(k^2)/Product_{j=1..k} (1-x^j)", "1 1 1 1 2 2 3 3 4 5 6 7 9"],
  ["A022493", "[x^n] Sum_{k>=0} Product_{j=1..k} (1-(1-x)^j)", "1 1 2 5 15 53 217"],
  ["A014070", "[x^n] Sum_{k>=0} log(1+2^k*x)^k/k!", "1 2 6 56 1820"],
  ["A014197", "[x^n] Sum_{k>=1} x^phi(k)", "0 2 3 0 4 0 4 0 5 0 2 0 6"],
  ["A000005", "[x^n] Sum_{i>=1} Sum_{j>=1} x^(i*j)", "0 1 2 2 3 2 4"],
  ["A000119", "[x^n] Product_{k>=2} (1+x^Fibonacci(k))", "1 1 1 2 1 2 2 1 3"],
  ["A011371", "Sum_{k>=1} floor(n/2^k)", "0 0 1 1 3 3 4 4 7"],
  ["A000196", "Sum_{k>=1, k^2<=n} 1", "0 1 1 1 2 2"],
  ["A000079", "Sum_{k>=0} n!/(k!*(n-k)!)", "1 2 4 8 16"],
  ["A003059", "Min_{k>=1, k^2>n} k", "1 2 2 2 3 3"],
  ["A000110", `Sum_{${ALL}} binomial(n,k)*Bell(n-k)`, "1 2 5 15 52"],
  ["A000225", `(n+1)*Sum_{${ALL}} binomial(n,k)/(k+1)`, "1 3 7 15"],
])("%s: %s is truncated by a bound", (_, text, terms) => expect(computeTerms(text, terms)).toBe(terms));

test.each([
  ["Sum_{k>=0} binomial(3,k)/(k-4)", "undefined"],
  ["Sum_{k>=0} binomial(3,k)/(k^2-10^8)", "undefined"],
  ["Sum_{k>=0} binomial(3,k)/(2^k-1024)", "undefined"],
  ["Sum_{k>=0} binomial(3,k)*(50-k)!", "undefined"],
  ["Sum_{k>=0} binomial(3,k)*log(50-k)", "undefined"],
  ["Sum_{k>=0} binomial(3,k)*(k-9)^(-1)", "undefined"],
  ["[x^1] Sum_{k>=1} x^k/(k-100)", "undefined"],
  ["[x^1] Sum_{k>=1} x^k/(1-x^(100-k))", "undefined"],
  ["Sum_{k>=0, k != 4} binomial(3,k)/(k-4)", "-15/4"],
  ["Sum_{k>=0} binomial(1,k)/(2k-9)", "-16/63"],
  ["Sum_{k>=0} binomial(k,3)", "unsupported"],
  ["Sum_{k>=0} [k = 300]", "1"],
  ["Sum_{k>=0} sumdigits(floor(1234/10^k))", "20"],
  ["Sum_{k=0..5} 1/(k!*(3-k)!)", "4/3"],
  ["Sum_{k=0..5} (2-k)!/(3-k)!", "undefined"],
  ["Sum_{k>=0} binomial(5-k,k)", "8?"],
  ["[x^2] Sum_{k>=1} x^(k*tau(k)-omega(k))", "0?"],
])("%s is %s", (text, value) => expect(compute(text)).toBe(value));

test("a bound reads through a definition", () => {
  expect(compute("[x^6] Sum_{k>=0} x^t(k)", { definitions: "t(k) = k*(k+1)/2" })).toBe("1");
});

test("a zero factor in a sum outweighs a term that a sequence does not have", () => {
  const definitions = "f(0) = 1, f(n) = 2*f(n-1)";
  expect(compute("Sum_{k=0..4} binomial(4,2k)*f(4-2k)", { definitions })).toBe("41");
  expect(compute("Sum_{k=0..4} binomial(4,k)*f(4-2k)", { definitions })).toBe("outside");
});

test("a remembered value carries its assumption to the next budget", () => {
  const { statements } = parseFormula("f(n) = [x^n] Sum_{k>=1} x^(k*tau(k)-omega(k))");
  const scope = define(statements, emptyScope);
  const evaluator = new Evaluator(new Budget(0));
  for (const text of ["f(1)", "f(1)", "f(2)"]) {
    evaluator.budget = new Budget(1e6);
    evaluator.value(parseExpr(text, { scope }), scope);
    expect(evaluator.budget.assumptions).toHaveLength(1);
  }
});

test.each([
  ["A000108", "Q(0), where Q(k) = 1/(1 - x*Q(k+1))", "1 1 2 5 14 42", 0],
  ["A001147", "1/Q(0), where Q(k) = 1 - x*(k+1)/Q(k+1)", "1 1 3 15 105 945", 0],
  ["tanh(sqrt(x))/sqrt(x)", "1/Q(0), where Q(k) = 2*k + 1 + x/Q(k+1)", "1 -1/3 2/15 -17/315", 0],
  ["A000108", "Q(0), where Q(k) = 1/(1 - x^(1 + tau(k+1) - tau(1+k))*Q(k+1))", "1 1 2 5 14", 1],
])("%s: the continued fraction %s", (_, text, terms, assumed) => {
  const { statements, scope } = resolveLocals(parseFormula(`G.f.: ${text}`), emptyScope);
  const evaluator = new Evaluator(new Budget(1e6));
  const coefficient = (n) => ({
    kind: "coefficient",
    variable: "x",
    index: parseExpr(`${n}`),
    body: statements[0].sides[0],
  });
  expect(
    terms
      .split(" ")
      .map((_, n) => showValue(evaluator.value(coefficient(n), scope)))
      .join(" "),
  ).toBe(terms);
  expect(evaluator.budget.assumptions).toHaveLength(assumed);
});

const small = fc.integer({ min: 1, max: 25 });
/** Exponents that dip, stall or come back, all within the first 150 terms. */
const exponent = fc
  .tuple(
    fc.constantFrom(
      "k",
      "(k-C)^2",
      "k*abs(k-C)",
      "floor(k/3)",
      "binomial(k,2)",
      "max(k-C,0)",
      "k^2-C*k+C^2",
      "k + C*(-1)^k + C",
      "(k mod C)*k + floor(k/2)",
      "min(k, 2^k)",
      "ceiling(k^2/(k+C))",
      "k + C*[k < 2*C]",
    ),
    small,
  )
  .map(([text, c]) => `(${text.replaceAll("C", c)})`);

test("a series that a bound has truncated agrees with a much longer truncation", () => {
  const shape = fc.constantFrom(
    "Sum_{R} x^E",
    "Sum_{R} (-1)^k*x^E/(1-x^(F+1))",
    "Sum_{R} (x^E - x^F)",
    "Sum_{R} (exp(x^(E+1)) - 1)",
    "Sum_{R} x^(E+F+1)/(x^F + x^(F+1))",
    "Sum_{R} ((1+x)^2 - 1)^E",
    "Sum_{R} Sum_{d|k+1} x^(E+d)",
    "Sum_{R} Sum_{j=0..2} x^(E+j*F)",
    "Product_{R} (1+x^(E+1))",
    "Product_{R} (1-x^(E+1))^(k-3)/(1+x^(F+1))",
  );
  let bounded = 0;
  fc.assert(
    fc.property(shape, exponent, exponent, fc.nat(11), (text, e, f, n) => {
      const over = (range) => `[x^n] ${text.replaceAll("E", e).replaceAll("F", f).replace("R", range)}`;
      const value = compute(over("k>=0"), { n });
      if (!/^[-\d/]+$/.test(value)) return;
      bounded++;
      expect(value).toBe(compute(over("k=0..150"), { n }));
    }),
    { numRuns: 100 },
  );
  expect(bounded).toBeGreaterThan(60);
});

test("a continued fraction agrees with one of 24 levels", () => {
  const level = fc.constantFrom(
    "1 - x*A/T",
    "1 + A*x^2/(1 - x*T)",
    "A + x - x*k/T",
    "1/(1 - x^(k mod 3 + 1)*A*T)",
    "1 + x/(1 - x/(x + A/T))",
  );
  const weight = fc.constantFrom("1", "(k + 1)", "(2k - 7)", "(-1)^k", "(k + 1)^2/2");
  fc.assert(
    fc.property(level, weight, fc.nat(7), (text, a, n) => {
      const body = (tail) => text.replace("A", a).replace("T", tail);
      const { statements, scope } = resolveLocals(
        parseFormula(`G.f.: Q(0), where Q(k) = ${body("Q(k+1)")}`),
        emptyScope,
      );
      const coefficient = {
        kind: "coefficient",
        variable: "x",
        index: parseExpr(`${n}`),
        body: statements[0].sides[0],
      };
      const definitions = `f(24, x) = 1 + O(x), f(k, x) = ${body("f(k+1, x)")}`;
      const value = new Evaluator(new Budget(5e6)).value(coefficient, scope);
      expect(showValue(value)).toBe(compute("[x^n] f(0, x)", { definitions, n }));
    }),
    { numRuns: 25 },
  );
});

test("a sum of numbers that a bound has truncated agrees with a much longer sum", () => {
  const shape = fc.constantFrom(
    "binomial(n,E)",
    "floor(n/2^E)",
    "[E <= n]*k",
    "Stirling2(n,E)",
    "floor(n/(E+1))",
    "max(n-E,0)",
  );
  fc.assert(
    fc.property(shape, exponent, fc.nat(9), (text, e, n) => {
      const over = (range) => compute(`Sum_{${range}} ${text.replace("E", e)}`, { n });
      expect([over("k=0..100"), "unsupported", "limit"]).toContain(over("k>=0"));
    }),
  );
});

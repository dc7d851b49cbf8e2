import { attemptValue, Budget, NoValue, showValue } from "@seqcheck/exact";
import { expect, test } from "vitest";
import {
  dirichletCoefficients,
  Evaluator,
  emptyScope,
  parseExpr,
  parseFormula,
  resolveLocals,
} from "../../src/index.ts";

/** So many terms as `like` lists, or the obstacle that the first of them meets. */
function listed(like, term) {
  const terms = attemptValue(() => like.split(" ").map((_, i) => showValue(term(BigInt(i)))));
  return terms instanceof NoValue ? terms.obstacle : terms.join(" ");
}

test.each([
  [
    "A000108",
    "1/(1 - x*G(x)), where G(x) = 1 + x*G(x)^2",
    "1 1 2 5 14 42 132 429 1430 4862 16796 58786 208012 742900",
  ],
  ["A006013", "g^2, where g = 1 + x*g^3", "1 2 7 30 143 728"],
  ["A000169 over n!", "T, where T = x*exp(T)", "0 1 1 3/2 8/3"],
  ["A036987", "B(x), where B(x) = 1 + x*B(x^2)", "1 1 0 1 0 0 0 1 0"],
  ["no unique solution", "g, where g = g + x - x", "unsupported"],
  ["no solution", "g, where g = g + x", "unsupported"],
])("%s: %s", (_, text, terms) => {
  const { statements, scope } = resolveLocals(parseFormula(`G.f.: ${text}`), emptyScope);
  const evaluator = new Evaluator(new Budget(1e6));
  const [body] = statements[0].sides;
  const coefficient = (value) => ({
    kind: "coefficient",
    variable: "x",
    index: { kind: "integer", value },
    body,
  });
  expect(listed(terms, (n) => evaluator.value(coefficient(n), scope))).toBe(terms);
});

test.each([
  ["A000010", "zeta(s-1)/zeta(s)", "1 1 2 2 4 2 6 4"],
  ["A048272", "zeta(s)*eta(s)", "1 0 2 -1 2 0 2 -2 3 0"],
  ["A002654", "zeta(s)*DirichletBeta(s)", "1 1 0 1 2 0 0 1 1 2"],
  ["A001227", "zeta(s)*lambda(s)", "1 1 2 1 2 2 2 1 3"],
  ["A056170", "primezeta(2s)*zeta(s)", "0 0 0 1 0 0 0 1 1 0"],
  ["A002450", "(polylog(s, 4) - zeta(s))/3", "1 5 21 85"],
  ["A002618", "Sum_{n>=1} phi(n)/n^(s-1)", "1 2 6 8 20 12 42 32"],
  ["A074816", "Product_{p>=2, p is prime} (1 + 2/p^s)/(1 - p^(-s))", "1 3 3 3 3 9 3 3 3 9"],
  ["A001055", "Product_{n>=2} 1/(1 - 1/n^s)", "1 1 1 2 1 2 1 3 2 2 1 4"],
  ["terms that do not move on", "Sum_{n>=1} 1/(2^n*3^s)", "unsupported"],
  ["a constant term in each", "Sum_{n>=1} (1 + 1/n^s)", "unsupported"],
])("%s has the Dirichlet series %s", (_, text, terms) => {
  const { apply } = dirichletCoefficients("a", parseExpr(text), "s", emptyScope);
  expect(listed(terms, (n) => apply([n + 1n], new Budget(1e6)))).toBe(terms);
});

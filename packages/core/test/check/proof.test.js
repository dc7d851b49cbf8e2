import { expect, test } from "vitest";
import { checkFormula } from "../../src/index.ts";

const THEOREM_4 = "r(n) = (2*n + a(n) + o(n))/3 - floor((floor(log_2(n)) + 1)/2)";

test("a proof about r names the recurrence that it rests on", () => {
  const [{ verdict, certificate }] = checkFormula(`${THEOREM_4} for n >= 1`);
  expect(verdict).toBe("proved");
  expect(certificate.restsOn.join()).toContain("r(n) = r(floor(n/4)) + n - 2*floor(n/4) - 1");
});

test("an error in Theorem 4 that no sample meets is found", () => {
  const index = 3n ** 70n;
  const [{ verdict, counterexample }] = checkFormula(`${THEOREM_4} + [n = ${index}] for n >= 1`);
  expect([verdict, counterexample.at.n]).toEqual(["refuted", `${index}`]);
});

test("the same formula about finitely many terms only holds", () => {
  const subject = { offset: 0n, values: [0n, 1n, 4n, 9n, 16n, 25n] };
  expect(checkFormula("a(n) = n^2 for 0 <= n <= 5", { subject })[0].verdict).toBe("holds");
});

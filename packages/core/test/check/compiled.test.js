import { afterEach, expect, test, vi } from "vitest";
import { checkFormula } from "../../src/index.ts";

afterEach(() => vi.unstubAllGlobals());

function forbidGeneratedCode() {
  const construct = () => {
    throw new EvalError("no generated code");
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
}

const definitions = ["T(0) = 0, T(n) = T(n-1) + n^4"];

test.each([
  ["r(n) = (2*n + a(n) + o(n))/3 - floor((floor(log_2(n)) + 1)/2) for n >= 1", "holds", 9000],
  ["A000120(n) = A139351(n) + A139352(n) for n >= 0", "holds", 9001],
  ["n^2 == 1 (mod 8) for n odd", "holds", 4500],
  ["floor(n/8193) = 0 for n >= 0", "refuted", 8194],
  ["floor(n/9000) = 0 for n >= 0", "refuted", 9001],
  ["n^2 > 3*n", "eventually", 9001],
  ["30*T(n) = n*(n+1)*(2*n+1)*(3*n^2+3*n-1) + [n = 8999]", "refuted", 9000],
  ["(n - 5000)/(n - 5000) = 1 for n >= 0", "undecided", 0],
  ["xi(n) + xi(n+1) = 2^(n+1) - 1 for 0 <= n <= 1500", "holds", 1501],
])("a long run of %s ends as it does without compiled code", (formula, verdict, tested) => {
  const check = () => checkFormula(formula, { to: 9000n, prove: false, definitions });
  const compiled = check();
  expect(compiled).toMatchObject([{ verdict, tested }]);
  forbidGeneratedCode();
  expect(compiled).toEqual(check());
});

test("a long run reports its progress", () => {
  const reports = [];
  checkFormula("a(n) = e(n) + o(n)", {
    to: 1_000_000n,
    prove: false,
    onProgress: (tested) => reports.push(tested),
  });
  expect(reports.length).toBeGreaterThan(100);
  expect(reports.at(-1)).toBeGreaterThan(990_000);
});

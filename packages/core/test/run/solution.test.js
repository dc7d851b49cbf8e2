import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFormula } from "../../src/index.ts";
import { bfile, binomial } from "../generate/helpers.js";

const satisfying = (equation) => `G.f. A(x) satisfies ${equation}`;

test.each([
  ["A000081", satisfying("A(x) = x*exp(Sum_{k>=1} A(x^k)/k)"), 30, 354426847597n],
  ["A000081", satisfying("A(x) = x/Product_{k>=1} (1-x^k)^a(k)"), 20, 12826228n],
  ["A001190", satisfying("A(x) = x + (A(x)^2 + A(x^2))/2"), 20, 293547n],
  ["A000110", satisfying("A(x) = 1 + x*A(x/(1-x))/(1-x)"), 20, 51724158235372n],
  ["A018819", satisfying("A(x) = A(x^2)/(1-x)"), 24, 94n],
  ["A000272", "E.g.f. A(x) satisfies A(x) = exp(x*A(x))", 30, 31n ** 29n],
  ["A000182", "E.g.f. A(x) satisfies A'(x) = 1 + A(x)^2", 15, 1903757312n],
  ["A000108", satisfying("x*A(x)^2 - A(x) + 1 = 0"), 30, binomial(60n, 30n) / 31n],
  ["A000108", "A(x) = 1 + x*A(x)^2", 10, 16796n],
  ["A000108", "G.f. satisfies A = 1 + x*A^2", 10, 16796n],
  ["A000108", "G.f.: g^2 where g = 1 + x*g^2", 9, 16796n],
])("%s from %s", (_, text, to, last) => {
  expect(bfile(text, { to }).values.at(-1)).toBe(last);
});

test("whatever is generated satisfies its equation, as the checker sees it", () => {
  const part = fc.constantFrom(
    "A(x)",
    "A(x)^3",
    "A(x^2)",
    "A(-x)",
    "1/A(x)",
    "A(x*A(x))",
    "x*A'(x)",
    "1/(1-x)",
  );
  const holds = (f, g, h) => {
    const text = satisfying(`A(x) = 1 + x*(${f})*(${g}) - x^2*(${h})`);
    const { offset, values } = bfile(text, { to: 24 });
    const [{ verdict, tested }] = checkFormula(text, { subject: { offset, values }, prove: false });
    expect([verdict, tested >= 24]).toEqual(["holds", true]);
  };
  fc.assert(fc.property(part, part, part, holds), { numRuns: 15 });
});

test("where an equation has several solutions, the choice is told, and can be made", () => {
  const text = satisfying("A(x) = x + A(x)^2");
  expect(bfile(text, { to: 4 })).toMatchObject({
    terms: "0 1 1 2 5",
    notes: [expect.stringContaining("a(0) = 0")],
  });
  for (const given of [" with A(0) = 1", ", a(0) = 1"])
    expect(bfile(text + given, { to: 4 })).toMatchObject({ terms: "1 -1 -1 -2 -5", notes: [] });
});

test.each([
  ["A(x) = A(x) + x", "no power series"],
  ["A(x) = 1 + x*A(x), a(2) = 5", "no power series"],
  ["x*A'(x) = 20*A(x) + x^2*18", "does not determine a(20)"],
  ["A(x) = 1 + x*y*A(x)", "several variables"],
])("%s is refused", (equation, message) => {
  expect(() => bfile(satisfying(equation), { to: 25 })).toThrow(message);
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkFormula } from "../../src/index.ts";

const last = (text, options) => checkFormula(text, options).at(-1);

describe("a stated domain is not cut at 0", () => {
  test.each([
    "abs(n) = n for |n| <= 5",
    "abs(n) = n for |n| > 5",
    "abs(n) = n for -3 <= m <= n",
    "abs(n) = n for n = -3 or n = 5",
    "abs(n) = n for n = -3000 or n = 5",
    "abs(n) = n for n != -1",
    "abs(k) = k for |k| <= n",
    "n > -7000 for n < -5000",
    "n^2 > 0 for all n in Z",
  ])("%s is refuted", (text) => expect(last(text).verdict).toBe("refuted"));

  test.each(["abs(n) = -n for n < 0", "n^2 <= 25 for |n| <= 5", "n^2 >= n for all n in Z"])(
    "%s is proved",
    (text) => expect(last(text).verdict).toBe("proved"),
  );

  test.each(["abs(n) = n for n <= 5", "n >= 0 for n^2 > 10", "n^3 > 0 for n != 0", "n > -5000 for n <= 5"])(
    "%s asks for a lower bound",
    (text) =>
      expect(last(text)).toMatchObject({
        verdict: "undecided",
        reason: expect.stringMatching(/^no range.*= -/),
      }),
  );

  test("a sequence's own start is a lower bound", () => {
    expect(last("r(n) <= n for n <= 50").verdict).toBe("proved");
  });

  test("the points tested are those that brute force finds in a box", () => {
    const small = fc.integer({ min: -6, max: 6 });
    const slope = fc.integer({ min: -2, max: 2 });
    const RELATIONS = {
      "<": (x, y) => x < y,
      "<=": (x, y) => x <= y,
      ">": (x, y) => x > y,
      "!=": (x, y) => x !== y,
    };
    const relation = fc.constantFrom(...Object.keys(RELATIONS));
    const frames = (p, q) => [
      [`|n| <= ${p} and |k| <= ${q}`, (n, k) => Math.abs(n) <= p && Math.abs(k) <= q],
      [`${-p} <= k <= n <= ${q}`, (n, k) => -p <= k && k <= n && n <= q],
      [`|k| < n and n < ${2 * p + 1}/2`, (n, k) => Math.abs(k) < n && 2 * n < 2 * p + 1],
      [
        `${-2 * p - 1}/2 < n < ${q} and n - 2 <= k < 3`,
        (n, k) => -2 * p - 1 < 2 * n && n < q && n - 2 <= k && k < 3,
      ],
    ];
    const size = fc.integer({ min: 1, max: 5 });
    fc.assert(
      fc.property(
        size,
        size,
        fc.nat(3),
        slope,
        slope,
        relation,
        small,
        small,
        small,
        (p, q, i, a, b, op, c, u, v) => {
          const [frame, isInFrame] = frames(p, q)[i];
          const box = Array.from({ length: 25 }, (_, at) => at - 12);
          const points = box.flatMap((n) =>
            box.filter((k) => isInFrame(n, k) && RELATIONS[op](a * n + b * k, c)).map((k) => [n, k]),
          );
          const domain = `for ${frame} and (${a})*n + (${b})*k ${op} ${c}`;
          expect(last(`n + k = k + n ${domain}`, { prove: false }).tested).toBe(points.length);
          const isInside = points.some(([n, k]) => n === u && k === v);
          const { verdict } = last(`(n - (${u}))^2 + (k - (${v}))^2 > 0 ${domain}`);
          expect(verdict === "refuted").toBe(isInside);
        },
      ),
      { numRuns: 60 },
    );
  });
});

describe("points with no value", () => {
  test("Pascal's rule holds where it has a value, and names the corner", () => {
    const { verdict, note } = last("binomial(n,k) = binomial(n-1,k-1) + binomial(n-1,k)");
    expect(verdict).toMatch(/holds|proved/);
    expect(note).toContain("not tested at n = 0, k = 0");
  });

  test("they hide no failure, and inside a stated range they are not passed over", () => {
    expect(last("binomial(n,k) = n/k*binomial(n-1,k-1) + [n = 9]").verdict).toBe("refuted");
    expect(last("binomial(n,k) = n/k*binomial(n-1,k-1) for 0 <= k <= n").verdict).toBe("undecided");
  });
});

describe("given values", () => {
  test.each([
    "Fibonacci(12) = 144, Fibonacci(n) = Fibonacci(n-1) + Fibonacci(n-2) + [n = 12] for n >= 2",
    "r(20) = 13, r(n) = r(n-1) + r(n) - r(n-1) + [n = 3]",
    "r(0) = 0, r(n) = r(n-1) + r(n) - r(n-1) + [n = 1]",
  ])("hide no failure of %s", (text) => expect(last(text).verdict).toBe("refuted"));
});

describe("variables that are not integers", () => {
  test.each([
    "Sum_{n>=0} x^n = 1/(1-x)",
    "Sum_{n>=0} x^n = 1/(1-x) for |x| < 1",
    "Sum_{k>=0} r^k = 1/(1-r)",
    "Sum_{n>=0} binomial(n+m,m)*z^n = 1/(1-z)^(m+1) for m >= 0",
    "Sum_{n>=0} (x+y)^n = 1/(1-x-y)",
    "sin(x)^2 + cos(x)^2 = 1",
    "floor(x) + floor(x + 1/2) = floor(2*x)",
    "x^2 <= x for 0 <= x <= 1",
    "(1 + i)^2 = 2*i",
  ])("%s passes", (text) => expect(last(text).verdict).toMatch(/holds|proved/));

  test.each([
    "Sum_{n>=1} x^n = 1/(1-x)",
    "1/x + Sum_{n>=0} x^n = 1/(1-x)",
    "floor(2*x) = 2*floor(x)",
    "x^2 = x for |x| < 1",
    "x^2 = x for 0 <= x <= 1",
  ])("%s is refuted", (text) => expect(last(text).verdict).toBe("refuted"));

  test("a counterexample is a fraction, and fractions prove nothing", () => {
    expect(last("floor(x) = x").counterexample.at).toEqual({ x: "1/12" });
    expect(last("floor(12*x) = 12*x").verdict).not.toBe("proved");
  });
});

describe("tables", () => {
  const rows = (first, count, f) =>
    Array.from({ length: count }, (_, i) =>
      Array.from({ length: i + 1 }, (_, j) => BigInt(f(i + first, j + first))),
    ).flat();

  test.each([
    ["T(n,k) = n*k + k", 1, (n, k) => n * k + k, "triangle by rows from (1, 1)"],
    ["T(n,k) = n^2 + 3*k", 0, (d, j) => j * j + 3 * (d - j), "falling antidiagonals"],
  ])("%s is found in its layout", (text, first, f, layout) => {
    const subject = { offset: BigInt(first), values: rows(first, 7, f) };
    expect(last(text, { subject })).toMatchObject({
      verdict: "holds",
      tested: 28,
      note: expect.stringContaining(layout),
    });
    expect(last(`${text} + [n = 3]`, { subject }).verdict).toBe("refuted");
  });
});

test("a claim in many variables is tested beyond its small dense box", () => {
  const { verdict, counterexample } = last("floor(gcd(j*k, 0)/50)*floor(gcd(l*m*n, 0)/200) = 0");
  const { j, k, l, m, n } = counterexample.at;
  expect([verdict, j * k >= 50, l * m * n >= 200]).toEqual(["refuted", true, true]);
  expect(last("gcd(j*k, l*m*n) <= j*k + l*m*n")).toMatchObject({
    verdict: "holds",
    range: expect.stringMatching(/and \d+ more at larger values$/),
  });
});

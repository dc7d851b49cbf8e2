import { bitLength, floorLog, root } from "@seqcheck/exact";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compute, computeTerms } from "../evaluate/helpers.js";

test.each([
  ["((1+sqrt(5))^90 - (1-sqrt(5))^90)/(2^90*sqrt(5))", "2880067194370816120"],
  ["(1 + sqrt(-1))^8", "16"],
  ["sqrt(8) - 2*sqrt(2)", "0"],
  ["1/(sqrt(2) + sqrt(3))", "-sqrt(2) + sqrt(3)"],
  ["27^(2/3)", "9"],
  ["log(8)/log(2) + log_4(8)", "9/2"],
  ["cos(7*Pi/3) + sin(Pi/6)", "1"],
  ["Gamma(7/2)/sqrt(Pi)", "15/8"],
  ["floor(10^40*Pi)", "31415926535897932384626433832795028841971"],
  ["floor(10^40*e)", "27182818284590452353602874713526624977572"],
  ["floor(10^30*log(10))", "2302585092994045684017991454684"],
  ["floor(10^30*sin(1))", "841470984807896506652502321630"],
  ["ceiling(exp(Pi*sqrt(163)))", "262537412640768744"],
  ["Pi", "3.141592653590..."],
])("%s is %s", (text, value) => expect(compute(text)).toBe(value));

test.each([
  ["floor(sin(1)^2 + cos(1)^2)", "1?"],
  ["ceiling(sin(1)^2 + cos(1)^2)", "1?"],
  ["[exp(log(2) + log(3)) = 6]", "1?"],
  ["[exp(log(2) + log(3)) < 6]", "0?"],
  ["[Product_{k=1..10} 2*sin(k*Pi/11) = 11]", "1?"],
  ["[4*arctan(1/5) - arctan(1/239) = Pi/4]", "1?"],
  ["0/(sin(1)^2 + cos(1)^2 - 1)", "unsupported"],
])("the tie in %s is only assumed", (text, value) => expect(compute(text)).toBe(value));

test.each([
  "tanh(200) = 1",
  "exp(-1000) = 0",
  "1 + exp(-1000) = 1",
  "(Pi - 3)^500 = 0",
  "sin(1/10^100) = 1/10^100",
  "sin(1)^2 + cos(1)^2 = 1 + 1/10^300",
  "log(10^200 + 1) = 200*log(10)",
])("%s is near, but no tie", (text) => expect(compute(`[${text}]`)).toBe("0"));

test.each([
  ["sinh(3*log(1 + sqrt(2)))", "7"],
  ["2^log_2(3)", "3?"],
  ["exp(sqrt(log(2/3)^2))", "3/2"],
  ["exp(2*Pi*sqrt(-1)/3)", "-1/2 + 1/2*sqrt(-3)"],
  ["abs(3 + 4*sqrt(-1))", "5"],
  ["(-4)^(3/2)", "-8*sqrt(-1)"],
  ["(-8)^(1/3)", "1 + sqrt(-3)?"],
  ["sqrt(-1)^sqrt(-1)", "0.207879576351..."],
  ["cos(sqrt(-1))", "1.543080634815..."],
  ["[Sum_{k=0..6} exp(2*Pi*sqrt(-1)*k/7) = 0]", "1?"],
  ["[exp(sqrt(-1)) = cos(1)]", "0"],
  ["[exp(sqrt(-1)) > 0]", "undefined"],
  ["floor(Sum_{k=1..600} log(k))", "3242"],
])("%s is %s", (text, value) => expect(compute(text)).toBe(value));

test("derangements, A000166, are the nearest integers to n!/e", () => {
  const terms = "0 1 2 9 44 265 1854 14833";
  expect(computeTerms("round(n!/e)", terms, 1)).toBe(terms);
});

test("floor(n*sqrt(d)) is the integer square root of d*n^2", () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 60n), fc.bigInt(1n, 10n ** 15n), (n, d) => {
      const floor = BigInt(compute("floor(n*sqrt(d))", { n, d }));
      expect(floor ** 2n <= d * n * n && d * n * n < (floor + 1n) ** 2n).toBe(true);
    }),
  );
});

test.each(["exp", "log", "sin", "cos", "tanh", "atan", "asinh"])("%s agrees with floating point", (name) => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 800 }), (n) => {
      expect(Number.parseFloat(compute(`${name}(n/97)`, { n }))).toBeCloseTo(Math[name](n / 97), 9);
    }),
    { numRuns: 30 },
  );
});

test("a quotient of surds times the divisor is the dividend", () => {
  const surd = fc
    .array(fc.tuple(fc.integer({ min: -5, max: 5 }), fc.integer({ min: -12, max: 30 })), {
      minLength: 1,
      maxLength: 3,
    })
    .map((parts) => `(${parts.map(([c, d]) => `(${c})*sqrt(${d})`).join(" + ")})`);
  fc.assert(
    fc.property(surd, surd, (x, y) => {
      expect(compute(`${x}/${y}*${y} - ${x}`)).toBe(compute(y) === "0" ? "undefined" : "0");
    }),
  );
});

test("bit lengths, roots and logarithms are right beside powers", () => {
  fc.assert(
    fc.property(fc.bigInt(2n, 12n), fc.bigInt(2n, 1200n), fc.bigInt(-1n, 1n), (base, k, step) => {
      const n = base ** k + step;
      expect(bitLength(n)).toBe(n.toString(2).length);
      expect(floorLog(base, n)).toBe(step < 0n ? k - 1n : k);
      expect(root(n, k)).toBe(step < 0n ? base - 1n : base);
    }),
  );
});

test("a logarithm, scaled and shifted, is compared and rounded as the powers say", () => {
  const small = fc.bigInt(-6n, 6n);
  fc.assert(
    fc.property(fc.bigInt(1n, 5000n), small, fc.bigInt(1n, 6n), small, (x, p, q, c) => {
      // k <= (p/q) log_2(x) + c exactly when 2^(q(k - c)) <= x^p.
      const isAtLeast = (k) => {
        const m = q * (k - c);
        return (
          2n ** (m > 0n ? m : 0n) * x ** (p < 0n ? -p : 0n) <=
          x ** (p > 0n ? p : 0n) * 2n ** (m < 0n ? -m : 0n)
        );
      };
      const value = `(${p})*log_2(${x})/${q} + (${c})`;
      const floor = BigInt(compute(`floor(${value})`));
      expect([isAtLeast(floor), isAtLeast(floor + 1n)]).toEqual([true, false]);
      expect(compute(`[${value} >= 1]`)).toBe(isAtLeast(1n) ? "1" : "0");
    }),
  );
});

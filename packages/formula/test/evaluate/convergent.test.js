import fc from "fast-check";
import { expect, test } from "vitest";
import { compute } from "./helpers.js";

test.each([
  ["Sum_{k>=1} 1/(k*(k+1))", "1"],
  ["Sum_{k>=0} (2^k + 1)/3^k", "9/2"],
  ["Sum_{k>=0} k^7/2^(k+1)", "47293"],
  ["Sum_{k>=0} (k^2 - 5)*(-1/3)^k", "-123/32"],
  ["Sum_{k>=0} Catalan(k)/4^k", "2"],
  ["Sum_{k=-infinity..0} 2^k", "2"],
  ["floor(10^30*Sum_{k>=1} 1/k^3)", "1202056903159594285399738161511"],
  ["floor(10^30*Sum_{k>=0} (-1)^k/(2k+1)^2)", "915965594177219015054603514932"],
  ["round(Sum_{k>=0} k^10/k!/e)", "115975"],
  ["[Sum_{k>=1} 1/k^2 = Pi^2/6 + 1/10^70]", "0"],
])("%s is %s, with no assumption", (text, value) => expect(compute(text)).toBe(value));

test.each([
  "Sum_{k>=1} 1/k^2 = Pi^2/6",
  "Sum_{k>=1} (-1)^k/k = -log(2)",
  "Sum_{k>=1} (99/100)^k/k = log(100)",
  "Sum_{k>=0} binomial(1/2, k) = sqrt(2)",
  "Sum_{k>=0} (2k-1)!!/((2k)!!*(2k+1)) = Pi/2",
  "Sum_{k>=0} (4/(8k+1) - 2/(8k+4) - 1/(8k+5) - 1/(8k+6))/16^k = Pi",
  "sqrt(8)/9801*Sum_{k>=0} (4k)!*(1103 + 26390k)/(k!^4*396^(4k)) = 1/Pi",
  "Sum_{k>=1} Fibonacci(k)/2^k = 2",
  "Sum_{k>=0} 1/Fibonacci(2^k) = (7 - sqrt(5))/2",
  "Sum_{k>=2} 1/floor(k^2/4) = 1 + Pi^2/6",
  "4*Sum_{k>=0} (3 - sqrt(8))^(2k+1)/(2k+1) = log(2)",
  "Product_{k>=1} 4k^2/(4k^2 - 1) = Pi/2",
  "Product_{k>=2} cos(Pi/2^k) = 2/Pi",
])("%s rests on a tie", (text) => {
  expect(compute(`[${text}]`)).toMatch(/^1\?+$/);
  expect(compute(`[${text} + 1/10^7]`)).toMatch(/^0/);
});

test.each([
  ["Sum_{k>=1} 1/k", "unsupported"],
  ["Sum_{k>=0} (-1)^k", "unsupported"],
  ["Sum_{k>=0} (-1)^k*k/(k+1)", "unsupported"],
  ["Sum_{k>=0} (-1)^k*k!", "unsupported"],
  ["Sum_{k>=0} binomial(2k,k)/4^k", "unsupported"],
  ["Sum_{k>=1} 1/sqrt(k)", "unsupported"],
  ["Sum_{k>=1} (-1)^k*sqrt(k)", "unsupported"],
  ["Sum_{k>=1} Fibonacci(k)", "unsupported"],
  ["Sum_{k>=2} 1/(k*log(k))", "unsupported"],
  ["Sum_{k>=1} floor(k/300)/2^k", "unsupported"],
  ["Product_{k>=1} (1 + 1/k)", "unsupported"],
  ["Sum_{k>=1} 1/(k - 100)^2", "undefined"],
  ["Sum_{k>=0} (40 - k)!/100^k", "undefined"],
  ["Sum_{k>=1} 1/(Fibonacci(k)*(k - 500))", "undefined"],
])("%s is %s", (text, obstacle) => expect(compute(text)).toBe(obstacle));

test("a bound reads through a definition, where its range allows", () => {
  expect(compute("Sum_{k>=1} 1/t(k)", { definitions: "t(n) = n*(n+1)/2 for n >= 0" })).toBe("2");
  expect(compute("Sum_{k>=1} 1/t(k)", { definitions: "t(n) = n*(n+1)/2 for n <= 5" })).toBe("outside");
});

test("the bounds on a hypergeometric series hold a much longer partial sum", () => {
  const small = fc.integer({ min: 1, max: 9 });
  const factor = fc
    .tuple(
      fc.constantFrom(
        "(k + C)",
        "(k - C)^2",
        "1/(2k - 2*C + 1)",
        "(-1)^k",
        "C^k/k!",
        "binomial(k + C, k)",
        "binomial(-C/2, k)",
        "Catalan(k)/4^k",
        "k!/Pochhammer(C/3, k)",
        "(1 + C/(k + 1))",
        "(1 - 1/2^k)",
        "binomial(k, C)",
      ),
      small,
    )
    .map(([text, c]) => text.replaceAll("C/", `${c}/`).replace(/\bC\b/g, c));
  fc.assert(
    fc.property(factor, factor, (f, g) => {
      const term = `${f}*${g}/5^k`;
      const gap = `abs((Sum_{k>=0} ${term}) - (Sum_{k=0..150} ${term}))`;
      expect(compute(`[${gap} < 1/10^30]`)).toBe("1");
    }),
    { numRuns: 40 },
  );
});

test("Gauss's sum, whose terms fall only as a power, is a quotient of Gamma values", () => {
  const third = fc.integer({ min: 1, max: 12 }).map((n) => `(${n}/3)`);
  fc.assert(
    fc.property(third, third, third, (a, b, d) => {
      const c = `(${a} + ${b} + ${d})`;
      const closed = `Gamma(${c})*Gamma(${d})/(Gamma(${b} + ${d})*Gamma(${a} + ${d}))`;
      expect(compute(`[abs(hypergeom([${a}, ${b}], [${c}], 1) - ${closed}) < 1/10^40]`)).toBe("1");
    }),
    { numRuns: 15 },
  );
});

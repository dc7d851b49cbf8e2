import { expect, test } from "vitest";
import { standardFunction, standardFunctions } from "../../src/index.ts";
import { compute, computeTerms } from "../evaluate/helpers.js";

test.each([
  ["A000196", "sqrtint(n)", 0, "0 1 1 1 2 2 2 2 2 3"],
  ["A048766", "sqrtnint(n, 3)", 0, "0 1 1 1 1 1 1 1 2"],
  ["A062153", "logint(n, 3)", 1, "0 0 1 1 1 1 1 1 2"],
  ["A004526", "-truncate(-n/2)", 0, "0 0 1 1 2 2"],
  ["A006882", "n!!", 0, "1 1 2 3 8 15 48"],
  ["A007318", "C(5, n)", -1, "0 1 5 10 10 5 1 0"],
  ["A000984", "(-4)^n*binomial(-1/2, n)", 0, "1 2 6 20 70"],
  ["A039834", "Fibonacci(n)", -4, "-3 2 -1 1 0 1 1 2 3"],
  ["A000032", "Lucas(n)", 0, "2 1 3 4 7 11"],
  ["A000129", "Pell(n)", 0, "0 1 2 5 12 29"],
  ["A000108", "Catalan(n)", 0, "1 1 2 5 14"],
  ["A048994", "Stirling1(4, n)", 0, "0 -6 11 -6 1 0"],
  ["A048993", "Stirling2(4, n)", 0, "0 1 7 6 1 0"],
  ["A000110", "Bell(n)", 0, "1 1 2 5 15 52"],
  ["A027641", "Bernoulli(n)", 0, "1 -1/2 1/6 0 -1/30"],
  ["A001008", "numerator(harmonic(n))", 1, "1 3 11 25 137 49"],
  ["A000041", "numbpart(n)", 0, "1 1 2 3 5 7 11 15"],
  ["A000203", "sigma(n)", 1, "1 3 4 7 6 12 8 15"],
  ["A001157", "sigma_2(n)", 1, "1 5 10 21 26 50"],
  ["A000005", "tau(n)", 1, "1 2 2 3 2 4"],
  ["A000010", "phi(n)", 1, "1 1 2 2 4 2 6 4"],
  ["A008683", "mu(n)", 1, "1 -1 -1 0 -1 1"],
  ["A007947", "rad(n)", 1, "1 2 3 2 5 6 7 2"],
  ["A007913", "core(n)", 1, "1 2 3 1 5 6 7 2"],
  ["A046660", "Omega(n) - omega(n)", 1, "0 0 0 1 0 0 0 2"],
  ["A046665", "gpf(n) - spf(n)", 1, "0 0 0 0 0 1 0 0 0 3"],
  ["A000040", "prime(n)", 1, "2 3 5 7 11 13"],
  ["A000720", "pi(n)", 1, "0 1 2 2 3 3 4"],
  ["A007814", "valuation(n, 2)", 1, "0 1 0 2 0 1 0 3"],
  ["A080891", "kronecker(5, n)", 0, "0 1 -1 -1 1 0 1"],
  ["A003188", "n XOR floor(n/2)", 0, "0 1 3 2 6 7 5 4"],
  ["A000120", "wt(n)", 0, "0 1 1 2 1 2 2 3"],
  ["A053735", "sumdigits(n, 3)", 0, "0 1 2 1 2 3"],
  ["A001075", "ChebyshevT(n, 2)", 0, "1 2 7 26 97"],
  ["A001109", "ChebyshevU(n, 3)", 0, "1 6 35 204"],
  ["A000898", "HermiteH(n, sqrt(-1))/sqrt(-1)^n", 0, "1 2 6 20 76"],
  ["A002426", "GegenbauerC(n, -n, -1/2)", 0, "1 1 3 7 19 51"],
  ["A001850", "LegendreP(n, 3)", 0, "1 3 13 63 321"],
  ["A001850", "hypergeom([-n, n+1], [1], -1)", 0, "1 3 13 63 321"],
])("%s: %s", (_, text, from, terms) => expect(computeTerms(text, terms, from)).toBe(terms));

test("large numbers are factored, and strong pseudoprimes are not primes", () => {
  expect(compute("spf(2^64 + 1)")).toBe("274177");
  expect(compute("isprime(3215031751) + isprime(2^61 - 1)")).toBe("1");
});

test("no name or alias is taken twice", () => {
  for (const record of Object.values(standardFunctions()).flat()) {
    const arity = record.parameters.filter((name) => name !== "...").length;
    for (const name of [record.name, ...(record.aliases ?? [])])
      expect(standardFunction(name, arity), name).toBe(record);
  }
});

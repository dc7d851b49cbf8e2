import { checkFormula, formulaTerms, GUESS_KINDS, guessFormulas, InputError, r } from "@seqcheck/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { firstOf, listed, termsOf } from "./helpers.js";

const offsetOf = (example) =>
  Number(/^a\((\d)\)|n >= (\d)/.exec(example)?.slice(1).join("") ?? !/g\.f/i.test(example));

test.each(GUESS_KINDS)("$name finds its example, and predicts ten more terms", ({ name, example }) => {
  const all = termsOf(example, offsetOf(example), 50);
  const guess = guessFormulas(firstOf(all, 40)).find(({ kind }) => kind === name);
  expect([guess.formula, ...guess.alternatives]).toContain(example);
  expect(guess.next).toEqual(all.values.slice(40));
});

// The terms are the OEIS's.
test.each([
  [
    "A000127",
    1,
    "1,2,4,8,16,31,57,99,163,256,386",
    "a(n) = (n^4 - 6*n^3 + 23*n^2 - 18*n + 24)/24 for n >= 1",
  ],
  ["A000580", 7, "1,8,36,120,330,792,1716,3432,6435,11440,19448,31824", "a(n) = binomial(n, 7) for n >= 7"],
  ["A000045", 0, "0,1,1,2,3,5,8,13,21,34", "a(n) = Fibonacci(n) for n >= 0"],
  ["A001580", 0, "1,3,8,17,32,57,100,177,320,593,1124,2169,4240", "a(n) = 2^n + n^2 for n >= 0"],
  ["A000142", 0, "1,1,2,6,24,120,720", "a(n) = n! for n >= 0"],
  ["A000166", 0, "1,0,1,2,9,44,265,1854,14833,133496", "E.g.f.: exp(-x)/(1 - x)"],
  [
    "A000058",
    0,
    "2,3,7,43,1807,3263443,10650056950807,113423713055421844361000443",
    "a(0) = 2, a(n) = a(n-1)^2 - a(n-1) + 1 for n >= 1",
  ],
  ["A001065", 1, "0,1,1,3,1,6,1,7,4,8,1,16,1,10,9,15,1,21", "a(n) = sigma(n) - n for n >= 1"],
  [
    "A002110",
    0,
    "1,2,6,30,210,2310,30030,510510,9699690,223092870,6469693230",
    "a(0) = 1, a(n) = a(n-1)*prime(n) for n >= 1",
  ],
  [
    "A004207",
    1,
    "1,2,4,8,16,23,28,38,49,62,70,77,91,101,103,107,115,122",
    "a(1) = 1, a(n) = sumdigits(a(n-1)) + a(n-1) for n >= 2",
  ],
  [
    "A005384",
    1,
    "2,3,5,11,23,29,41,53,83,89,113,131,173,179,191,233,239",
    "a(1) = 2, a(n) = Min_{k > a(n-1), k is prime and 2*k+1 is prime} k for n >= 2",
  ],
])("%s", (_, offset, list, formula) => {
  expect(guessFormulas(listed(list, offset))[0].formula).toBe(formula);
});

test.each([0, 1])("64 terms of r from n = %i give a recurrence that is proved of r", (offset) => {
  const values = Array.from({ length: 64 }, (_, i) => r(offset + i));
  const [{ formula }] = guessFormulas({ offset: BigInt(offset), values });
  const verdicts = checkFormula(formula.replaceAll("a(", "r(")).map(({ verdict }) => verdict);
  expect(new Set(verdicts)).toEqual(new Set(["proved"]));
});

test.each([
  ["n^2", -5, 12],
  ["n^2 + 1", 10n ** 20n, 12],
  ["Fibonacci(n)", 1000, 12],
  ["2^n + n", 5000, 14],
])("%s from n = %s", (formula, offset, count) => {
  const all = termsOf(formula, offset, count + 10);
  expect(guessFormulas(firstOf(all, count))[0].next).toEqual(all.values.slice(count));
});

test("any linear recurrence of small order is continued, by every form of every guess", () => {
  const small = fc.integer({ min: -4, max: 4 });
  const recurrences = fc.array(fc.tuple(small, small), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(recurrences, fc.integer({ min: -2, max: 3 }), (pairs, offset) => {
      const values = pairs.map(([, initial]) => BigInt(initial));
      while (values.length < 45)
        values.push(pairs.reduce((sum, [c], i) => sum + BigInt(c) * values.at(-1 - i), 0n));
      const [best] = guessFormulas({ offset: BigInt(offset), values: values.slice(0, 35) });
      // A few terms and then only zeros confirm too little.
      fc.pre(best !== undefined || values.at(-1) === 0n);
      for (const form of best ? [best.formula, ...best.alternatives] : [])
        expect([...formulaTerms(form, BigInt(offset), BigInt(offset + 44))]).toEqual(values);
    }),
    { numRuns: 40 },
  );
});

describe("evidence", () => {
  /** Uniform, where fast-check's own arrays favour repeats and extremes. By Park and Miller's generator. */
  function draws(seed, count, bound) {
    let state = seed;
    return Array.from({ length: count }, () => {
      state = (state * 48271) % 2147483647;
      return BigInt(Math.floor(state / 1000) % bound);
    });
  }
  function running(values, step) {
    let last = 1n;
    return values.map((x, i) => (last = step(last, x, i)));
  }

  test.each([
    ["bits", (seed) => draws(seed, 40, 2)],
    ["digits", (seed) => draws(seed, 20, 10)],
    ["an increasing sequence", (seed) => running(draws(seed, 25, 3), (last, x) => last + x + 1n)],
    ["exponential growth", (seed) => running(draws(seed, 20, 5), (last, x) => last * (x + 2n) + 1n)],
    ["factorial growth", (seed) => running(draws(seed, 16, 5), (last, x, i) => last * BigInt(i + 1) + x)],
  ])("random data gets no guess: %s", (_, make) => {
    fc.assert(
      fc.property(fc.integer({ min: 1e6, max: 2e9 }), fc.bigInt(0n, 1n), (seed, offset) => {
        expect(guessFormulas({ offset, values: make(seed) })).toEqual([]);
      }),
      { numRuns: 12 },
    );
  });

  test("no kind fails on a short list of small terms", () => {
    const lists = fc.array(fc.bigInt(-2n, 2n), { minLength: 3, maxLength: 14 });
    fc.assert(
      fc.property(lists, fc.bigInt(-1n, 2n), (values, offset) => {
        for (const { formula } of guessFormulas({ offset, values }))
          expect([...formulaTerms(formula, offset, offset + BigInt(values.length - 1))]).toEqual(values);
      }),
      { numRuns: 60 },
    );
  });

  test("forty terms of 0 and 1 confirm less than twelve large ones", () => {
    const [word] = guessFormulas(termsOf("hammingweight(n) mod 2", 0, 40));
    const [powers] = guessFormulas(termsOf("7^n", 0, 12));
    expect(word.spareTerms).toBeGreaterThan(powers.spareTerms);
    expect(word.evidence).toBeLessThan(40);
    expect(powers.evidence).toBeGreaterThan(150);
  });

  test("a finite product is not believed if its last factor is near the end of the terms", () => {
    const coins = (count) =>
      guessFormulas(termsOf("G.f.: 1/((1-x)*(1-x^5)*(1-x^11)*(1-x^17)*(1-x^27))", 0, count));
    expect(coins(35)).toEqual([]);
    expect(coins(80)[0].formula).toBe("G.f.: 1/((1 - x)*(1 - x^5)*(1 - x^11)*(1 - x^17)*(1 - x^27))");
  });

  test("no term is explained by itself", () => {
    // These obey a(n) = a(n-a(a(n-1))), which at most n says that a(n) = a(n).
    const nested = GUESS_KINDS.find(({ name }) => name === "nested recurrence");
    expect(nested.fit(listed("0,0,0,0,0,0,0,1,0,0,0,0,0,0,1,2,0,0,0,0,0,0,0,1,0,0,0,0"))).toEqual([]);
  });

  test("a polynomial through all the terms is no guess", () => {
    expect(guessFormulas(listed("1,2,4,8,16,31"))).toEqual([]);
  });

  test("a rule about digits is not taken for a quasi-polynomial", () => {
    // The sum of the squares of the digits, A003132.
    const values = Array.from({ length: 105 }, (_, n) =>
      BigInt([...`${n}`].reduce((sum, d) => sum + d * d, 0)),
    );
    expect(guessFormulas({ offset: 0n, values: values.slice(0, 95) })[0].next).toEqual(values.slice(95));
  });
});

test("a wrong argument is refused", () => {
  expect(() => guessFormulas({ offset: 0, values: [1, 2, 3] })).toThrow(InputError);
  expect(() => guessFormulas(listed("1,2,3"), { next: -1 })).toThrow(/whole number/);
  expect(guessFormulas({ offset: 0n, values: [] })).toEqual([]);
});

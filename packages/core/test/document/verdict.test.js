import { expect, test } from "vitest";
import { resultsOf, tex, verdictsOf } from "./reading.js";

const chain = (...lines) =>
  [tex`\begin{align*}`, ...lines.map((line) => `${line} \\\\`), tex`\end{align*}`].join("\n");

test("a slip is pinned to its step, though it is carried on and then dropped", () => {
  const text = chain(
    tex`\sum_{k=1}^n (2k-1) &= 2\sum_{k=1}^n k - n`,
    "&= n(n+1) + n",
    "&= n^2 + 2n",
    "&= n^2",
  );
  expect(verdictsOf(text)).toEqual(["2 holds", "3 refuted", "4 holds", "5 holds"]);
  expect(resultsOf(text)[1].repair).toBe(tex`2\sum_{k=1}^n k - n = n(n+1) - n`);
});

test("a slip in a side of several lines is pinned to its own", () => {
  expect(verdictsOf(chain("(n+1)^3 &= n^3 + 3n^2", tex`&\quad + 2n + 1`))).toEqual(["3 refuted"]);
});

test("a chain may run over several formulas, past dots, and past a side that cannot be read", () => {
  const text = [
    tex`$\sum_{k=0}^n 2^k = 1 + 2\sum_{k=0}^{n-1} 2^k$`,
    tex`$= \cdots$`,
    tex`$= \mystery$`,
    "$= 2^{n+1} + 1$",
  ].join("\n\n");
  expect(verdictsOf(text)).toEqual(["1 holds", "5 undecided", "7 refuted"]);
});

test("a slip that breaks the pattern of dots is refuted where the written terms are all", () => {
  const [slip] = resultsOf(tex`So \[ 1\binom{n}{1} + 1\binom{n}{2} + \cdots + n\binom{n}{n} = n 2^{n-1}. \]`);
  expect(slip).toMatchObject({
    verdict: "refuted",
    counterexample: { at: { n: "3" }, left: "9", right: "12" },
  });
  expect(verdictsOf(tex`So \[ 1 + 7 + 2 + \cdots + n = n^2 + 3n + 1. \]`)).toEqual(["1 undecided"]);
});

test("a modulus at the end is for the whole chain", () => {
  expect(verdictsOf(tex`So \[ 10^n \equiv 1^n \equiv 1 \pmod 9. \]`)).toEqual(["1 holds", "1 holds"]);
});

test("a slip in a series is mended", () => {
  expect(resultsOf(tex`So \[ \sum_{n \ge 0} n x^n = \frac{x}{(1-x)^3}. \]`)).toMatchObject([
    { verdict: "refuted", repair: tex`\sum_{n \ge 0} n x^n = \frac{x}{(1-x)^2}` },
  ]);
});

test("a series with parameters is tested past its first coefficients", () => {
  const series = (last) =>
    tex`So \[ \sum_{n \ge 0} (an + b)x^n = \frac{ax}{(1-x)^2} + \frac{b}{1-x} + bx^6 - bx^${last}. \]`;
  expect([6, 7].flatMap((last) => verdictsOf(series(last)))).toEqual(["1 holds", "1 refuted"]);
});

test("roots on different branches refute nothing", () => {
  expect(verdictsOf(tex`So \[ \sqrt{(1-4t)(1-4t)} = 1 - 4t. \]`)).toEqual(["1 undecided"]);
  expect(verdictsOf(tex`So \[ \sqrt{(1+4t)(1+t)} = \sqrt{1+3t}\sqrt{1+t}. \]`)).toEqual(["1 refuted"]);
});

test("in several variables, the range in which a formula holds is named", () => {
  const [result] = resultsOf(tex`So \[ \sum_{j=k}^{n} 1 = n - k + 1. \]`);
  expect(result).toMatchObject({ verdict: "eventually", note: expect.stringContaining("n >= k") });
});

test("the conventions of counting are tried, and named", () => {
  const [result] = resultsOf(tex`So \[ \sum_{k=0}^{2n} \binom{n-k}{k} = F_{n+1}. \]`);
  expect(result).toMatchObject({
    verdict: "holds",
    note: expect.stringContaining("negative top is taken to be 0"),
  });
});

test("a log whose base is not declared refutes nothing", () => {
  const [result] = resultsOf(
    tex`For $n \ge 1$, \[ \sum_{k=1}^n \lfloor \log 2^k \rfloor = \binom{n+1}{2}. \]`,
  );
  expect(result).toMatchObject({
    verdict: "undecided",
    hint: expect.stringContaining("% seqcheck: log base 2"),
  });
});

// Each is true; every formula that differs from it in one digit or sign is false.
test.each([
  tex`\sum_{k=1}^n k^2 = \frac{n(n+1)(2n+1)}{6}`,
  tex`F_{n-1} F_{n+1} - F_n^2 = (-1)^n`,
  tex`\binom{n+1}{k+1} = \binom{n}{k} + \binom{n}{k+1}`,
  tex`(n+2)^2 - n^2 = 4n + 4`,
])("each planted slip in %s is refuted", (formula) => {
  const slips = [...formula.matchAll(/[2-9+-]/g)].map(({ 0: symbol, index }) => {
    const other = { "+": "-", "-": "+" }[symbol] ?? `${Number(symbol) + 1}`;
    return formula.slice(0, index) + other + formula.slice(index + 1);
  });
  const verdictOn = (text) => resultsOf(`By induction, \\[ ${text} \\]`)[0].verdict;
  expect(verdictOn(formula)).toBe("holds");
  expect(slips.filter((slip) => verdictOn(slip) !== "refuted")).toEqual([]);
});

test("the natural numbers may start at 1, which excuses 0 and nothing else", () => {
  const natural = (claim) => tex`For all $n \in \mathbb{N}$ we have \[ ${claim}. \]`;
  const [alternating] = resultsOf(natural(tex`\sum_{k=0}^n (-1)^k \binom{n}{k} = 0`));
  expect(alternating.verdict).toMatch(/holds|proved/);
  expect(JSON.stringify(alternating)).toContain("taken to be n >= 1");
  expect(verdictsOf(natural(tex`\sum_{k=0}^n \binom{n}{k} = 2^n + 1`))).toEqual(["1 refuted"]);
});

test("first terms make both sides power series, though one side has no value at 0", () => {
  const motzkin = (last) =>
    tex`So \[ \frac{1-x-\sqrt{1-2x-3x^2}}{2x^2} = 1 + x + 2x^2 + 4x^3 + ${last}x^4 + \cdots \]`;
  expect([9, 10].flatMap((last) => verdictsOf(motzkin(last)))).toEqual(["1 holds", "1 refuted"]);
});

test("a sequence and its generating function may share a letter", () => {
  const text = (power) =>
    [
      tex`Define $M_0 = 1$ and $M_n = M_{n-1} + \sum_{k=0}^{n-2} M_k M_{n-2-k}$ for $n \ge 1$.`,
      tex`Let \[ M(x) = \sum_{n \ge 0} M_n x^n. \]`,
      tex`Then \[ M(x) = 1 + xM(x) + x^${power} M(x)^2. \]`,
    ].join("\n");
  expect([2, 3].map((power) => verdictsOf(text(power)).at(-1))).toEqual(["3 holds", "3 refuted"]);
});

test("a general term between dots must be the pattern's", () => {
  const odd = (general) => tex`So \[ 1 + 3 + \cdots + ${general} + \cdots + (2n-1) = n^2. \]`;
  expect(["(2k-1)", "k^2"].flatMap((general) => verdictsOf(odd(general)))).toEqual([
    "1 holds",
    "1 undecided",
  ]);
});

test.each([
  [tex`\binom{n-k}{m}\binom{k}{m} = \binom{n+1}{2m+1}`, "holds"],
  [tex`\binom{n-k}{m}\binom{k}{m} = n^m + 7`, "refuted"],
  [tex`\binom{n-k}{k} 2^k = \frac{2^{n+1} - (-1)^n}{3}`, "refuted"],
  [tex`\binom{n-k}{k} (-1/8)^k = n^2 + 7`, "undecided"],
])("a sum that ends only by a convention, and may converge without it, is in doubt: %s", (claim, verdict) =>
  expect(verdictsOf(tex`So \[ \sum_k ${claim}. \]`)).toEqual([`1 ${verdict}`]),
);

test.each([
  [tex`\sum_{i=0}^{\lg n} \frac{n}{2^i} = 2n - 1`, "undecided"],
  [tex`\sum_{i=0}^{\lg n} \frac{n}{2^i} = 2n + 1`, "refuted"],
  [tex`\sum_{k=0}^{(n-1)/2} \binom{n}{k} = 2^{n-1}`, "undecided"],
  [tex`\sum_{i=1}^{\sqrt n} (2i-1) = n`, "undecided"],
  [tex`\sum_{i=1}^{\lfloor n/2 \rfloor} (2i-1) = n^2/4`, "refuted"],
])("a sum's end may be meant to be an integer: %s is %s", (claim, verdict) =>
  expect(verdictsOf(tex`So \[ ${claim}. \]`)).toEqual([`1 ${verdict}`]),
);

test("p stays a prime after its sentence, and may be one without a word", () => {
  const morley = tex`\[ \binom{p-1}{(p-1)/2} \equiv (-1)^{(p-1)/2} 4^{p-1} \pmod{p^3}. \]`;
  expect(verdictsOf(`So ${morley}`)).toEqual(["1 undecided"]);
  expect(verdictsOf(`For every odd prime $p$, ${morley}`)).toEqual(["1 eventually"]);
  const central = tex`\[ \sum_{k=0}^{p-1} \binom{2k}{k} \equiv \left(\frac{p}{3}\right) \pmod{p^2}. \]`;
  const wolstenholme = tex`For any prime $p > 3$, $\binom{2p-1}{p-1} \equiv 1 \pmod{p^3}$.`;
  expect(verdictsOf(`${wolstenholme}\nAlso ${central}`)).toEqual(["1 holds", "2 holds"]);
});

test("a recurrence defines a family of polynomials, whose first members come before it", () => {
  const text = [
    "Put $T_0(x) = 1$ and $T_1(x) = x$.",
    tex`For $n \ge 1$ let $T_{n+1}(x) = 2xT_n(x) - T_{n-1}(x)$.`,
    tex`Then \[ T_m(T_n(x)) = T_{mn}(x). \]`,
    tex`Also \[ T_4(x) = 8x^4 - 8x^2 - 1. \]`,
  ].join("\n");
  const [composition, fourth] = resultsOf(text).slice(-2);
  expect([composition.verdict, composition.note]).toEqual(["holds", undefined]);
  expect(fourth).toMatchObject({ verdict: "refuted", repair: "T_4(x) = 8x^4 - 8x^2 + 1" });
});

test("a generating function may take a customary letter", () => {
  const text = tex`Let $F(x) = \sum_{n \ge 0} F_n x^n$. Then \[ F(x) = x + xF(x) + x^2 F(x). \]`;
  expect(verdictsOf(text)).toEqual(["1 holds"]);
});

test("a delta with two indices is Kronecker's", () =>
  expect(verdictsOf(tex`So \[ \sum_k (-1)^k \binom{n}{k}\binom{k}{m} = (-1)^n \delta_{n,m}. \]`)).toEqual([
    "1 holds",
  ]));

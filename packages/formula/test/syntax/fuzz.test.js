import { InputError } from "@seqcheck/exact";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { otherReadings, toLatex, toText } from "../../src/index.ts";
import { outcomeOf, scope, tex } from "./helpers.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 600);
const words = (text) => text.trim().split(/\s+/);

/** Formulas with a space between any two tokens, to be damaged. */
const NOTATIONS = [
  {
    name: "OEIS notation",
    formulas: [
      "a ( n ) = Sum_ { k = 0 .. n , k odd } C ( n , k ) * 2 ^ k for n >= 1 , with a ( 0 ) = 1",
      "a ( n ) = n / 2 if n is even , 3 n + 1 otherwise",
      "a ( n ) = 1 + 3 + ... + ( 2 n - 1 ) , where m = [ n / 2 ]",
      "G.f. : 1 / ( 1 - x / ( 1 - 2 x / ( 1 - ... ) ) )",
      "n ^ 2 == 0 or 1 ( mod 4 ) for all integers n != 3",
      "y = Sum [ k , { k , 0 , n } ] + if ( n % 2 , 1 , 0 ) + sum ( j , j , 1 , n )",
      "y = ( [ 1 , 1 ; 1 , 0 ] ^ n ) [ 1 , 2 ] * Product_ { p ^ e || n } ( e + 1 )",
      "y = [ x ^ n ] d / dx hypergeom ( [ 1 , n ] , [ 2 ] , x ) , n in { 1 , ... , 9 }",
    ],
    pieces:
      words(`n k x 1 2.5 ( ) [ ] { } | _ ^ ! = < <= + - * / % # & , ; . .. ... : ' mod for if then else otherwise
      where with and or not is in odd all Sum max log Integral dx G.f. Multiplicative satisfies iff implies unless 2F1`),
  },
  {
    name: "LaTeX",
    formulas: [
      tex`\sum _ { k = 0 } ^ n \binom { n } { k } x ^ k = ( 1 + x ) ^ n , \quad n \in \mathbb{N}`,
      tex`m ( m - 1 ) \cdots ( m - n + 1 ) \equiv \left\{ \frac { n } { 2 } \right\} \pmod { p }`,
      tex`y = \begin{cases} \cos 2 \pi n & \text{if} n > 0 \\ h _ d ( n ) & \text{otherwise} \end{cases}`,
      tex`\begin{pmatrix} 1 & 1 \\ 1 & 0 \end{pmatrix} ^ n = { n \brace k } + \int _ 0 ^ x t \, d t`,
      tex`\prod _ { \substack{ p \mid n \\ p > 2 } } \left( \frac { 2 } { p } \right) \le x ^ { \underline n }`,
    ],
    pieces:
      words(tex`n k x 1 12 ( ) [ ] { } | _ ^ ! = < + - , . & ' $ \\ \ \frac \sum \sqrt \cdots \over \atop \not \left
      \right. \{ \} \text{ \begin{array}{l} \end{array} \begin{cases} \genfrac \lfloor \rfloor \log \pmod \implies \tilde`),
  },
];

/** One of the formulas after a few insertions, deletions and replacements of tokens. */
function damaged({ formulas, pieces }) {
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.array(fc.constantFrom(...pieces), { maxLength: 2 }));
  return fc
    .tuple(fc.constantFrom(...formulas), fc.array(edit, { maxLength: 3 }), fc.constantFrom(" ", ""))
    .map(([formula, edits, gap]) =>
      edits
        .reduce(
          (tokens, [at, count, added]) => tokens.toSpliced(at % tokens.length, count, ...added),
          words(formula),
        )
        .join(" ")
        .replace(/(?<![A-Za-z]) | (?![A-Za-z])/g, gap),
    );
}

describe.each(NOTATIONS)("$name", (notation) => {
  test("the formulas to be damaged are read", () => {
    for (const text of notation.formulas) expect(outcomeOf(text), text).toHaveProperty("statements");
  });

  test("any text gives an InputError, or a formula that can be printed and read in other ways", () => {
    const noise = fc
      .array(fc.constantFrom(...notation.pieces), { maxLength: 12 })
      .map((parts) => parts.join(" "));
    const text = fc.oneof({ weight: 6, arbitrary: damaged(notation) }, noise, fc.string({ unit: "binary" }));
    fc.assert(
      fc.property(text, (input) => {
        const outcome = outcomeOf(input);
        if (outcome instanceof InputError) return outcome.place.column > 0;
        expect(outcome.statements?.length, outcome.stack).toBeGreaterThan(0);
        for (const { formula } of [{ formula: outcome }, ...otherReadings(input, { scope })])
          expect(toText(formula) + toLatex(formula)).not.toMatch(/undefined|unranged/);
        return true;
      }),
      { numRuns: RUNS },
    );
  });

  // Dots stand for terms that are not written, so there a term may be absent from the tree.
  const plain = notation.formulas.filter((text) => !/\.\.\.|dots/.test(text));

  test("a number, letter or word put anywhere is an error, or is in the tree", () => {
    const marker = fc.constantFrom(
      ["977", "977"],
      ["g", "g"],
      ["never", "never"],
      ["+ 977", "977"],
      ["squarefree", "squarefree"],
    );
    fc.assert(
      fc.property(fc.constantFrom(...plain), fc.nat(), marker, (formula, at, [added, trace]) => {
        const tokens = words(formula);
        const written = notation.name === "LaTeX" && /^[a-z]{2}/.test(added) ? tex`\text{ ${added} }` : added;
        const text = tokens.toSpliced(at % (tokens.length + 1), 0, written).join(" ");
        const outcome = outcomeOf(text);
        if (outcome instanceof InputError) return;
        // As in TeX, `\frac` takes one digit; and `k > 977` starts at 978.
        expect(toText(outcome), text).toMatch(
          new RegExp(trace === "977" ? "9\\D*7\\D*[678]" : `(?<![a-z])${trace}(?![a-z])`),
        );
      }),
      { numRuns: RUNS },
    );
  });

  test("no token can be left out without a change in the tree, but for those that only lay it out", () => {
    const LAYOUT = new Set(words(tex`, : _ for with if is all \text{if} \text{otherwise} \quad \, & *`));
    for (const formula of plain) {
      const tokens = words(formula);
      const idle = tokens.filter((_, i) => {
        const outcome = outcomeOf(tokens.toSpliced(i, 1).join(" "));
        return !(outcome instanceof InputError) && toText(outcome) === toText(outcomeOf(formula));
      });
      expect(
        idle.filter((token) => !LAYOUT.has(token)),
        formula,
      ).toEqual([]);
    }
  });
});

test.each([
  ["brackets", (n) => `y = ${"(".repeat(n)}n > 0`],
  ["square brackets", (n) => `y = ${"[".repeat(n)}x`],
  ["calls", (n) => `y = ${"if(a(".repeat(n)}n`],
  ["sums", (n) => `y = ${"Sum_{k=0..".repeat(n)}n`],
  ["dots", (n) => `y = 1 ${"+ 2 + ... + n ".repeat(n)}+`],
  ["quotients", (n) => `y = ${"1/x(".repeat(n)}...`],
  ["logarithms", (n) => tex`y = ${"\\log ".repeat(n)}n \\frac`],
  ["arrays", (n) => tex`y = ${"\\{\\begin{array}{c}".repeat(n)}`],
])("deeply nested %s are refused", (_, text) => {
  for (const depth of [20, 400]) expect(outcomeOf(text(depth))).toBeInstanceOf(InputError);
});

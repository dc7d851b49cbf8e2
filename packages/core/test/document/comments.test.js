import { expect, test } from "vitest";
import { INSTRUCTIONS } from "../../src/document/meaning/comments.ts";
import { createBaseline, createReport } from "../../src/index.ts";
import { resultsOf, tex, verdictsOf } from "./reading.js";

const SUM = tex`\[ \sum_{k=1}^n k = \frac{n(n+1)}{2} \]`;
const SLIP = SUM.replace("{2}", "{3}");

test.each(INSTRUCTIONS)("the example $example is understood", ({ example }) => {
  expect(() => resultsOf(`% seqcheck: ${example}\n${SUM}`)).not.toThrow();
});

test.each([
  ["define g(0) = 1, g(n) = n*g(n-1)", "$g(n) = n!$"],
  ["define b_i = floor(n/2^i) mod 2", tex`For $n < 8$, $n + b_0 = 4b_2 + 2b_1 + 2b_0$`],
  ["define c = 3", "$c^2 + c = 12$"],
  ["use r", "$r(7) = 5$"],
  ["log base 2", tex`$\log 8 + 1 = 4$`],
  ["for n >= 4", tex`\[ n! > 2^n \]`],
  ["assume n is odd", tex`\[ \sum_{k=0}^n (-1)^k = 0 \]`],
])("%s makes %s hold", (instruction, text) => {
  expect(verdictsOf(text)).not.toEqual(["1 holds"]);
  expect(verdictsOf(`% seqcheck: ${instruction}\n${text}`)).toEqual(["2 holds"]);
  expect(verdictsOf(`<!-- seqcheck: ${instruction} -->\n${text}`, { file: "notes.md" })).toEqual(["2 holds"]);
});

test("the text cannot redefine what a comment has defined, until it is forgotten", () => {
  const text =
    "% seqcheck: define g(n) = n^2\nLet $g(n) = n^3$.\n% seqcheck: forget g\nLet $g(n) = n^3$. So $g(3) = 27$.";
  expect(verdictsOf(text).at(-1)).toBe("4 holds");
  expect(resultsOf(text)[0].readAs).toContain("g(n) = n^2");
});

test("a comment is for the formula on its line, or else the next", () => {
  expect(verdictsOf(`So ${SLIP}. % seqcheck: skip\nSo ${SLIP}\n% seqcheck: skip\nSo ${SLIP}`)).toEqual([
    "1 undecided",
    "2 refuted",
    "4 undecided",
  ]);
});

test("nothing is read between off and on", () => {
  expect(verdictsOf(`% seqcheck: off\nSo ${SLIP}.\n\n% seqcheck: on\nSo ${SUM}`)).toEqual(["5 holds"]);
});

test.each([
  ["expect refuted", SLIP, true],
  ["expect refuted", SUM, false],
  ["expect holds", "$x^2 = x + 1$", false],
  ["expect holds", "$g(n) = g(n+1)$", false],
  ["expect holds", SUM, true],
])("with %s, whether %s passes is %s", (instruction, text, passed) => {
  expect(createReport(resultsOf(`% seqcheck: ${instruction}\n${text}`)).passed).toBe(passed);
});

test("a known slip in a chain is marked on its line", () => {
  const text = tex`\begin{align} (n+1)^2 &= n^2 + 2n + 1 \\
    &= n(n+2) - 1 % seqcheck: expect refuted
    \end{align}`;
  expect(resultsOf(text).map(({ expected }) => expected)).toEqual([undefined, "refuted"]);
});

test("the suggested comment settles the formula", () => {
  const text = tex`The odd case gives \[ \sum_{k=0}^n (-1)^k k^2 = -\frac{n(n+1)}{2}. \]`;
  const comment = /%.*/.exec(resultsOf(text)[0].hint)[0];
  expect(verdictsOf(`${comment}\n${text}`)).toEqual(["2 holds"]);
});

test.each([
  ["defne g(n) = 1", "expected one like these"],
  ["define g(n) = h(n)", "unknown function: h(n)"],
  ["for n >=", "expected"],
  ["use zeta", "no built-in sequence"],
  ["skip", "no formula follows"],
])("the comment %s is refused at its line", (instruction, message) => {
  expect(() => resultsOf(`Text.\n% seqcheck: ${instruction}\n`)).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(message),
      place: { file: "paper.tex", line: 2 },
    }),
  );
});

test("a baseline survives new text, and catches a new slip", () => {
  const square = tex`So \[ (n+1)^2 = n^2 + 2n + 1. \]`;
  const labelled = tex`So \begin{equation}\label{eq:two} 2^{n+1} = 2^n + 2^n. \end{equation}`;
  const before = resultsOf([square, labelled, `So ${SLIP}.`].join("\n"));
  expect(before[1].id).toBe("eq:two");
  const changes = (...lines) => {
    const { results, problems } = createReport(resultsOf(lines.join("\n")), {
      baseline: createBaseline(before),
    });
    return [...results.map(({ change }) => change), ...problems.map(({ kind }) => kind)];
  };
  expect(
    changes("Words.", "So $2^{10} = 1024$.", `So ${SLIP}.`, labelled, square.replace("+ 2n", "+ n + n")),
  ).toEqual(["new", "known", undefined, "edited"]);
  expect(changes(square.replace("2n", "3n"), `So ${SUM}.`)).toEqual(["worse", "better", "gone"]);
});

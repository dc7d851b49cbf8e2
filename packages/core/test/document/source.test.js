import { expect, test } from "vitest";
import { readDocument } from "../../src/index.ts";
import { resultsOf, tex, verdictsOf } from "./reading.js";

const TRUE = tex`\sum_{k=1}^n k = \frac{n(n+1)}{2}`;
const FALSE = tex`\sum_{k=1}^n k = \frac{n(n+1)}{3}`;

test.each([
  ["$", "$"],
  ["$$", "$$"],
  [tex`\(`, tex`\)`],
  [tex`\[`, tex`\]`],
  ...["equation", "equation*", "align", "gather*", "multline", "eqnarray", "flalign", "displaymath"].map(
    (name) => [`\\begin{${name}}`, `\\end{${name}}`],
  ),
  [tex`\begin{alignat}{2}`, tex`\end{alignat}`],
  [tex`\begin{equation}\begin{split}`, tex`\end{split}\end{equation}`],
])("a formula between %s and %s is checked on its line", (open, close) => {
  expect(verdictsOf(`So ${open}${TRUE}${close}.\n\nAnd ${open}\n${FALSE}\n${close}.`)).toEqual([
    "1 holds",
    "4 refuted",
  ]);
});

test.each([
  [tex`\newcommand{\tri}[1]{\frac{#1(#1+1)}{2}}`, tex`\[ \sum_{k=1}^n k = \tri{n} \]`],
  [tex`\newcommand\S[2][k]{\sum_{#1=1}^{#2}}`, tex`\[ \S{n} k = \S[j]{n} (n+1-j) \]`],
  [tex`\def\half#1{\frac{#1}{2}}`, tex`\[ \half{2n} + n^2 = n(n+1) \]`],
  [tex`\let\b\binom`, tex`\[ \b{n}{1} + 1 = n + 1 \]`],
  [tex`\DeclareMathOperator{\g}{gcd}`, tex`\[ \g(n, n+1) = 1 \]`],
  [tex`\DeclarePairedDelimiter\fl{\lfloor}{\rfloor}`, tex`\[ \fl*{n/2} + \fl{(n+1)/2} = n \]`],
  [tex`\def\be{\begin{equation}} \def\ee{\end{equation}}`, tex`\be ${TRUE} \ee`],
  [tex`\newenvironment{shown}{\[}{\]}`, tex`\begin{shown} ${TRUE} \end{shown}`],
])("%s is expanded", (preamble, body) => {
  expect(verdictsOf(`${preamble}\n${body}`)).toEqual(["2 holds"]);
});

test.each([
  `% $${FALSE}$`,
  tex`\begin{verbatim} $${FALSE}$ \end{verbatim}`,
  tex`\verb|$${FALSE}$|`,
  tex`\iffalse $${FALSE}$ \fi`,
  tex`\end{document} $${FALSE}$`,
])("what TeX does not typeset as mathematics is not checked: %s", (text) => {
  expect(resultsOf(text)).toEqual([]);
});

test.each([
  tex`\[ \mystery{n} = 1 \]`,
  tex`\[ \frac{n}{2 = n \]`,
  tex`\[ (n + 1 = n \]`,
  tex`\def\loop{\loop\loop} \[ \loop = 1 \]`,
  tex`\begin{equation} n + 1 = 1 + n`,
])("%s costs only itself", (broken) => {
  expect(verdictsOf(`${broken}\n\nSo \\[ ${TRUE} \\]`)).toEqual(["1 undecided", "3 holds"]);
});

test("an included file gives its own name and lines", () => {
  const files = { "parts/one.tex": `\n\\[ ${FALSE} \\]`, "mine.sty": tex`\newcommand{\two}{2}` };
  const readFile = (path) => files[path] ?? expect.fail(`no ${path}`);
  const text = tex`\usepackage{amsmath,mine} \input{parts/one} Then $\two^{10} = 1024$.`;
  expect(resultsOf(text, { file: "book/main.tex", readFile })).toMatchObject([
    { verdict: "refuted", file: "book/parts/one.tex", line: 2, origin: "document" },
    { verdict: "holds", file: "book/main.tex", line: 1 },
  ]);
});

test.each(["../secret", "/etc/secret", "a/../../secret", "C:/secret"])("%s is never asked for", (path) => {
  const asked = [];
  const [result] = resultsOf(`\\input{${path}}`, { readFile: (name) => `${asked.push(name)}` });
  expect(asked).toEqual([]);
  expect(result.reason).toContain("outside the document's folder");
});

test("a file that includes itself is reported", () => {
  expect(
    resultsOf(tex`\input{paper}`, { readFile: (path) => (path === "paper.tex" ? "" : expect.fail()) })[0]
      .reason,
  ).toContain("includes itself");
});

test("Windows line ends and a byte-order mark move no line", () => {
  expect(verdictsOf(`\uFEFF% note\r\n\r\n\\[\r\n${FALSE}\r\n\\]\r\n`)).toEqual(["4 refuted"]);
});

test("Markdown has mathematics between dollars, and none in code or prices", () => {
  const lines = [
    "---",
    "title: $1 = 2^3$",
    "---",
    "It costs $5 or $10.",
    "",
    `\`$${FALSE}$\``,
    "",
    "```tex",
    `$${FALSE}$`,
    "```",
    "",
    "$$",
    "n^2 = n^2",
    "+ n",
    "- n",
    "$$",
    "",
    "```math",
    FALSE,
    "```",
    "",
    `> So $${TRUE}$.`,
  ];
  expect(verdictsOf(lines.join("\n"), { file: "notes.md" })).toEqual(["13 holds", "19 refuted", "22 holds"]);
});

test("the title, the authors and the sections make a collection that reads like the document", () => {
  const { title, source, sections } = readDocument(tex`\title{On \emph{sums}} \author{A. One \and B. Two}
    \section{Start} By \cite{gauss}, \begin{equation}\label{eq:sum} ${TRUE}. \end{equation} See \eqref{eq:sum} for $n*2$.`);
  expect([title, source.authors]).toEqual(["On sums", "A. One, B. Two"]);
  expect(sections).toMatchObject([
    {
      id: "start",
      blocks: [{ text: tex`By \[gauss\],` }, { id: "eq:sum" }, { text: "See [eq:sum](#eq:sum) for $n*2$." }],
    },
  ]);
});

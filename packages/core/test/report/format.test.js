import { createReport, formatReport } from "@seqcheck/core";
import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import sax from "sax";
import { expect, test } from "vitest";

const REFUTED = {
  id: "A007531:4",
  formula: "G.f.: 6*x^2/(1-x)^4",
  origin: "entry",
  file: "seq/A007531.seq",
  line: 12,
  verdict: "refuted",
  tested: 3,
  counterexample: { at: { n: "2" }, left: "0", right: "6" },
  hint: "matches a(n+1)",
};
const PROVED = {
  id: "cubes",
  formula: "Sum_{k=1..n} k^3 = (n*(n+1)/2)^2",
  origin: "collection",
  verdict: "proved",
  tested: 0,
  method: "recurrence",
  certificate: { method: "recurrence", explanation: "Order 5, zero at 5 indices.", restsOn: ["f(0) = 0"] },
};
const ERRATUM = { ...REFUTED, id: "slip", origin: "collection", expected: "refuted", hint: undefined };
const undecided = (n, reason) => ({
  id: `A00000${n % 2}:${n}`,
  formula: "?",
  origin: "entry",
  verdict: "undecided",
  tested: 0,
  reason,
});

const format = (results, name, options) => formatReport(createReport(results), name, options);

function parseXml(text) {
  const elements = [];
  const parser = sax.parser(true);
  parser.onopentag = (element) => elements.push({ ...element, text: "" });
  parser.ontext = (content) => {
    if (elements.length > 0 && content.trim()) elements.at(-1).text += content;
  };
  parser.onerror = (error) => {
    throw error;
  };
  parser.write(text).close();
  return elements;
}

test("text gives each verdict its evidence", () => {
  expect(format([REFUTED, PROVED, ERRATUM], "text")).toBe(`✗ refuted    A007531:4  seq/A007531.seq:12
             G.f.: 6*x^2/(1-x)^4
             fails at n = 2: left side 0, right side 6
             hint: matches a(n+1)
             tested at 3 indices

  proved     cubes
             Sum_{k=1..n} k^3 = (n*(n+1)/2)^2
             method: recurrence
             Order 5, zero at 5 indices.
             rests on: f(0) = 0

  refuted    slip
             G.f.: 6*x^2/(1-x)^4
             fails at n = 2: left side 0, right side 6
             tested at 3 indices
             an erratum: expected to be refuted

3 statements: 1 proved, 2 refuted (1 as expected).
Failed: 1 statement.
`);
});

test("colour changes nothing but the colour", () => {
  const colored = format([REFUTED, PROVED], "text", { color: true });
  expect(colored).toContain("\u001b[31m");
  expect(colored.replace(/\p{Cc}\[\d+m/gu, "")).toBe(format([REFUTED, PROVED], "text"));
});

test("a long run over entries lists its failures and counts the rest", () => {
  const results = [
    REFUTED,
    ...Array.from({ length: 199 }, (_, n) => undecided(n, n < 50 ? `unknown function: f${n}` : "prose")),
  ];
  const text = format(results, "text");
  expect(text).toContain("Undecided, by reason:\n  149  prose\n   50  unknown function\n");
  expect(text).toContain("1 of 200 formula lines (0.5%)");
  expect(text.match(/A\d+:\d+/g)).toEqual(["A007531:4"]);
  expect(format(results, "text", { verbose: true }).match(/A\d+:\d+/g)).toHaveLength(200);
});

test("JSON holds every result as it was found", () => {
  expect(JSON.parse(format([REFUTED, PROVED], "json"))).toEqual({
    version: 1,
    passed: false,
    totals: { proved: 1, holds: 0, eventually: 0, refuted: 1, undecided: 0 },
    results: [
      { ...REFUTED, passed: false },
      { ...PROVED, passed: true },
    ],
    problems: [],
  });
});

test("JUnit tells failures, errors and skipped lines apart, and names no two cases alike", () => {
  const errors = [{ message: "cannot read", place: { file: "x.seq" } }];
  const report = createReport([REFUTED, REFUTED, ERRATUM, undecided(1, "prose")], { errors });
  const elements = parseXml(formatReport(report, "junit"));
  expect(elements[0].attributes).toMatchObject({ tests: "5", failures: "2", errors: "1", skipped: "1" });
  const cases = elements.filter(({ name }) => name === "testcase").map(({ attributes }) => attributes);
  expect(cases.map(({ name }) => name)).toEqual([
    "A007531:4 (1)",
    "A007531:4 (2)",
    "slip",
    "A000001:1",
    "x.seq",
  ]);
  expect(cases[0]).toMatchObject({ file: "seq/A007531.seq", line: "12" });
});

test("GitHub annotations point at the line of each failure", () => {
  expect(
    format([{ ...REFUTED, file: "a,b.seq", formula: "n % 2" }, PROVED, ERRATUM], "github").split("\n"),
  ).toEqual([
    "::error file=a%2Cb.seq,line=12,title=A007531%3A4%3A refuted::n %25 2%0Afails at n = 2: left side 0, right side 6%0Ahint: matches a(n+1)%0Atested at 3 indices",
    "3 statements: 1 proved, 2 refuted (1 as expected). Failed: 1 statement.",
    "",
  ]);
});

test("users' text stays text in every format", () => {
  const pieces = [
    "<b>",
    "&lt;",
    '"',
    "]]>",
    "`",
    "``",
    "*x*",
    "_y_",
    "|",
    "\\",
    "[a](b)",
    "www.a.example",
    "http://a.example",
    "~~z~~",
    "# ",
    "- ",
    "1. ",
    "\n",
    "\r",
    "::error::",
    "%0A",
    "\u001b[2J",
    "\0",
    "\uD800",
    "\u202E",
  ];
  const markup = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((parts) => `${parts.join("")}x`);
  const render = (text, name) => {
    const results = [
      { ...REFUTED, id: text, file: text, formula: text, hint: text, source: text },
      undecided(1, text),
    ];
    return formatReport(createReport(results, { errors: [{ message: text, place: { file: text } }] }), name);
  };
  const html = (text) =>
    micromark(text, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  const structures = {
    text: (text) => text.split("\n").length,
    github: (text) =>
      text.split("\n").map((line) => /^::error file=[^:,]+(,line=12)?,title=[^:,]+::/.test(line)),
    junit: (text) => parseXml(text).map(({ name, attributes }) => [name, Object.keys(attributes)]),
    markdown: (text) => html(text).match(/<[^>]*>/g),
  };
  fc.assert(
    fc.property(markup, fc.constantFrom(...Object.entries(structures)), (text, [name, structureOf]) => {
      const output = render(text, name);
      expect(structureOf(output)).toEqual(structureOf(render("plain", name)));
      expect(output.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/u);
    }),
    { numRuns: 300 },
  );
});

test("escaped text reads as it was typed", () => {
  const formula = 'a < b && "c" | `d`';
  expect(parseXml(format([{ ...REFUTED, formula }], "junit")).at(-1).text).toContain(formula);
  expect(micromark(format([{ ...REFUTED, formula }], "markdown"))).toContain(
    "<code>a &lt; b &amp;&amp; &quot;c&quot; | `d`</code>",
  );
});

test.each(["text", "markdown"])("quiet %s lists only what fails, and counts everything", (name) => {
  const text = format([REFUTED, PROVED, ERRATUM], name, { quiet: true });
  expect(text).toContain("A007531:4");
  expect(text).not.toMatch(/cubes|slip/);
  expect(text).toContain("3 statements");
});

test("text wraps evidence to a terminal's width, but breaks no number", () => {
  const [words, number] = ["word ".repeat(12).trim(), "9".repeat(50)];
  const text = format([{ ...REFUTED, hint: `${words} ${number} end` }], "text", { width: 50 });
  expect(
    text
      .split("\n")
      .slice(4, 8)
      .map((line) => line.slice(13)),
  ).toEqual(["hint: word word word word word word", "word word word word word word", number, "end"]);
});

test("a repair's difference is put in words, or in colour", () => {
  const slip = { id: "formula", origin: "formula", verdict: "refuted", tested: 1 };
  const report = createReport([{ ...slip, formula: "a(n) = 2^n + 1", repair: "a(n) = 2^n - 1" }]);
  expect(formatReport(report, "text")).toContain('change: replace "+" by "-" after "a(n) = 2^n"');
  expect(formatReport(report, "text", { color: true })).toContain("2^n \u001b[32m\u001b[7m-\u001b[0m");
});

test("a long document lists its failures, and each suggested comment once", () => {
  const result = (line, verdict, hint) => ({
    id: `f${line}`,
    formula: "x = y",
    origin: "document",
    file: "p.tex",
    line,
    verdict,
    tested: 0,
    hint,
  });
  const results = Array.from({ length: 200 }, (_, line) =>
    result(line + 10, line % 2 ? "holds" : "undecided"),
  );
  const report = createReport([
    result(1, "undecided", "define f"),
    result(2, "undecided", "define f"),
    result(3, "refuted"),
    ...results,
  ]);
  expect(formatReport(report, "text").match(/p\.tex:\d+/g)).toEqual(["p.tex:1", "p.tex:3"]);
  expect(formatReport(report, "text", { verbose: true }).match(/p\.tex:\d+/g)).toHaveLength(203);
});

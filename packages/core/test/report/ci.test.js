import { createReport, formatReport } from "@seqcheck/core";
import { micromark } from "micromark";
import sax from "sax";
import { expect, test } from "vitest";

const result = (n, fields) => ({
  id: `A000001:${n}`,
  formula: "a(n) = n",
  origin: "entry",
  file: "A000001.seq",
  line: n,
  verdict: "refuted",
  tested: 1,
  ...fields,
});
const many = (length, fields) => Array.from({ length }, (_, n) => result(n + 1, fields));
const format = (results, name, options) => formatReport(createReport(results, options), name);

test("GitHub is told how many annotations it will not show, and the log keeps them all", () => {
  expect(format(many(10), "github")).not.toContain("::notice");
  const lines = format([...many(23), ...many(11, { verdict: "eventually" })], "github").split("\n");
  expect(lines[0]).toMatch(/^::notice title=13 more errors and 1 more warning::/);
  expect(lines.filter((line) => line.startsWith("::error"))).toHaveLength(23);
});

test("strict JUnit has only the attributes that Jenkins's xUnit plugin allows, and keeps each place", () => {
  const allowed = {
    testsuites: "name time tests failures errors",
    testsuite: "name tests failures errors skipped time",
    testcase: "name classname time",
    failure: "type message",
    error: "type message",
    skipped: "type message",
    "system-out": "",
  };
  const results = ["refuted", "holds", "undecided"].map((verdict, i) => result(i + 1, { verdict }));
  const errors = [{ message: "cannot read", place: { file: "x.seq", line: 7 } }];
  const xml = format(results, "junit-strict", { errors });
  const seen = new Set();
  const parser = sax.parser(true);
  parser.onopentag = ({ name, attributes }) => {
    seen.add(name);
    expect(allowed[name].split(" "), name).toEqual(expect.arrayContaining(Object.keys(attributes)));
  };
  parser.write(xml).close();
  expect(seen).toEqual(new Set(Object.keys(allowed)));
  expect(xml.match(/(?<=^at )[^<]+/gm)).toEqual([
    "A000001.seq:1",
    "A000001.seq:2",
    "A000001.seq:3",
    "x.seq:7",
  ]);
});

const SETTLED = { verdict: "holds", conjecture: true, followsFrom: ["A000001:name"] };

test("a settled conjecture is a notice, and the notice of an overflow takes the place of one", () => {
  expect(format(many(10, SETTLED), "github").match(/^::notice file=.*settled/gm)).toHaveLength(10);
  expect(format(many(10, SETTLED), "github")).not.toContain("more");
  expect(format([...many(10, SETTLED), ...many(11)], "github")).toMatch(
    /^::notice title=1 more error and 1 more notice::/,
  );
  expect(format(many(1, SETTLED), "markdown")).toContain("**1 conjecture settled");
});

test.each([
  ["github", "%0AFirst step.%0ASecond step."],
  ["markdown", "  - `First step.`\n  - `Second step.`\n"],
  ["junit", "\nFirst step.\nSecond step.\n"],
])("in %s, the proof of a settled conjecture keeps its lines", (name, lines) => {
  const certificate = { method: "m", explanation: "e", restsOn: [], proof: "First step.\nSecond step." };
  expect(format(many(1, { ...SETTLED, certificate }), name)).toContain(lines);
});

test.each([
  ["a(n) = n*(n+1)*(2*n-1)/6", "a(n) = n*(n+1)*(2*n+1)/6", ['replace "-" by "+" after "...n*(n+1)*(2*n"']],
  ["a(n) = n", "a(n) = n for n >= 2", ['add "for n >= 2" at the end']],
  ["(G.f.: 1/(1-x)", "E.g.f.: 1/(1-x)", ['replace "(G" by "E.g" at the start']],
  [
    "a(n) = 2*n + 1)",
    "a(n) = 3*n + 1",
    ['replace "2" by "3" after "a(n) ="', 'remove ")" after "...n) = 2*n + 1"'],
  ],
])("an annotation says what the repair of %s changes", (formula, repair, changes) => {
  const lines = format([result(1, { formula, repair })], "github")
    .split("\n")[0]
    .split("%0A");
  const after = lines.slice(lines.indexOf(`repair: ${repair}`) + 1);
  expect(after.filter((line) => line.startsWith("- ")).map((line) => line.slice(2))).toEqual(changes);
});

test("a repair is compared with the text that it replaces", () => {
  const repaired = result(1, { formula: "a(n) = n^2", repairOf: "a(n) is n^2", repair: "a(n) is n^3" });
  expect(format([repaired], "github").match(/%0A- [^%]*/g)).toEqual([
    '%0A- replace "2" by "3" after "a(n) is n^"',
  ]);
  expect(format([repaired], "markdown")).toContain("a(n) is n^<del>2</del><ins>3</ins>");
});

test("Markdown marks what a repair changes, and the formula stays text", () => {
  const repaired = result(1, { formula: "a(n) = 2*n*<b>-1", repair: "a(n) = 2*n*<b>+1" });
  expect(micromark(format([repaired], "markdown"), { allowDangerousHtml: true })).toContain(
    "<code>a(n) = 2*n*&lt;b&gt;<del>-</del><ins>+</ins>1</code>",
  );
});

test("data that a passing run could not use is a warning in CI too", () => {
  const warnings = [{ message: "has a gap", place: { file: "b000001.txt", line: 3 } }];
  expect(format([], "github", { warnings })).toContain(
    "::warning file=b000001.txt,line=3,title=unusable::has a gap",
  );
  expect(format([], "markdown", { warnings })).toMatch(/Not used.*b000001.txt:3.*has a gap/s);
  expect(format([], "junit", { warnings })).toMatch(/<skipped message="has a gap"/);
});

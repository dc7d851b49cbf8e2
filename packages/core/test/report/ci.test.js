import { createReport, formatReport } from "@seqcheck/core";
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

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkCollection, InputError, readCollection } from "../../src/index.ts";
import { FIBONACCI, mistake, read } from "./helpers.js";

const tex = String.raw;
const claim = (lines) => `${FIBONACCI}claims:\n  - id: c\n    ${lines.replaceAll("\n", "\n    ")}`;
const sequence = (lines) => `sequences:\n  S:\n    ${lines.replaceAll("\n", "\n    ")}`;
const erratum = (rest) => claim(`formula: F(n) = 1\nerratum:\n  explanation: No.\n  ${rest}`);

// Each row: the file, part of the message, and what stands at the caret.
test.each([
  [claim("fromula: F(n) = 1"), 'did you mean "formula"?', "fromula: F(n) = 1"],
  [claim("title: No formula"), '"formula" is missing', "id: c"],
  [claim("formula:"), '"formula" is empty', ""],
  [claim("formula: F(n) = 2*(n + * 1)"), "expected a number", "* 1)"],
  [claim("formula: >\n  F(n) =\n    2 + ) 1"), "expected a number", ") 1"],
  [claim("formula: 'F(n) = 2 + ) 1'"), "expected a number", ") 1'"],
  [claim(tex`formula: F(n) = \flor{n}`), "unknown LaTeX command", tex`\flor{n}`],
  [claim(tex`formula: "F(n) = \frac{n}{2}"`), "use single quotes", tex`\frac{n}{2}"`],
  [claim("formula: F(n) = 1 #2"), "start of a comment", "#2"],
  ["claims:\n  - { id: c, formula: gcd(n,1) = 1 }", "comma inside braces", "1) = 1 }"],
  [claim("formula: G.f.: 1/(1-x)"), "single quotes", "G.f.: 1/(1-x)"],
  [claim("formula: [n > 0] = 1"), "single quotes", "= 1"],
  [claim("formula: F(n) = 1\nformula: F(n) = 2"), "given twice", "formula: F(n) = 2"],
  [claim("formula: F(n) > 0\nfor: m >= 1"), "none of the variables", "m >= 1"],
  [claim("formula: F(n) > 0\nfor: n >= )"), "expected a number", ")"],
  [claim("formula: F(n) > 0\nto: 1e6"), "must be an integer", "1e6"],
  [claim("formula: F(n) > 0\nexpect: true"), "proved, holds, refuted", "true"],
  [claim("formula: F(n) > k\nwhere: k > 2"), "expected an equation", "k > 2"],
  [claim("formula: F(n) > k\nwhere: [k = m, m = k]"), "in terms of itself", "F(n) > k"],
  [claim("formula: a(n) > 0\nabout: G"), 'no sequence has the name "G"', "G"],
  [claim("formula: F(n) > 0\nmethods: { F: dp }"), "built-in sequences", "F: dp }"],
  [claim("formula: F(n) > 0\nnote: See [this](#nowhere)."), 'has the id "nowhere"', "nowhere)."],
  [
    `${claim("formula: 1 = 1")}\n  - { id: c, formula: 2 = 2 }`,
    "already that of the claim on line 7",
    "c, formula: 2 = 2 }",
  ],
  [`${claim("formula: 1 = 1")}\nheadline: F`, 'no claim has the id "F"', "F"],
  [erratum("correction: other"), 'no claim has the id "other"', "other"],
  [erratum("correction: c"), "itself expected to be refuted", "c"],
  [erratum("correction: { title: Same }"), "a correction needs", "{ title: Same }"],
  [erratum("correction: { for: n = 1 }\nexpect: holds"), 'expected to be "refuted"', "holds"],
  ["sequences:\n  my_seq: { terms: 1 }", "formulas cannot use the name", "my_seq: { terms: 1 }"],
  ["sequences:\n  psi: { terms: 1 }\n  ψ: { terms: 2 }", "the same name", "ψ: { terms: 2 }"],
  [sequence("name: Nothing"), "needs one of", "S:"],
  [sequence("formula: S(n) = n\nterms: 1"), "make it a claim", "terms: 1"],
  [sequence("terms: 1, 2, x, 4"), "x", "x, 4"],
  [sequence("terms: 1, 2\nmethod: dp"), 'only a sequence with "builtin"', "method: dp"],
  [sequence("builtin: etta"), 'did you mean "eta"?', "etta"],
  [sequence("builtin: r\nmethod: recursiv"), 'did you mean "recursive"?', "recursiv"],
  [sequence("builtin: r\noffset: 1"), "start at index 0, not 1", "1"],
  [sequence("builtin: t\npage: true"), 'needs "triangle"', "S:"],
  [sequence("bfile: b.txt"), "files cannot be read here", "b.txt"],
  [sequence("formula: S(n) = G(n)"), "unknown function: G", "S(n) = G(n)"],
  [sequence("formula: S(n) = 6/n"), 'give its "offset"', "S(n) = 6/n"],
  [sequence("terms: 1\noeis: A45"), "must be an A-number", "A45"],
  [sequence("terms: 1\nplots: S(m)"), "the only variable here is n", "S(m)"],
  ["definitions:\n  - f(n) = n\n  - g(n) = k", "k is not among the arguments", "g(n) = k"],
  ["claims:\n  - { id: t, table: n*k, from: { n: 0 }, rows: 1 }", "first value of k", "{ n: 0 }, rows: 1 }"],
  [
    "claims:\n  - id: d\n    derive: n\n    steps:\n      - id: s\n        formula: <= n + )",
    "expected a number",
    ")",
  ],
  ["source: { title: T, url: 'javascript:alert(1)' }", "http or https", "javascript:alert(1)' }"],
  ["claims:\n  - { id: t, table: n, from: { n: 0 }, rows: [[]] }", '"rows" is empty', "[[]] }"],
  ["claims:\n  - id: t\n    table: n\n    from: { n: 0 }\n    rows: |\n      0 1\n      2 ? 4", "?", "? 4"],
  ["---\nversion: 1", "a second YAML document", "---"],
])("mistake %# is named and placed", (body, message, at) => {
  expect(mistake(() => read(body))).toMatchObject({
    file: "test.yaml",
    message: expect.stringContaining(message),
    at,
  });
});

test.each([
  ["", "not a collection"],
  ["0 1\n1 1\n", "not a collection"],
  ["```yaml\nversion: 1\n```", "Markdown fence"],
  ["version: 2\nanything: else", "update seqcheck"],
  ["version: one\ntitle: T", '"version" must be 1'],
  [`version: 1\ntitle: ${"[".repeat(100_000)}`, "nested too deeply"],
  ["#".repeat(4_000_001), "at most 4000000 characters"],
])("text %# is refused", (text, message) => {
  expect(mistake(() => readCollection(text)).message).toContain(message);
});

test("a damaged file gives results or an InputError", () => {
  const example = readFileSync(new URL("example.yaml", import.meta.url), "utf8");
  const insertion = fc.constantFrom(
    "",
    "\n",
    " ",
    ": ",
    "- ",
    "[",
    "{",
    "*",
    "&x ",
    "'",
    '"',
    "\\",
    "\t",
    "(",
    ",",
  );
  const damaged = fc
    .tuple(fc.nat(example.length), fc.nat(12), insertion)
    .map(([at, length, text]) => example.slice(0, at) + text + example.slice(at + length));
  fc.assert(
    fc.property(damaged, (text) => {
      try {
        checkCollection(readCollection(text, { file: "x.yaml" }), { to: 3n, prove: false });
      } catch (error) {
        expect(error, error.stack).toBeInstanceOf(InputError);
        expect(error.place).toMatchObject({ file: "x.yaml", line: expect.any(Number) });
      }
    }),
    { numRuns: 200 },
  );
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, lintBfile, readBfile } from "../../src/index.ts";

async function lint(content, size = Infinity) {
  const bytes = Buffer.from(content);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
  const steps = [];
  for await (const step of lintBfile(chunks, { fix: true })) steps.push(step);
  const problems = steps.flatMap((step) => step.problems);
  const found = problems.map(({ rule, line, lastLine }) => [rule, line, lastLine].filter(Boolean).join(" "));
  return {
    problems,
    found,
    fixed: Buffer.concat(steps.map(({ fixed }) => fixed)),
    terms: steps.at(-1).terms,
  };
}

test.each([
  "0 0\n1 -1\n",
  "# A1\n\n-2 5\n-1 0\n0 7\n\n",
  "1 3\n0 1\n-1 4\n",
  `${2n ** 53n} 1\n${2n ** 53n + 1n} 1\n`,
])("%j is strict", async (text) => {
  const { found, fixed } = await lint(text);
  expect([found, String(fixed)]).toEqual([[], text]);
});

test.each([
  ["0 1\r\n1 2\r\n2 3\n3 4\r", ["line-end 1 2", "line-end 4"], "0 1\n1 2\n2 3\n3 4\n"],
  ["0\t1\n 1  2 \n \n2 3", ["spacing 1 3", "last-line 4"], "0 1\n1 2\n\n2 3\n"],
  ["-0 +1\n01 −02\n2 -0\n3 00\n", ["number 1 4"], "0 1\n1 -2\n2 0\n3 0\n"],
  ['n\ta(n)\n0,1\n1;"2"\n', ["title 1", "separator 2 3", "quotes 3"], "# n a(n)\n0 1\n1 2\n"],
  ["0 1 # one #1 \n  # two\n", ["comment 1", "spacing 2"], "# one #1 \n0 1\n# two\n"],
  ["\ufeff0 1\n", ["encoding"], "0 1\n"],
  [Buffer.from("\ufeff0 1\n1 −2\n", "utf16le"), ["encoding", "number 2"], "0 1\n1 -2\n"],
  ["0\t1\n1\t?\n2 1.2E+15\n", ["spacing 1", "unreadable 2", "unreadable 3"], "0 1\n1\t?\n2 1.2E+15\n"],
  ["0 1\n2 1\n2 5\n3 1\n", ["index 2", "index 3"]],
  [`0 ${"9".repeat(1000)}\n1 -${"9".repeat(1000)}\n2 1${"0".repeat(1000)}\n`, ["long-term 3"]],
  ["# nothing\n", ["empty"]],
])("finds and mends %j", async (text, expected, mended = text) => {
  const { found, fixed } = await lint(text);
  expect([found, String(fixed)]).toEqual([expected, mended]);
});

test("a comment keeps its bytes, whatever their code page", async () => {
  const { problems, fixed } = await lint(Buffer.from("# caf\xe9\r\n0 1\n", "latin1"));
  expect(problems[0]).toMatchObject({ rule: "non-ascii", severity: "error", line: 1 });
  expect(fixed).toEqual(Buffer.from("# caf\xe9\n0 1\n", "latin1"));
});

test("where the chunks are cut makes no difference", async () => {
  const text = Array.from({ length: 900 }, (_, n) => `${n} −${n + 1}${["\r\n", "\r", "\n"][n % 3]}`).join("");
  for (const content of [text, Buffer.from(text, "utf16le")]) {
    const whole = await lint(content);
    expect(whole.terms).toBe(900);
    for (const size of [1, 7, 4097]) expect(await lint(content, size)).toEqual(whole);
  }
});

test("a line without end is refused before it fills the memory", async () => {
  await expect(lint(Buffer.alloc(2 ** 24 + 1, "1"))).rejects.toThrow(/longer than 16 MB/);
});

const pick = (...choices) => fc.constantFrom(...choices);
const plainOr = (plain, ...odd) => fc.oneof({ weight: 6, arbitrary: pick(...plain) }, pick(...odd));
const lineParts = fc.tuple(
  plainOr([""], " ", "#", "x", "0", "+", "-", "\n", "title\n", '"'),
  plainOr([" ", " ", "\t", ","], "  ", ";", "", ", ", "\u00a0"),
  plainOr(["0", "7", "-12", "123"], "-0", "007", "−3", "?", "1e5", "1 2", '"4"', "", "-"),
  plainOr([""], " ", " # note", "#", ",", "x"),
  plainOr(["\n", "\r\n"], "\r", "\n\n", ""),
);
const files = fc
  .tuple(fc.integer({ min: -2, max: 9 }), pick(1, 1, -1), fc.array(lineParts, { maxLength: 5 }))
  .map(([from, step, lines]) =>
    lines.map(([before, ...after], i) => before + (from + step * i) + after.join("")).join(""),
  );

function read(text) {
  try {
    return readBfile(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return "refused";
  }
}

test("on any file, lint agrees with the reader and with the format, and mending loses nothing", async () => {
  const STRICT = /^(?:(?:#[ -~]*|(?:0|-?[1-9]\d*) (?:0|-?[1-9]\d*))?\n)*$/;
  await fc.assert(
    fc.asyncProperty(files, async (text) => {
      const { problems, fixed } = await lint(text);
      const terms = read(text);
      const unreadable = problems.some(({ severity, rule }) => severity === "error" && rule !== "non-ascii");
      expect(unreadable).toBe(terms === "refused");
      expect(problems.length === 0).toBe(STRICT.test(text) && terms !== "refused");
      expect(read(String(fixed))).toEqual(terms);
      for (const comment of text.match(/#[^\r\n\t]*/g) ?? []) expect(String(fixed)).toContain(comment);
      expect((await lint(fixed)).problems.filter(({ severity }) => severity === "fixable")).toEqual([]);
    }),
    { numRuns: 2500 },
  );
});

import { expect, test } from "vitest";
import { scratch, seqcheck } from "../helpers.js";

// A000002, Kolakoski's sequence, has no formula of any kind that is tried.
const KOLAKOSKI = [..."12211212212211211221211212211211212212211212212112112212211212212211211212212211"].map(
  Number,
);
const entry = (id, offset, terms, name) =>
  `%I ${id}\n%S ${id} ${terms}\n%N ${id} ${name}\n%O ${id} ${offset},2\n`;

test("a guess comes with its next terms and its evidence, and is called a guess", async () => {
  const { status, stdout } = await seqcheck("guess", "1,3,6,10,15,21,28", "--offset", "1", "--next", "3");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Guess 1 \(polynomial\)\n +a\(n\) = n\*\(n\+1\)\/2 for n >= 1\n/);
  expect(stdout).toMatch(/next: 36, 45, 55\n +4 terms were left over to confirm it, about \d+ bits/);
  expect(stdout).toContain("That is no proof");
});

test("terms may be separate words, and negative; JSON has them as strings", async () => {
  const { stdout } = await seqcheck(
    "guess",
    ..."-1 2 -4 8 -16 32 -64".split(" "),
    "--format",
    "json",
    "--next",
    "2",
  );
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    offset: "0",
    count: 7,
    guesses: [{ next: ["128", "-256"] }],
  });
});

test("with no guess, it says what was tried and exits with 1", async () => {
  const { status, stdout } = await seqcheck("guess", `${KOLAKOSKI}`);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^No convincing formula for 80 terms from n = 0\. Tried:\n.*Euler product.*--data/s);
});

test("--against takes the offset of a b-file", async () => {
  scratch({ "b.txt": [3, 4, 5, 6, 7, 8, 9].map((n) => `${n} ${n * n}\r\n`).join("") });
  expect((await seqcheck("guess", "--against", "b.txt")).stdout).toContain("a(n) = n^2 for n >= 3");
});

test("an entry is compared with the others, and not with itself", async () => {
  const doubled = KOLAKOSKI.slice(1, 70).map((x) => 2 * x);
  scratch({
    "data/A000002.seq": entry("A000002", 1, KOLAKOSKI, "Kolakoski sequence."),
    "data/A999999.seq": entry("A999999", 0, doubled, "Doubled."),
  });
  const { stdout } = await seqcheck("guess", "A999999", "--data", "data", "--offline", "--format", "json");
  expect(JSON.parse(stdout)).toMatchObject({
    guesses: [
      { formula: "a(n) = 2*A000002(n+2) for n >= 0", known: { id: "A000002", name: "Kolakoski sequence." } },
    ],
    searched: 2,
  });
});

test("a match in a bulk file says that it assumes the offset", async () => {
  scratch({
    stripped: `A000002 ,${KOLAKOSKI},\nA000004 ,0,0,0,\n`,
    names: "A000002 Kolakoski sequence.\nA000004 Zeros.\n",
  });
  const { stdout } = await seqcheck("guess", `${KOLAKOSKI.slice(3, 70)}`, "--data", "stripped");
  expect(stdout).toContain("a(n) = A000002(n+3) for n >= 0");
  expect(stdout).toContain("This takes the offset of A000002 to be 0");
});

test.each([
  [[], "give terms"],
  [["1,2,3", "--against", "b.txt"], "only one"],
  [["1,2,x"], "not an integer"],
  [["1,2,3", "--ofset", "1"], "unknown option '--ofset'"],
  [["1,2,3", "--data", "nowhere"], "no such file or folder"],
  [["A000045", "--oeis-url", "none"], "downloads are off"],
])("a mistake exits with 2: %j", async (args, message) => {
  expect(await seqcheck("guess", ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

import { expect, test } from "vitest";
import { scratch } from "../helpers.js";
import { bfile, check, OBLONG, SQUARES, searchPath, serve, squares } from "../oeis.js";

const rows = (row) =>
  squares(12)
    .map((square, n) => `${row(n, square)}\n`)
    .join("");
const against = (...args) => check("--formula", "a(n) = n^2", "--against", ...args);

test.each([
  ["an entry", SQUARES, [], 20],
  ["one column", rows((_, square) => square), ["--offset", "0"], 12],
  ["one column with a heading", `a(n)\r\n${rows((_, square) => `${square}\r`)}`, ["--offset", "0"], 12],
  ["one column under a title", `Squares\n""\n${rows((_, square) => square)}`, ["--offset", "0"], 12],
  ["a list", squares(12).join(", "), ["--offset", "0"], 12],
  ["further columns", rows((n, square) => `${n},${square},"even, or odd"`), [], 12],
  ["a column headed a(n)", `n;cube;a(n)\n${rows((n, square) => `${n};${n ** 3};${square}`)}`, [], 12],
  ["a column by heading", `n,cube,sq\n${rows((n, s) => `${n},${n ** 3},${s}`)}`, ["--column", "sq"], 12],
  ["a column by position", rows((n, square) => `${n}\t${n ** 3}\t${square}`), ["--column", "3"], 12],
])("--against takes %s", async (_, text, args, tested) => {
  scratch({ "data.txt": text });
  expect(await against("data.txt", ...args)).toMatchObject({
    status: 0,
    results: [{ verdict: "holds", tested }],
  });
});

test.each([
  [rows((_, square) => square), [], "give the index of the first with --offset"],
  [bfile(squares(9)), ["--offset", "1"], "own indices start at 0, not 1"],
  [SQUARES, ["--offset", "1"], "A000290 has offset 0, not 1"],
  [SQUARES + OBLONG, [], "this holds 2 entries"],
  ["n,a,b\n0,0,1\n1,1,1\n", ["--column", "c"], "the headings are n, a, b"],
  ["0,0,x\n1,1,x\n3,9,x\n", [], "data.txt:3: index 3 follows 1"],
  ["n,a(n)\n31,961\n32,1,024\n", [], "data.txt:3"],
  ["n/a\n1\n4\n9\n", ["--offset", "0"], "data.txt:1"],
  ["about 0\n1\n4\n9\n", ["--offset", "0"], "data.txt:1"],
  ["n,a(n),note\n#DIV/0!,0,x\n1,1,y\n2,4,z\n", [], "data.txt:2"],
  ["n,a(n),note\n0.0,0.0,x\n1.0,1.0,y\n", [], "data.txt:2"],
  ["version https://git-lfs.github.com/spec/v1\n", [], "a Git LFS pointer"],
])("and guesses nothing: %#", async (text, args, message) => {
  scratch({ "data.txt": text });
  expect(await against("data.txt", ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("an entry brings its b-file, from beside it or from the server", async () => {
  scratch({ "A000290.seq": SQUARES, "b000290.txt": bfile(squares(40)) });
  expect((await against("A000290.seq")).results).toMatchObject([{ tested: 40 }]);
  const server = await serve({
    [searchPath("A000290")]: SQUARES,
    "/A000290/b000290.txt": bfile(squares(50)),
  });
  expect((await against("A290", ...server.args)).results).toMatchObject([{ tested: 50 }]);
});

test("a sequence of a bulk file needs its offset", async () => {
  scratch({ stripped: `A000290 ,${squares(12).slice(1)},\n` });
  expect((await against("A000290", "--data", "stripped")).stderr).toContain(
    "give that of A000290 with --offset",
  );
  expect((await against("A000290", "--data", "stripped", "--offset", "1")).results).toMatchObject([
    { verdict: "holds", tested: 11 },
  ]);
});

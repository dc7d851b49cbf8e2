import { expect, test } from "vitest";
import { seqcheck } from "../helpers.js";

test.each([
  [["r", "15"], "10"],
  [["r", "2^4 - 1", "--method", "dp"], "10"],
  [["a", "1.024e3"], "1"],
  [["ξ", "5"], "21"],
  [["A000120", "2^1000+5"], "3"],
  [["t", "3", "2"], "4"],
])("term %j is %s", async (args, value) => {
  expect(await seqcheck("term", ...args)).toEqual({ status: 0, stdout: `${value}\n`, stderr: "" });
});

test("r(2^k - 1) is 1010... in binary, by every method that reaches it", async () => {
  for (const method of ["closed", "recursive", "triangle", "bits"]) {
    const { stdout } = await seqcheck("term", "r", "2^3000-1", "--method", method);
    expect(BigInt(stdout).toString(2)).toBe("10".repeat(1500));
  }
});

test("gives JSON", async () => {
  const { stdout } = await seqcheck("term", "rb", "9", "--format", "json");
  expect(JSON.parse(stdout)).toEqual({ version: 1, sequence: "rb", index: "9", method: "closed", term: "5" });
});

test.each([
  [["r", "2^100000+12345", "--method", "dp"], "method dp of r has the limit n <= 100000"],
  [["r", "-1"], "r starts at index 0"],
  [["r", "1/2"], "expected an integer"],
  [["r", "2^"], "\n    ^"],
  [["r", "9^9^9^9"], "over a limit"],
  [["r", "1", "2"], "takes one index"],
  [["t", "2", "5"], "1 <= j <= 2^i"],
  [["q", "1"], 'unknown sequence "q"'],
  [["xi", "1", "--method", "dp"], 'xi has no method "dp"'],
  [["r"], "missing required argument"],
])("term %j is refused", async (args, message) => {
  expect(await seqcheck("term", ...args)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test.each([
  [["a(0) = 0, a(1) = 1, a(n) = a(n-1) + a(n-2)", "10^2"], "354224848179261915075"],
  [["T(n,k) = binomial(n,k)", "10", "5"], "252"],
  [["a(n) = f(n)^3", "-2", "--define", "f(n) = n - 1"], "-27"],
])("term --formula %j is %s", async (args, value) => {
  expect(await seqcheck("term", "--formula", ...args)).toEqual({
    status: 0,
    stdout: `${value}\n`,
    stderr: "",
  });
});

test("gives JSON for a formula", async () => {
  const { stdout } = await seqcheck("term", "--formula", "n^2", "9", "--format", "json");
  expect(JSON.parse(stdout)).toEqual({ version: 1, formula: "n^2", index: "9", term: "81" });
});

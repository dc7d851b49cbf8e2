import { expect, test } from "vitest";
import { seqcheck } from "../helpers.js";

test("shows each sequence's first terms, offset and OEIS number", async () => {
  const { status, stdout } = await seqcheck("list");
  expect(status).toBe(0);
  expect(stdout).toContain("0, 1, 1, 2, 2, 3, 4, 5, 4, 5, 6, 7, 7, 8, 9, 10, ...");
  expect(stdout).toContain("offset 0; A001045(n+1); also written η");
});

test("gives JSON, with no A-number where there is no entry", async () => {
  const { sequences } = JSON.parse((await seqcheck("list", "--format", "json")).stdout);
  expect(Object.fromEntries(sequences.map(({ name, oeis }) => [name, oeis ?? null]))).toEqual({
    r: null,
    xi: "A000975",
    eta: "A001045",
    a: "A000120",
    e: "A139351",
    o: "A139352",
    s: "A048881",
    rb: null,
    t: null,
  });
  expect(sequences[1].terms.slice(0, 6)).toEqual(["0", "1", "2", "5", "10", "21"]);
});

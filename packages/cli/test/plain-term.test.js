import { expect, test } from "vitest";
import { plainTerm } from "../src/plain-term.ts";
import { seqcheck } from "./helpers.js";

test.each(["term r 100", "term ξ 007", "term t 5", `term s ${10n ** 30n}`])(
  "%s is answered as the command does",
  async (line) => {
    expect(plainTerm(line.split(" "))).toBe((await seqcheck(...line.split(" "))).stdout);
  },
);

test.each([
  "term r",
  "term r 2^5",
  "term t 2 1",
  "term --help 1",
  "term q 1",
  "term xi 99999999",
  "tree r 1",
])("%s is left to the command", (line) => expect(plainTerm(line.split(" "))).toBeUndefined());

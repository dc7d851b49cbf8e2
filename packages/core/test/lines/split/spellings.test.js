import { expect, test } from "vitest";
import { PARAPHRASES, respell, SPELLINGS } from "../../../src/lines/split/spellings/index.ts";

const squeezed = (text) => text.replaceAll(" ", "");

test.each([...SPELLINGS, ...PARAPHRASES])("$name", (spelling) => {
  const [written, respelled] = spelling.example;
  expect(squeezed(respell(written, [spelling]))).toBe(squeezed(respelled));
  expect(squeezed(respell(written, [...SPELLINGS, ...PARAPHRASES]))).toBe(squeezed(respelled));
});

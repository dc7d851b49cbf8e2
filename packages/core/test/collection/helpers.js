import { checkCollection, InputError, readCollection } from "../../src/index.ts";

export const FIBONACCI = `sequences:
  F:
    formula: F(0) = 0, F(1) = 1, F(n) = F(n-1) + F(n-2)
`;

/** `body` is a collection without its first two lines. */
export const read = (body, options) =>
  readCollection(`version: 1\ntitle: Test\n${body}`, { file: "test.yaml", ...options });

/** The results by id. Nothing is proved unless `options` asks, so that a verdict tells what testing found. */
export const check = (body, options) =>
  Object.fromEntries(
    checkCollection(read(body), { prove: false, ...options }).map((result) => [result.id, result]),
  );

/** The message of the error that `action` throws, and the rest of its line from the caret on. */
export function mistake(action) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { text, column, line, file } = error.place;
    return { message: error.message, at: text?.slice(column - 1), line, file };
  }
  throw new Error("there was no error");
}

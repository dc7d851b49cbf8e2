import { CONDITIONS } from "./conditions.ts";
import { HEADINGS } from "./headings.ts";
import { NOTATION } from "./notation.ts";
import type { Spelling } from "./spelling.ts";

export { PARAPHRASES } from "./paraphrases.ts";
export { respell } from "./spelling.ts";

/** The spellings that keep the meaning, in the order in which they apply. */
export const SPELLINGS: readonly Spelling[] = [...HEADINGS, ...CONDITIONS, ...NOTATION];

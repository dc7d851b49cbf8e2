import { CONDITIONS } from "./conditions.ts";
import { HEADINGS } from "./headings.ts";
import { MATRICES } from "./matrices.ts";
import { NOTATION } from "./notation.ts";
import { WORDS } from "./paraphrases.ts";
import type { Spelling } from "./spelling.ts";

export { respell } from "./spelling.ts";

/** The spellings that keep the meaning, in the order in which they apply. */
export const SPELLINGS: readonly Spelling[] = [...HEADINGS, ...CONDITIONS, ...NOTATION];

/** These give the likeliest meaning of words, which can confirm a line but not refute it. */
export const PARAPHRASES: readonly Spelling[] = [...WORDS, ...MATRICES];

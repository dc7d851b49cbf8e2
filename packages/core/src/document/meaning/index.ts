/**
 * What a document's sentences claim. Read reader.ts first.
 *
 * In a sentence, a premise restricts a letter: a range such as `n >= 2`, or a setting such as `n = 2k`. Any other
 * relation is an assertion. An assertion either defines a name, or is cut into steps. A frame is a part of the
 * document that has an end: a section, a theorem, an exercise, an item. The glossary says what each name means there.
 */
export type { Finding } from "./finding.ts";
export { type Passage, type ReaderOptions, readMeaning } from "./reader.ts";

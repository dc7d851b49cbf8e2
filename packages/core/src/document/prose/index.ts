/**
 * From a document's pieces to its sentences. A sentence is words with clauses between them. A clause is one
 * mathematical phrase, freed of its layout: an expression, or a chain of sides with a relation between each two. One
 * display may hold several clauses, and one clause may run over several displays. Read sentences.ts first.
 */
export { type Clause, firstLine, lastLine, type Side } from "./clauses.ts";
export { type Sentence, sentencesOf } from "./sentences.ts";
export { withSymbolsNamed } from "./symbols.ts";

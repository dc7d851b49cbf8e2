import { toANumber } from "@seqcheck/core";
import { GREEK } from "@seqcheck/formula";
import MiniSearch from "minisearch";
import type { Findable, Hit } from "./findable.ts";

const CONTEXT_CHARACTERS = 90;

/** Formulas spell Greek letters out. */
const normalized = (word: string) => GREEK.get(word) ?? toANumber(word) ?? word;

function excerptOf(text: string, words: readonly string[]): Hit["excerpt"] {
  const match = [...text.matchAll(/[\p{L}\d]+/gu)].find(([word]) => words.includes(word.toLowerCase()));
  const start = match?.index ?? 0;
  const end = start + (match?.[0].length ?? 0);
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const room = 2 * CONTEXT_CHARACTERS - Math.min(start, CONTEXT_CHARACTERS);
  return [
    start > CONTEXT_CHARACTERS ? before.slice(-CONTEXT_CHARACTERS).replace(/^\S*/, "…") : before,
    text.slice(start, end),
    after.length > room ? after.slice(0, room).replace(/\S*$/, "…") : after,
  ];
}

/** A search of these records by name, A-number and words. */
export function wordFinder(findables: readonly Findable[]): (query: string) => Hit[] {
  const index = new MiniSearch({
    fields: ["names", "title", "text", "kind"],
    tokenize: (text) => text.split(/[^\p{L}\d]+/u),
    processTerm: (word) => normalized(word).toLowerCase(),
    searchOptions: {
      combineWith: "AND",
      boost: { title: 4, names: 2 },
      prefix: (word) => word.length > 2,
      // A near miss of a number or an A-number is another one altogether.
      fuzzy: (word) => (/^\p{L}{5,}$/u.test(word) ? 1 : false),
      boostDocument: (id) => (findables[id]?.verdict ? 1 : 2),
    },
  });
  index.addAll(findables.map((found, id) => ({ ...found, id })));

  return (query) => {
    // "r(n)" asks for r.
    const name = normalized(query.replace(/\([\p{L}, ]+\)$/u, ""));
    const named = findables.filter(({ names }) => names.includes(name));
    const others = index.search(query).flatMap(({ id, terms: words }) => {
      const found = findables[id];
      return found && !named.includes(found) ? { found, excerpt: excerptOf(found.text, words) } : [];
    });
    return [...named.map((found) => ({ found, excerpt: excerptOf(found.text, []) })), ...others];
  };
}

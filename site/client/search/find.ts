import { InputError, readTerms, searchTerms, toANumber, type Verdict } from "@seqcheck/core";
import MiniSearch from "minisearch";

/** A record of search.json. */
export interface Findable {
  readonly kind: string;
  readonly url: string;
  /** Ids and A-numbers: a query that is one of them puts this first. */
  readonly names: readonly string[];
  readonly title: string;
  readonly text: string;
  readonly verdict?: Verdict;
  readonly terms?: { readonly offset: string; readonly values: readonly string[] };
}

export interface Hit {
  readonly found: Findable;
  /** The text around the match: before it, the match, and after it. */
  readonly excerpt: readonly [string, string, string];
}

const CONTEXT_TERMS = 6;
const CONTEXT_CHARACTERS = 90;

/** Formulas spell Greek letters out. */
const GREEK = new Map(
  "αalpha βbeta γgamma δdelta ηeta θtheta λlambda μmu ξxi πpi σsigma τtau φphi ψpsi ωomega"
    .split(" ")
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);
const normalized = (word: string) => GREEK.get(word) ?? toANumber(word) ?? word;

function termsIn(query: string): readonly bigint[] | undefined {
  try {
    return readTerms(query).values;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function byTerms(wanted: readonly bigint[], findables: readonly Findable[]): Hit[] {
  const sequences = findables.flatMap(({ terms }, i) =>
    terms
      ? {
          found: findables[i] as Findable,
          terms: { offset: BigInt(terms.offset), values: terms.values.map(BigInt) },
        }
      : [],
  );
  return searchTerms(wanted, sequences).map(({ sequence: { found, terms }, indices: [index = 0n] }) => {
    const start = Number(index - terms.offset);
    const end = start + wanted.length;
    const before = terms.values.slice(Math.max(0, start - CONTEXT_TERMS), start).map((term) => `${term}, `);
    const after = terms.values.slice(end, end + CONTEXT_TERMS).map((term) => `, ${term}`);
    const opening = `From n = ${index}: ${start > CONTEXT_TERMS ? "…, " : ""}`;
    return { found, excerpt: [opening + before.join(""), wanted.join(", "), `${after.join("")}, …`] };
  });
}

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

/** A search of these records: by terms if the query is a list of integers, else by name and words. */
export function finderOf(findables: readonly Findable[]): (query: string) => Hit[] {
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
    const terms = termsIn(query);
    if (terms) return byTerms(terms, findables);
    const name = normalized(query.replace(/\([\p{L}, ]+\)$/u, ""));
    const named = findables.filter(({ names }) => names.includes(name));
    const hits = index
      .search(query)
      .map(({ id, terms: words }) => ({ found: findables[id] as Findable, words }));
    return [
      ...named.map((found) => ({ found, words: [] })),
      ...hits.filter(({ found }) => !named.includes(found)),
    ].map(({ found, words }) => ({ found, excerpt: excerptOf(found.text, words) }));
  };
}

import { InputError, readTerms, searchTerms } from "@seqcheck/core";
import type { Findable, Hit } from "./findable.ts";

const CONTEXT_TERMS = 6;

function termsIn(query: string): readonly bigint[] | undefined {
  try {
    return readTerms(query).values;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The sequences that have these terms; nothing if the query is no list of integers. */
export function findByTerms(query: string, findables: readonly Findable[]): Hit[] | undefined {
  const wanted = termsIn(query);
  if (!wanted) return undefined;
  const sequences = findables.flatMap((found) => {
    if (!found.terms) return [];
    return { found, terms: { offset: BigInt(found.terms.offset), values: found.terms.values.map(BigInt) } };
  });
  return searchTerms(wanted, sequences).map(({ sequence: { found, terms }, indices: [index = 0n] }) => {
    const start = Number(index - terms.offset);
    const end = start + wanted.length;
    const before = terms.values.slice(Math.max(0, start - CONTEXT_TERMS), start).map((term) => `${term}, `);
    const after = terms.values.slice(end, end + CONTEXT_TERMS).map((term) => `, ${term}`);
    const opening = `From n = ${index}: ${start > CONTEXT_TERMS ? "…, " : ""}`;
    return { found, excerpt: [opening + before.join(""), wanted.join(", "), `${after.join("")}, …`] };
  });
}

/** The b-file of an OEIS entry, from its own formulas. */
import { attempt, InputError, min } from "@seqcheck/exact";
import type { BfileOptions } from "../bfile/generate.ts";
import { typedScope } from "../check/scopes.ts";
import { type EntryFormula, entryFormulas } from "../lines/index.ts";
import type { Entry } from "../oeis/entry.ts";
import type { Listener } from "../run/allowance.ts";
import type { NameOptions } from "./bfile.ts";
import { type Candidate, candidatesFor } from "./candidates.ts";
import { extendedBfile } from "./extension.ts";
import { readNumberSet, setListing } from "./numbers.ts";

/** What each keyword says of an entry that no formula should extend. */
const ENDED: Readonly<Record<string, string>> = {
  full: "all its terms are listed",
  fini: "it is finite, and a formula does not tell where it ends",
  dead: "it is a duplicate or erroneous",
};

/** A name such as "Numbers k such that ...". The first term tells whether 0 or less counts. */
function fromName({ id, name, terms }: Entry, options: NameOptions): Candidate[] {
  const scope = typedScope(options);
  const set = attempt(() => readNumberSet(name, scope));
  if (!set) return [];
  const least = set.least ?? min(1n, terms.values[0] ?? 1n);
  return [
    {
      id: `${id}:name`,
      text: name.replace(/\.$/, ""),
      open: (allowance) => setListing({ ...set, least }, scope, allowance, terms.offset),
    },
  ];
}

/** A conjecture counts only if it is proved from lines that are none. */
function isEstablished({ conjecture, followsFrom }: EntryFormula, all: readonly EntryFormula[]): boolean {
  const isStated = (id: string) => all.every((other) => other.id !== id || !other.conjecture);
  return !conjecture || (followsFrom?.every(isStated) ?? false);
}

/** The strict b-file of an entry, in pieces. Throws `InputError` if no formula that is not a conjecture gives it. */
export function entryBfile(
  entry: Entry,
  options: BfileOptions & NameOptions & Listener = {},
): Iterable<Uint8Array> {
  const { id, terms, keywords } = entry;
  const { definitions, library, builtins } = options;
  const refusal = (cause: string) => new InputError(`cannot extend ${id}: ${cause}`);
  const ended = Object.keys(ENDED).find((keyword) => keywords.includes(keyword));
  if (ended) throw refusal(`${ENDED[ended]} (keyword ${ended})`);
  if (entry.isOffsetGuessed || terms.values.length === 0) throw refusal("its terms and offset are not known");

  const names = { definitions, library, builtins };
  const { layout, formulas } = entryFormulas(entry, names);
  const known = { id, terms, layout, names: ["a", id] };
  const holding = formulas.filter(({ holds }) => holds);
  const usable = holding.filter((formula) => isEstablished(formula, formulas));
  const candidates = [
    ...fromName(entry, names),
    ...usable.flatMap((formula) => candidatesFor(known, formula)),
  ];
  const pieces = extendedBfile(known, candidates, options);
  if (pieces) return pieces;
  const conjectures = new Set(
    holding.filter((formula) => !usable.includes(formula)).map((formula) => formula.id),
  );
  const unused = conjectures.size > 0 ? `; a conjecture is never used (${[...conjectures].join(", ")})` : "";
  throw refusal(`none of its formulas generates all ${terms.values.length} listed terms${unused}`);
}

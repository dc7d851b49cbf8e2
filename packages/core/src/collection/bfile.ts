/** The b-file of a collection's sequence. */
import { attempt, InputError } from "@seqcheck/exact";
import { resolveLocals } from "@seqcheck/formula";
import type { BfileOptions } from "../bfile/generate.ts";
import { listingBfile } from "../generate/bfile.ts";
import { candidatesFor } from "../generate/candidates.ts";
import { extendedBfile } from "../generate/extension.ts";
import { sequenceBfile } from "../red-black/bfile.ts";
import { Allowance, type Listener } from "../run/allowance.ts";
import { collectionTerms, listingOf } from "./terms.ts";
import type { Claim, Collection, CollectionSequence, FormulaClaim } from "./types.ts";

const CONJECTURE = /conjectur|empirical/i;

/** A claim may extend a sequence if the collection states it as true, and calls it no conjecture. */
function isStated(claim: Claim, { sections }: Collection): claim is FormulaClaim {
  const section = sections.find(({ id }) => id === claim.section);
  const words = [claim.id, claim.title, claim.source, claim.note, section?.title].join(" ");
  return claim.kind === "claim" && claim.expected !== "refuted" && !claim.judge && !CONJECTURE.test(words);
}

/** A sequence that is given by its terms, extended by the claims about it. */
function extended(collection: Collection, sequence: CollectionSequence, options: BfileOptions & Listener) {
  const { id, binding } = sequence;
  const terms = collectionTerms(sequence, Number.POSITIVE_INFINITY);
  const candidates = collection.claims.flatMap((claim) => {
    if (!isStated(claim, collection) || !claim.mentions.includes(id) || (claim.about ?? id) !== id) return [];
    const resolved = attempt(() => resolveLocals(claim, claim.scope));
    const names = claim.about === id ? [binding.name, "a"] : [binding.name];
    return resolved
      ? candidatesFor({ id, terms, names }, { id: claim.id, text: claim.text, ...resolved })
      : [];
  });
  return extendedBfile({ id, terms, names: [] }, candidates, options);
}

/** The strict b-file of a sequence, in pieces: by its definition if it has one, and else by the claims about it. */
export function collectionBfile(
  collection: Collection,
  sequence: CollectionSequence,
  options: BfileOptions & Listener = {},
): Iterable<Uint8Array> {
  const { id, origin } = sequence;
  if (origin.kind === "builtin") return sequenceBfile(origin.name, { ...options, method: origin.method });
  const pieces = origin.kind === "formula" ? undefined : extended(collection, sequence, options);
  if (pieces) return pieces;
  const allowance = new Allowance(options);
  const listing = listingOf(sequence, allowance);
  if (!listing)
    throw new InputError(
      `${id} takes ${sequence.binding.arity} arguments, and has no "triangle" to give its rows`,
    );
  allowance.tell(
    origin.kind === "formula"
      ? `${id} is computed by its definition`
      : `no claim generates ${id}, so these are its listed terms`,
  );
  return listingBfile(listing, allowance, options);
}

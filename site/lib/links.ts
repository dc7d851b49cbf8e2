import type { Claim } from "@seqcheck/core";
import { collection, errata, sequences } from "./collection.ts";
import { claimUrl, sectionUrl, sequenceUrl } from "./url.ts";

const inText = new Map<string, string>();
for (const section of collection.sections) {
  inText.set(section.id, sectionUrl(section.id));
  for (const block of section.blocks) {
    const parts = block.kind === "derivation" ? [block, ...block.steps] : "id" in block ? [block] : [];
    for (const { id } of parts) inText.set(id, sectionUrl(section.id, id));
  }
}
for (const { id } of sequences) inText.set(id, sequenceUrl(id));

/** Where a link to an id leads. A helper sequence has nowhere. */
export function linkTo(id: string): string | undefined {
  return inText.get(id) ?? (collection.claims.some((claim) => claim.id === id) ? claimUrl(id) : undefined);
}

/** The errata that this claim corrects. */
export const correctedBy = ({ id }: Claim): Claim[] =>
  errata.filter(({ erratum }) => erratum?.correction === id);

/** Where a claim stands in its section. A correction with no place of its own stands with its erratum. */
export function contextOf(claim: Claim): string {
  const placed = [claim, ...correctedBy(claim)].find(({ id }) => inText.has(id));
  return placed ? sectionUrl(placed.section, placed.id) : sectionUrl(claim.section);
}

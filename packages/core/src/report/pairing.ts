import type { Identified } from "./baseline.ts";
import { groupBy } from "./group-by.ts";

/** Whether something of today's run is what a record was made from. */
export type Likeness<Now, Then> = (now: Now, then: Then) => boolean;

/**
 * Gives each item at most one of the records with its id. The likenesses are tried in order, strictest first:
 * within the item's own file, then in any, since files get renamed.
 */
export function pair<Now extends Identified, Then extends Identified>(
  items: readonly Now[],
  records: readonly Then[],
  idOf: (item: Now) => string,
  likenesses: readonly Likeness<Now, Then>[],
): { partners: Map<Now, Then>; unpaired: Then[] } {
  const partners = new Map<Now, Then>();
  const free = groupBy(records, ({ id }) => id);
  for (const anyFile of [false, true]) {
    for (const alike of likenesses) {
      for (const item of items) {
        if (partners.has(item)) continue;
        const candidates = free.get(idOf(item)) ?? [];
        const record = candidates.find((then) => (anyFile || then.file === item.file) && alike(item, then));
        if (record === undefined) continue;
        partners.set(item, record);
        candidates.splice(candidates.indexOf(record), 1);
      }
    }
  }
  return { partners, unpaired: [...free.values()].flat() };
}

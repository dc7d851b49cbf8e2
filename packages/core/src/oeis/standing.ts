import type { Entry } from "./entry.ts";

const STANDINGS = new Map([
  ["dead", "is dead: it is erroneous or a duplicate, and is kept only as a pointer"],
  ["allocated", "is only allocated: its number is reserved, and nothing is published under it"],
  ["allocating", "is only allocated: its number is reserved, and nothing is published under it"],
  ["recycled", "is recycled: its sequence was withdrawn, and the number will be used again"],
]);

/** A sentence, if the entry is not one of a living sequence. */
export function standingOf({ id, keywords }: Pick<Entry, "id" | "keywords">): string | undefined {
  const [words] = keywords.flatMap((keyword) => STANDINGS.get(keyword) ?? []);
  return words && `${id} ${words}`;
}

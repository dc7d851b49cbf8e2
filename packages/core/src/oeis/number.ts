/** Stands for the number of an entry that the OEIS has not been sent yet. */
export const DRAFT_NUMBER = "A000000";

/** The A-number that `text` spells, as the OEIS writes it: `a45` is `A000045`. */
export function toANumber(text: string): string | undefined {
  const digits = /^A(\d{1,7})$/i.exec(text)?.[1];
  return digits === undefined ? undefined : `A${String(Number(digits)).padStart(6, "0")}`;
}

const MAX_LISTED = 20;

/** What to say after "unknown ...": the likely spelling, or else the choices if they are few. */
export function suggest(word: string, known: readonly string[]): string {
  const likely = known.find((candidate) => isSlip(word.toLowerCase(), candidate.toLowerCase()));
  if (likely !== undefined) return `did you mean "${likely}"?`;
  if (known.length === 0) return "there are none";
  return known.length > MAX_LISTED ? "check its spelling" : `expected one of: ${known.join(", ")}`;
}

/** Whether two words differ only in a stretch of at most two letters, and agree in at least as many. */
function isSlip(typed: string, meant: string): boolean {
  const shorter = Math.min(typed.length, meant.length);
  let start = 0;
  while (start < shorter && typed[start] === meant[start]) start++;
  let end = 0;
  while (start + end < shorter && typed.at(-1 - end) === meant.at(-1 - end)) end++;
  const differing = Math.max(typed.length, meant.length) - start - end;
  return differing <= Math.min(2, start + end);
}

import { applyChanges, type Change } from "./change.ts";
import type { Span } from "./tokens.ts";

export interface Stretch {
  readonly kind: "same" | "removed" | "added";
  readonly text: string;
}

/** Past this many pairs of words, all that lies between the first change and the last counts as changed. */
const MAX_PAIRS = 1_000_000;

const wordsOf = (text: string) => text.match(/\\?[A-Za-z]+\d*|\d+|\s+|./gsu) ?? [];

/** By a longest common subsequence (Wagner and Fischer, J. ACM 21 (1974), 168-173). */
function align(old: readonly string[], fresh: readonly string[]): Stretch[] {
  const width = fresh.length + 1;
  const isSmall = old.length * fresh.length <= MAX_PAIRS;
  const lengths = new Uint16Array(isSmall ? (old.length + 1) * width : 0);
  const common = (i: number, j: number) => lengths[i * width + j] ?? 0;
  for (let i = old.length - 1; isSmall && i >= 0; i--)
    for (let j = fresh.length - 1; j >= 0; j--)
      lengths[i * width + j] =
        old[i] === fresh[j] ? common(i + 1, j + 1) + 1 : Math.max(common(i + 1, j), common(i, j + 1));
  const stretches: Stretch[] = [];
  for (let [i, j] = [0, 0]; i < old.length || j < fresh.length; ) {
    if (old[i] === fresh[j]) {
      stretches.push({ kind: "same", text: old[i++] as string });
      j++;
    } else if (i < old.length && common(i + 1, j) >= common(i, j + 1))
      stretches.push({ kind: "removed", text: old[i++] as string });
    else stretches.push({ kind: "added", text: fresh[j++] as string });
  }
  return stretches;
}

/**
 * What a repair changes, word by word. Without the added stretches it spells the original, and without the removed
 * ones, the repair.
 */
export function difference(original: string, repair: string): Stretch[] {
  const [old, fresh] = [wordsOf(original), wordsOf(repair)];
  const shorter = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === fresh[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const middle = (words: readonly string[]) => words.slice(head, words.length - tail);
  const same = (words: readonly string[]): Stretch => ({ kind: "same", text: words.join("") });
  const merged: Stretch[] = [];
  for (const { kind, text } of [
    same(old.slice(0, head)),
    ...align(middle(old), middle(fresh)),
    same(old.slice(old.length - tail)),
  ]) {
    if (text) merged.push({ kind, text: (merged.at(-1)?.kind === kind ? merged.pop()?.text : "") + text });
  }
  return merged;
}

/** The changes that turn one text into another. */
function changesBetween(original: string, edited: string): Change[] {
  const changes: Change[] = [];
  let at = 0;
  for (const { kind, text } of difference(original, edited)) {
    const to = kind === "added" ? at : at + text.length;
    if (kind !== "same") changes.push({ from: at, to, text: kind === "added" ? text : "" });
    at = to;
  }
  return changes;
}

/**
 * Makes in `written` the changes that turned `respelled`, a respelling of all or part of it, into `edited`.
 * Gives nothing if one falls where the two differ. The alignment is a guess, so the result must be checked.
 */
export function carryOver(written: string, respelled: string, edited: string): string | undefined {
  const shared: (Span & { readonly moved: number })[] = [];
  let [here, there] = [0, 0];
  for (const { kind, text } of difference(respelled, written)) {
    if (kind === "same") shared.push({ from: here, to: here + text.length, moved: there - here });
    if (kind !== "added") here += text.length;
    if (kind !== "removed") there += text.length;
  }
  const changes = changesBetween(respelled, edited);
  const carried = changes.flatMap(({ from, to, text }) => {
    const span = shared.find((one) => one.from <= from && to <= one.to);
    return span ? { from: from + span.moved, to: to + span.moved, text } : [];
  });
  return carried.length === changes.length ? applyChanges(written, carried) : undefined;
}

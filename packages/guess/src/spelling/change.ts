import type { Span } from "./tokens.ts";

/** Puts `text` in place of a span. */
export interface Change extends Span {
  readonly text: string;
}

export const replace = ({ from, to }: Span, text: string | bigint): Change => ({ from, to, text: `${text}` });
export const remove = (span: Span): Change => replace(span, "");
export const insert = (at: number, text: string): Change => ({ from: at, to: at, text });
export const enclose = ({ from, to }: Span, before: string, after: string): Change[] => [
  insert(from, before),
  insert(to, after),
];

/** The changes must not overlap. Insertions at one place keep their order. */
export function applyChanges(text: string, changes: readonly Change[]): string {
  let [result, done] = ["", 0];
  for (const change of changes.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    result += text.slice(done, change.from) + change.text;
    done = change.to;
  }
  return result + text.slice(done);
}

/** About how many symbols a person would retype: a word, a number or a command is one. */
export function sizeOf(text: string, changes: readonly Change[]): number {
  const count = (part: string) => part.match(/\\?[A-Za-z\d]+|[^\s{}]/g)?.length ?? 0;
  return changes.reduce(
    (size, change) => size + Math.max(count(change.text), count(text.slice(change.from, change.to))),
    0,
  );
}

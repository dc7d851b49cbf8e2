/** An old or informal way to write something, and how the formula language writes it. */
export interface Spelling {
  readonly name: string;
  readonly pattern: RegExp;
  readonly replacement: string;
  readonly example: readonly [written: string, respelled: string];
}

/** The text after each spelling in turn. */
export const respell = (text: string, spellings: readonly Spelling[]): string =>
  spellings.reduce((result, { pattern, replacement }) => result.replace(pattern, replacement), text).trim();

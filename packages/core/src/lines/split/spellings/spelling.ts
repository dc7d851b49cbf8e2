/** An old or informal way to write something, and how the formula language writes it. */
export interface Spelling {
  readonly name: string;
  readonly pattern: RegExp;
  readonly replacement: string | ((match: string, ...groups: string[]) => string);
  readonly example: readonly [written: string, respelled: string];
}

/** The text after each spelling in turn. */
export const respell = (text: string, spellings: readonly Spelling[]): string =>
  spellings
    .reduce(
      (result, { pattern, replacement }) =>
        // The two forms of `replace` have no common signature.
        typeof replacement === "string"
          ? result.replace(pattern, replacement)
          : result.replace(pattern, replacement),
      text,
    )
    .trim();

/** The letters in which power series are customarily written. */
export const SERIES_LETTERS: ReadonlySet<string> = new Set(["x", "y", "z", "t", "q", "u", "w"]);

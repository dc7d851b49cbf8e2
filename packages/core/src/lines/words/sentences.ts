/** Cuts text at the places where a formula may end or begin, outside all brackets. */

const DEPTH_CHANGE = new Map([..."([{}])"].map((bracket, i) => [bracket, i < 3 ? 1 : -1]));

/** The positions at which `pattern` matches outside brackets. Unbalanced brackets hide the rest. */
function topLevel(text: string, pattern: RegExp): number[] {
  const positions: number[] = [];
  let [depth, seen] = [0, 0];
  for (const { index } of text.matchAll(pattern)) {
    for (; seen < index; seen++) depth = Math.max(0, depth + (DEPTH_CHANGE.get(text.charAt(seen)) ?? 0));
    if (index > 0 && depth === 0) positions.push(index);
  }
  return positions;
}

/** Each part but the first starts with a match of `pattern`. */
export function cutAt(text: string, pattern: RegExp): string[] {
  const positions = topLevel(text, pattern);
  return [0, ...positions].map((start, i) => text.slice(start, positions[i]));
}

const SENTENCE_END =
  /(?<=(?<!\.|\b[Gg]\. ?f|\b[EeOoDd](?=\. ?g)|\b[Gg](?=\. ?f)|\b[Cc]f|\bi\.e|\be\.g|\bresp|\b[Ee]q|\b[A-Z](?=\. [A-Z][a-z.]))\. )(?=[^\s.])/g;

export const sentencesOf = (text: string): string[] =>
  cutAt(text, SENTENCE_END).map((sentence) => sentence.trim());

const CLAUSE_START =
  /[,;]|(?<!g\.f\.?):(?!=)| (?=(?:where|with|and|for|if|iff|when|which|as|since|because|i\.e\.|see|in|is|unless|except)\b|[~([]|- [A-Za-z]{3,} )|(?<=\b(?:that|then|have|by|recurrence|satisfies|formula)) | ?(?<![<>=!:])=(?!=)/gi;

/** Each clause but the first starts with the word or sign that joins it to the one before. */
export const clausesOf = (sentence: string): string[] => cutAt(sentence, CLAUSE_START);

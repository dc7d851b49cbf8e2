/** Who wrote a line, and when: the OEIS's marks of authorship, in the forms that they have had over the years. */

const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\\.?";
const DATE = `(?:(?:${MONTH} ?\\d{1,2}(?: ?(?:-|,|and) ?(?:${MONTH} )?\\d{1,2}){0,3},? |(?:\\d{1,2} )?${MONTH},? )?(?:19|20)\\d\\d)`;
const LINKED = "_\\p{L}[\\p{L}\\p{M} .,'’()-]{2,50}_";
const WORD = "(?:\\p{Lu}[\\p{Ll}\\p{M}'’]+(?:-?\\p{L}+)?|\\p{Lu}\\.(?:-?\\p{Lu}\\.){0,2}|van|von|de[rnl]?)";
const PLAIN = `${WORD}(?: ${WORD}){1,5}`;
const MAIL = "(?: ?\\([^()]{0,60}\\(AT\\)[^()]{0,60}\\))";
const people = (name: string) =>
  `${name}${MAIL}?(?:(?:, | and |, and | & )(?:${LINKED}|${PLAIN})${MAIL}?){0,4}`;

/** A name without underscores counts only with an address or a date, or at the end of the line. */
const AUTHOR = `(?:${people(LINKED)}(?:,? ?${DATE})?|${people(PLAIN)}(?:,? ?${DATE}|(?<=\\))|\\.?$)|[^-()]{1,40}${MAIL}(?:,? ?${DATE})?)`;

const MARKS = [
  `^(?:(?:Contribution|Comments?|Formulas?) )?[Ff]rom ${AUTHOR}[:.,]?`,
  `[\\[(] ?(?:[Ff]rom |- ?)?${AUTHOR}\\.? ?[\\])]\\.?`,
  `[\\[(] ?(?:\\p{L}+,? ){1,5}by ${AUTHOR}\\.? ?[\\])]\\.?`,
  `(?<=[\\s.)\\]])(?:--?|–) ?(?:(?:\\p{L}+ ){0,3}(?:[Ff]rom|by) )?${AUTHOR}\\.?`,
  `(?<=[.,;] )(?:\\p{L}+ ){0,3}(?:[Ff]rom |by )?${LINKED}, ${DATE}\\.?`,
].join("|");

let marks: RegExp | undefined;

const BLOCK_MARK = /\((?:Start|End)\)\.?:?/gi;
/** The parser refuses more than this anyway, and says so. */
const LONGEST = 20_000;

/** A formula line without its signatures, and without the `(Start)` and `(End)` of a signed block. */
export function withoutSignature(line: string): string {
  if (line.length > LONGEST) return line;
  marks ??= new RegExp(MARKS, "gu");
  const parts = line.replace(BLOCK_MARK, " ").trimEnd().split(marks);
  if (parts.length === 1) return parts[0] as string;
  return parts
    .map((part) => part.trim())
    .filter((part) => /[^\s.,;:]/.test(part))
    .reduce((text, part) => (text ? `${text}${/[.,;]$/.test(text) ? "" : "."} ${part}` : part), "");
}

/** Who wrote a line, and when: the OEIS's marks of authorship, in the forms that they have had over the years. */

// Latin ranges, because \p{L} makes the pattern take a tenth of a second to compile.
const UPPER = "[A-ZÀ-ÞĀ-ɏ]";
const LOWER = "a-zß-ɏ\\u0300-\\u036f";
const LETTERS = `A-ZÀ-Þ${LOWER}`;

const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\\.?";
const DATE = `(?:(?:${MONTH} ?\\d{1,2}(?: ?(?:-|,|and) ?(?:${MONTH} )?\\d{1,2}){0,3},? |(?:\\d{1,2} )?${MONTH},? )?(?:19|20)\\d\\d)`;
const LINKED = `_[${LETTERS}][${LETTERS} .,'’()-]{2,50}_`;
const WORD = `(?:${UPPER}[${LOWER}'’]+(?:-?[${LETTERS}]+)?|${UPPER}\\.(?:-?${UPPER}\\.){0,2}|van|von|de[rnl]?)`;
const PLAIN = `${WORD}(?: ${WORD}){1,5}`;
const MAIL = "(?: ?\\([^()]{0,60}\\(AT\\)[^()]{0,60}\\))";
const people = (name: string) =>
  `${name}${MAIL}?(?:(?:, | and |, and | & )(?:${LINKED}|${PLAIN})${MAIL}?){0,4}`;

/** A name without underscores counts only with an address or a date, or at the end of the line. */
const AUTHOR = `(?:${people(LINKED)}(?:,? ?(?:before |circa |ca\\. )?${DATE})?(?: in his \\d{4} dissertation)?|${people(PLAIN)}(?:,? ?${DATE}|(?<=\\))|\\.?$)|[^-()]{1,40}${MAIL}(?:,? ?${DATE})?)`;

const MARKS = [
  `^(?:(?:Contribution|Comments?|Formulas?) )?[Ff]rom ${AUTHOR}[:.,]?`,
  `[\\[(] ?(?:[Ff]rom |- ?)?${AUTHOR}\\.? ?[\\])]\\.?`,
  `[\\[(] ?(?:[${LETTERS}]+,? ){1,5}by ${AUTHOR}\\.? ?[\\])]\\.?`,
  `(?<=[\\s.)\\]])(?:--?|–) ?(?:(?:[${LETTERS}]+ ){0,3}(?:[Ff]rom|by) )?${AUTHOR}\\.?`,
  `(?<=[.,;] )(?:[${LETTERS}]+ ){0,3}(?:[Ff]rom |by )?${LINKED}, ${DATE}\\.?`,
].join("|");

let marks: RegExp | undefined;

const MAY_BE_SIGNED = new RegExp(`(?<![\\w)}])_[${LETTERS}]|\\(AT\\)|[${LOWER}.] ${UPPER}[${LOWER}'’]`);
const BLOCK_MARK = /\((?:Start|End)\)\.?:?/gi;
/** The parser refuses more than this anyway, and says so. */
const LONGEST = 20_000;

/** A formula line without its signatures, and without the `(Start)` and `(End)` of a signed block. */
export function withoutSignature(line: string): string {
  if (line.length > LONGEST) return line;
  const text = line.replace(BLOCK_MARK, " ").trimEnd();
  if (!MAY_BE_SIGNED.test(text)) return text;
  marks ??= new RegExp(MARKS, "g");
  const parts = text.split(marks);
  if (parts.length === 1) return parts[0] as string;
  return parts
    .map((part) => part.trim())
    .filter((part) => /[^\s.,;:]/.test(part))
    .reduce((all, part) => (all ? `${all}${/[.,;]$/.test(all) ? "" : "."} ${part}` : part), "");
}

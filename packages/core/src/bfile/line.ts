/** One line of a b-file as people save it. The reader and the linter both see lines through this. */

/** A departure from the strict format that leaves no doubt about the term. */
export type Looseness = "spacing" | "separator" | "quotes" | "number" | "comment";

export type Line =
  | { readonly kind: "blank" | "comment"; readonly loose: readonly Looseness[] }
  /** Both numbers are spelled strictly. */
  | {
      readonly kind: "term";
      readonly index: string;
      readonly term: string;
      readonly loose: readonly Looseness[];
    }
  | Unreadable;

interface Unreadable {
  readonly kind: "unreadable";
  readonly message: string;
  readonly column: number;
  /** Where only the term is at fault. */
  readonly index?: string;
}

const STRICT = /^(0|-?[1-9]\d*) (0|-?[1-9]\d*)$/;
const INTEGER = /^([-+−–]?)(\d+)$/;
/** A cell in quotes, or a word. Ctrl-Z ends some DOS files; zero-width characters come from web pages. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: see above
const FIELD = /=?"[^"]*"|[^\s,;\x1a\u200b-\u200f]+/g;

/** What spreadsheets and data tools write where a number should be. */
const PLACEHOLDER = /^(?:#[A-Z/\d]+[!?]|#N\/A|[-+]?(?:nan|inf|infinity|null|none))(?=$|[,;\t])/i;

/** An integer in the strict spelling, if the text is one in any. */
export function strictInteger(text: string): string | undefined {
  const [, sign, padded] = INTEGER.exec(text) ?? [];
  if (padded === undefined) return undefined;
  const digits = padded.replace(/^0+(?=\d)/, "");
  return sign === "" || sign === "+" || digits === "0" ? digits : `-${digits}`;
}

/** Text from a file, short and safe to print. */
export const quote = (text: string): string =>
  `"${(text.length > 40 ? `${text.slice(0, 37)}...` : text).replace(/\p{C}/gu, "\ufffd")}"`;

export const groupedDigits = (text: string): string =>
  `${quote(text)} may be one number with its digits in groups; write each number with digits only`;

/** Why a word that should be an integer is not taken for one. */
export function notInteger(text: string): string {
  if (/^\?+$/.test(text))
    return `${quote(text)} stands for a term that is not known; end the terms before it`;
  if (/^\D?[\d.,]+e[-+]?\d+$/i.test(text)) {
    return `${quote(text)} is in scientific notation, so digits may be lost; export the numbers in full, as text`;
  }
  if (/^\D?\d{1,3}(?:[,'’_\s]\d{3})+$/.test(text)) return groupedDigits(text);
  return `${quote(text)} is not an integer`;
}

/** Spreadsheets keep long numbers whole as "123", ="123" or '123. */
export const unquoted = (field: string): string => field.replace(/^=?"([^"]*)"$|^'([^']*)'?$/, "$1$2").trim();

/** At most the first few fields: a line may be a list of any length. */
function fieldsOf(text: string, most: number): { text: string; at: number }[] {
  const fields = [];
  for (const match of text.matchAll(FIELD)) {
    if (match[0] !== '""') fields.push({ text: match[0], at: match.index });
    if (fields.length === most) break;
  }
  return fields;
}

/** Whether a line before the first term is a title or a header row, rather than a mistyped term. */
export function isTitle(text: string): boolean {
  const fields = fieldsOf(text, 100).map((field) => unquoted(field.text));
  const [first = ""] = fields;
  if (strictInteger(first) !== undefined || first.startsWith("<") || PLACEHOLDER.test(first)) return false;
  const numbers = fields.filter((field) => strictInteger(field) !== undefined).length;
  const words = fields.filter((field) => /^\p{L}|\p{L}{2}/u.test(field)).length;
  return words > numbers || (numbers === 1 && /^\p{L}{3}/u.test(first));
}

function parseTerm(data: string, commented: boolean): Line {
  const unreadable = (message: string, at: number, index?: string): Unreadable => ({
    kind: "unreadable",
    message,
    column: at + 1,
    index,
  });
  const [first, second, third] = fieldsOf(data, 3);
  if (!first) return { kind: commented ? "comment" : "blank", loose: data === "" ? [] : ["spacing"] };
  const [indexText, termText] = [unquoted(first.text), unquoted(second?.text ?? "")];
  const [index, term] = [strictInteger(indexText), strictInteger(termText)];
  if (index === undefined) {
    if (indexText.startsWith("<"))
      return unreadable("this is markup, as from a web page, not a term", first.at);
    return unreadable(`expected an index and a term, but ${notInteger(indexText)}`, first.at);
  }
  if (!second) return unreadable("expected an index and a term, but there is only one number", first.at);
  if (term === undefined) return unreadable(notInteger(termText), second.at, index);
  if (third) {
    const rest = data.slice(second.at).trim();
    if (/^\D?\d{1,3}(?:[,\s]\d{3})+$/.test(rest)) return unreadable(groupedDigits(rest), second.at, index);
    return unreadable(`expected only an index and a term, but ${quote(third.text)} follows`, third.at, index);
  }
  if (/^\D?\d{1,3},0\d\d$/.test(data.trim())) return unreadable(groupedDigits(data.trim()), first.at);

  const end = second.at + second.text.length;
  const around = data.slice(0, first.at) + (commented ? data.slice(end).trimEnd() : data.slice(end));
  const between = data.slice(first.at + first.text.length, second.at);
  const loose: Looseness[] = [];
  if (/[,;]/.test(around + between)) loose.push("separator");
  else if (around !== "" || between !== " ") loose.push("spacing");
  if (indexText !== first.text || termText !== second.text) loose.push("quotes");
  if (index !== indexText || term !== termText) loose.push("number");
  if (commented) loose.push("comment");
  return { kind: "term", index, term, loose };
}

/** Where a line's comment starts, or -1. A spreadsheet's `#NUM!` or `####` in place of a number is none. */
function commentStart(text: string): number {
  const at = text.indexOf("#");
  if (at === 0 && PLACEHOLDER.test(text) && fieldsOf(text, 2).length === 2) return -1;
  return at > 0 && fieldsOf(text.slice(0, at), 2).length === 1 ? -1 : at;
}

/** For a line without its line end. */
export function parseLine(text: string): Line {
  const [, index, term] = STRICT.exec(text) ?? [];
  if (index !== undefined && term !== undefined) return { kind: "term", index, term, loose: [] };
  const at = commentStart(text);
  return at < 0 ? parseTerm(text, false) : parseTerm(text.slice(0, at), true);
}

/** An entry or a draft as it is copied from the OEIS's pages: headings in capitals, each with its lines. */
import { InputError } from "@seqcheck/exact";
import type { Field, Fields } from "./fields.ts";
import { DRAFT_NUMBER } from "./number.ts";

const HEADINGS =
  "NAME|DATA|OFFSET|COMMENTS?|REFERENCES|LINKS|FORMULAS?|EXAMPLES?|MAPLE|MATHEMATICA|PROG(?:RAMS?)?|CROSSREFS|KEYWORDS?|AUTHOR|EXTENSIONS|STATUS";
const CAPITALS = new RegExp(`^(${HEADINGS})(?::|\\s|$)\\s*(.*)`, "s");
/** Typed by hand, a heading may be in any case if a colon or nothing follows it. */
const ANY_CASE = new RegExp(`^(${HEADINGS})(?:\\s*:|$)\\s*(.*)`, "is");

/** A published entry has no heading for its name or its terms: its number comes first, and a menu follows the terms. */
const TITLE = /^(?:Revision History for |Draft edits for )?(A\d{6,7})(?:\s+(.*))?$/s;
const TERMS = /^[-+−]?\d+(?:\s*,\s*[-+−]?\d+)+,?(?=\s*(?:\(list\b.*)?$)/;
const MENU = /\s*\((?:list|edit|Formerly [MN]\d+)\b.*/s;
/** The count of references to an entry, and its rank in a search, stand on lines of their own. */
const TALLY = /^\+?\d+$/;

export const isPage = (text: string): boolean =>
  /^[^\S\n]*OFFSET\b:?\s+[-−]?\d/im.test(text) || (/^\s*NAME\b/m.test(text) && /^\s*DATA\b/m.test(text));

/** The lines of one entry, by their heading. */
class Page {
  readonly sections = new Map<string, Field[]>();
  /** The heading that the next line comes under. */
  current?: string;
  repeated?: Field;
  id?: string;

  constructor(readonly line: number) {}

  add(key: string, text: string, line: number): void {
    const fields = this.sections.get(key) ?? [];
    if (text) fields.push({ text, line });
    this.sections.set(key, fields);
  }

  open(key: string, heading: Field): void {
    // A draft's own name replaces the title above it, and its status may be given more than once.
    if (key === "NAME") this.sections.delete(key);
    else if (key !== STATUS && this.sections.has(key)) this.repeated ??= heading;
    this.current = key;
  }

  /** A line that stands above all headings. */
  addToTop(text: string, line: number): void {
    if (TERMS.test(text)) this.add("DATA", text, line);
    else if (this.id && !this.sections.has("DATA") && !TALLY.test(text))
      this.add(
        "NAME",
        text
          .replace(MENU, "")
          .replace(/\t+\+?\d+$/, "")
          .trim(),
        line,
      );
  }
}

/** `FORMULAS` and `formula` are `FORMULA`. */
const keyOf = (heading: string) => heading.toUpperCase().replace(/(?:RAM)?S?$/, "");
const STATUS = keyOf("STATUS");

function pagesOf(text: string): Page[] {
  const heading = /^\s*(?:OFFSET|DATA)\b/m.test(text) ? CAPITALS : ANY_CASE;
  let page = new Page(1);
  const pages = [page];
  const turn = (line: number) => {
    page = new Page(line);
    pages.push(page);
  };
  for (const [index, raw] of text.split("\n").entries()) {
    const [trimmed, line] = [raw.trim(), index + 1];
    const [, name, rest = ""] = heading.exec(trimmed) ?? [];
    const [, id, title = ""] = TITLE.exec(trimmed) ?? [];
    if (name) {
      const key = keyOf(name);
      if (key === "NAME" && page.sections.has("DATA") && page.sections.has("NAME")) turn(line);
      page.open(key, { text: name, line });
      page.add(key, rest, line);
    } else if (id && [undefined, STATUS, "AUTHOR"].includes(page.current)) {
      turn(line);
      page.id = id;
      page.addToTop(title, line);
    } else if (page.current) page.add(page.current, trimmed, line);
    else page.addToTop(trimmed, line);
  }
  return pages.filter(({ sections }) => sections.has("DATA") || sections.has("OFFSET"));
}

function fieldsOf({ id = DRAFT_NUMBER, line, sections, repeated }: Page, file?: string): Fields {
  if (repeated) {
    const message = `a second ${repeated.text} heading; copy the entry or the draft alone, without its history`;
    throw new InputError(message, { file, line: repeated.line });
  }
  const all = (...keys: string[]) => keys.flatMap((key) => sections.get(key) ?? []);
  const joined = (key: string): Field => ({
    text: all(key)
      .map(({ text }) => text)
      .join(" "),
    line: all(key)[0]?.line,
  });
  // The form takes terms with spaces between them as well as commas.
  const data = all("DATA").map((field) => ({
    ...field,
    text: field.text
      .replace(MENU, "")
      .replace(/(?<=\d)\s+(?=[-+−]?\d)/g, field.text.includes(",") ? "$&" : ","),
  }));
  if (data.length === 0) throw new InputError(`${id} has no terms under a DATA heading`, { file, line });
  return {
    id,
    file,
    line,
    name: joined("NAME"),
    data,
    offset: all("OFFSET")[0],
    keywords: joined("KEYWORD"),
    formulas: all("FORMULA"),
    remarks: all("COMMENT", "EXAMPLE", "CROSSREF").filter(
      ({ text }) => !/^(?:Sequence in context|Adjacent sequences):/.test(text),
    ),
  };
}

/** One function for each entry of the text, so that a fault in one costs only that entry. */
export const splitPages = (text: string, file?: string): (() => Fields)[] =>
  pagesOf(text).map((page) => () => fieldsOf(page, file));

import { InputError } from "@seqcheck/exact";
import type { Entry } from "./entry.ts";

/** A piece of an entry as it is written, and where. */
export interface Field {
  readonly text: string;
  readonly line?: number;
}

/** What all formats have in common, before it is understood. */
export interface Fields {
  readonly id: string;
  readonly file?: string;
  /** Where the entry starts. */
  readonly line?: number;
  readonly name: Field;
  readonly data: readonly Field[];
  readonly offset?: Field;
  readonly keywords: Field;
  readonly formulas: readonly Field[];
  /** Comments, examples and cross-references, in which other entries may be cited. */
  readonly remarks: readonly Field[];
}

const plain = (text: string) => text.trim().replaceAll("\u2212", "-");
const quote = (text: string) => `"${text.length > 40 ? `${text.slice(0, 40)}...` : text}"`;

function readData({ id, file, data }: Fields): bigint[] {
  return data.flatMap(({ text, line }) => {
    const terms = text.split(",").map(plain);
    if (terms.at(-1) === "") terms.pop();
    return terms.map((term) => {
      if (/^[-+]?\d+$/.test(term)) return BigInt(term);
      const cause = term === "" ? "a term is missing between two commas" : `${quote(term)} is not an integer`;
      throw new InputError(`in the terms of ${id}, ${cause}`, { file, line });
    });
  });
}

function readOffset({ id, file, line, offset }: Fields): bigint {
  if (offset === undefined) throw new InputError(`${id} has terms but no offset`, { file, line });
  const first = /^([-+]?\d+)\s*(?:,\s*\d*)?$/.exec(plain(offset.text))?.[1];
  if (first !== undefined) return BigInt(first);
  const message = `the offset of ${id} is ${quote(offset.text)}; expected one or two integers, as in "0,3"`;
  throw new InputError(message, { file, line: offset.line });
}

export function toEntry(fields: Fields): Entry {
  const { id, file, name, formulas } = fields;
  const values = readData(fields);
  // A number that is only reserved has neither terms nor an offset.
  const offset = values.length === 0 && !fields.offset?.text ? 0n : readOffset(fields);
  const keywords = fields.keywords.text.split(/[\s,]+/).filter(Boolean);
  return { id, name: name.text, terms: { offset, values }, keywords, formulas, file, nameLine: name.line };
}

import { InputError } from "@seqcheck/exact";

type Json = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function hasStrayToken(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    return String(error).includes("Unexpected token");
  }
}

/** V8 does not say where an unexpected token is, but it is the end of the shortest start of the text that has one. */
function strayTokenAt(text: string): number {
  let [sound, faulty] = [0, text.length];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >>> 1;
    if (hasStrayToken(text.slice(0, middle))) faulty = middle;
    else sound = middle;
  }
  return sound;
}

/** `JSON.parse`, with the place of a fault. */
export function parseJson(text: string, file?: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const detail = error instanceof Error ? error.message : "";
    const stated = /end of JSON/.test(detail) ? text.trimEnd().length : /position (\d+)/.exec(detail)?.[1];
    const position = stated ?? (hasStrayToken(text) ? strayTokenAt(text) : undefined);
    const message = `not valid JSON: ${detail.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, "")}`;
    const place = position === undefined ? {} : InputError.at(text, Number(position), message).place;
    throw new InputError(message, { ...place, file });
  }
}

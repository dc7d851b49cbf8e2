import { InputError } from "@seqcheck/exact";

type Json = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** `JSON.parse`, with the place of a fault where the engine gives one. */
export function parseJson(text: string, file?: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const detail = error instanceof Error ? error.message : "";
    const position = /end of JSON/.test(detail) ? text.trimEnd().length : /position (\d+)/.exec(detail)?.[1];
    const message = `not valid JSON: ${detail.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, "")}`;
    const place = position === undefined ? {} : InputError.at(text, Number(position), message).place;
    throw new InputError(message, { ...place, file });
  }
}

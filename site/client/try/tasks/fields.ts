import { InputError } from "@seqcheck/exact";
import { evaluateInteger } from "@seqcheck/formula";

/** Names the form's field in a mistake that `read` finds. */
export function inField<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${field}: ${error.message}`, error.place) : error;
  }
}

export const integerIn = (field: string, text?: string): bigint | undefined =>
  text?.trim() ? inField(field, () => evaluateInteger(text)) : undefined;

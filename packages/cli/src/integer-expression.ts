/** In a module of its own, so that the formula language is loaded only for an index that needs it. */
import { evaluateInteger, InputError } from "@seqcheck/formula";

export function integerExpression(text: string, what: string): bigint {
  try {
    return evaluateInteger(text);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${what}: ${error.message}`, error.place) : error;
  }
}

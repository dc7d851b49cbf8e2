/** This module loads the formula language, which otherwise only the workers need. */
import { builtinScope, definedScope, InputError } from "@seqcheck/core";

/** A mistake in `--define` ends the run before it starts; it would else be met by every entry. */
export function validateDefinitions(texts: readonly string[]): void {
  try {
    definedScope(texts, builtinScope);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--define: ${error.message}`, error.place) : error;
  }
}

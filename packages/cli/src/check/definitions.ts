/** This module loads the formula language, which otherwise only the workers need. */

import { builtinScope, definedScope } from "@seqcheck/core";
import { within } from "@seqcheck/exact";

/** A mistake in `--define` ends the run before it starts; it would else be met by every entry. */
export function validateDefinitions(texts: readonly string[]): void {
  within("--define", () => definedScope(texts, builtinScope));
}

/** In a module of its own, so that the formula language is loaded only for an index that needs it. */

import { within } from "@seqcheck/exact";
import { evaluateInteger } from "@seqcheck/formula";

export function integerExpression(text: string, what: string): bigint {
  return within(what, () => evaluateInteger(text));
}

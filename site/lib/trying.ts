/** Links that fill in the page for trying a formula. */
import type { Claim } from "@seqcheck/core";
import { calls } from "@seqcheck/formula";
import { collection } from "./collection.ts";
import type { Example } from "./extras.ts";
import { isRead, textOf } from "./notation.ts";
import { url } from "./url.ts";

export const tryUrl = (state: Partial<Omit<Example, "title">>): string =>
  `${url("try/")}#${new URLSearchParams(state)}`;

/** A link that checks the claim again, unless it has a name that means something only in its section. */
export function tryUrlOf(claim: Claim): string | undefined {
  if (!isRead(claim) || claim.about !== undefined) return undefined;
  const isShared = [...claim.statements, ...claim.where]
    .flatMap(calls)
    .every(
      ({ name, args }) =>
        claim.scope.lookup(name, args.length) === collection.scope.lookup(name, args.length),
    );
  return isShared ? tryUrl({ formula: textOf(claim) }) : undefined;
}

/** What the page for trying a formula knows of the collection, and links that fill it in. */
import type { Claim } from "@seqcheck/core";
import { calls, toText } from "@seqcheck/formula";
import { collection, sequences } from "./collection.ts";
import type { Example } from "./extras.ts";
import { quote, textOf } from "./notation.ts";
import { url } from "./url.ts";

/** The sequences that a typed formula can call by name. */
export const callable = sequences.filter(
  ({ id, origin }) => origin.kind === "formula" || (origin.kind === "builtin" && origin.name === id),
);

export const definitions = [
  ...collection.sequences.flatMap(({ origin }) => (origin.kind === "formula" ? [origin.formula] : [])),
  ...collection.definitions,
].map((formula) => toText(quote(formula)));

export const tryUrl = (state: Partial<Omit<Example, "title">>): string =>
  `${url("try/")}#${new URLSearchParams(state)}`;

/** A link that checks the claim again, if every name in it means the same on that page. */
export function tryUrlOf(claim: Claim): string | undefined {
  if (claim.kind !== "claim" || claim.about !== undefined) return undefined;
  const isKnown = [...claim.statements, ...claim.where].flatMap(calls).every(({ name, args }) => {
    const binding = claim.scope.lookup(name, args.length);
    return !binding || callable.some((sequence) => sequence.binding === binding);
  });
  return isKnown ? tryUrl({ formula: textOf(claim) }) : undefined;
}

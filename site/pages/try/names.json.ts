import type { CollectionSequence } from "@seqcheck/core";
import { toText } from "@seqcheck/formula";
import type { Named, Names } from "../../client/try/scope.ts";
import { collection } from "../../lib/collection.ts";
import { quote } from "../../lib/notation.ts";
import { termsOf } from "../../lib/terms.ts";

function named(sequence: CollectionSequence): Named {
  const { origin } = sequence;
  const { name, arity } = sequence.binding;
  if (origin.kind === "builtin") return { name, arity, builtin: origin.name, method: origin.method };
  if (origin.kind === "formula") return { name, arity, formula: toText(quote(origin.formula)) };
  const { offset, values } = termsOf(sequence);
  return { name, arity, offset: `${offset}`, terms: values.map(String) };
}

export const GET = () =>
  Response.json({
    sequences: collection.sequences.map(named),
    definitions: collection.definitions.map((formula) => toText(quote(formula))),
  } satisfies Names);

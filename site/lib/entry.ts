/** A sequence as an OEIS entry, in which it is `a` and every other sequence goes by its A-number. */
import { type CollectionSequence, type Credit, type FormulaClaim, writeEntry } from "@seqcheck/core";
import { build, type Call, calls, toText } from "@seqcheck/formula";
import { claimOf, collection, resultOf } from "./collection.ts";
import { plain, quote, type Rewrite } from "./notation.ts";
import { termsOf } from "./terms.ts";
import { escapeHtml } from "./typeset.ts";

type Stated = Pick<FormulaClaim, "statements" | "where" | "scope" | "about">;

/** The A-number of the entry that has the same terms at the same indices. */
export const ownNumber = ({ oeis }: CollectionSequence): string | undefined =>
  oeis?.shift === 0n ? oeis.id : undefined;

/** In a claim that is `about` a sequence, `a` stands for that one. */
const sequenceCalled = ({ name, args }: Call, about?: string) =>
  collection.sequences.find(
    ({ id, binding }) =>
      binding.arity === args.length && (name === "a" && about ? id === about : binding.name === name),
  );

function renamingFor(subject: CollectionSequence, about?: string): Rewrite {
  return (node) => {
    if (node.kind !== "call") return node;
    const [index] = node.args;
    const sequence = sequenceCalled(node, about);
    if (sequence === subject) return build.call(node.args.length === 1 ? "a" : "T", ...node.args);
    if (!sequence?.oeis || !index || node.args.length > 1) return node;
    return build.call(sequence.oeis.id, build.plus(index, sequence.oeis.shift));
  };
}

/** Whether a reader of the entry would know every name in the claim. */
function standsAlone(claim: Stated, subject: CollectionSequence): boolean {
  if (claim.about !== undefined && claim.about !== subject.id) return false;
  return [...claim.statements, ...claim.where].flatMap(calls).every((call) => {
    const { name, args } = call;
    const sequence = sequenceCalled(call, claim.about);
    if (!sequence) return !claim.scope.lookup(name, args.length);
    return sequence === subject || (sequence.oeis !== undefined && args.length === 1);
  });
}

/** A definition that never calls the sequence by its name calls it `a`, or is its generating function. */
function definitionOf({ id, origin, binding }: CollectionSequence): Stated[] {
  if (origin.kind !== "formula") return [];
  const isNamed = origin.formula.statements.flatMap(calls).some(({ name }) => name === binding.name);
  return [{ ...origin.formula, scope: collection.scope, about: isNamed ? undefined : id }];
}

function formulasOf(sequence: CollectionSequence): string[] {
  const claims = sequence.formulas
    .map(claimOf)
    .filter((claim) => claim.kind === "claim")
    .filter(({ id }) => ["proved", "holds"].includes(resultOf(id).verdict));
  return [...definitionOf(sequence), ...claims]
    .filter((stated) => standsAlone(stated, sequence))
    .map((stated) => `${toText(quote(stated, renamingFor(sequence, stated.about)))}.`);
}

function citation({ authors, title, url }: Credit): string {
  const work = url ? `<a href="${escapeHtml(url)}">${escapeHtml(title)}</a>` : title;
  return `${authors ? `${authors}, ` : ""}${work}.`;
}

export function entryOf(sequence: CollectionSequence): string {
  const { source } = collection;
  const inWords = (texts: readonly string[]) => texts.map((text) => plain(text, renamingFor(sequence)));
  return writeEntry({
    id: ownNumber(sequence),
    name: sequence.name.replace(/\.?$/, "."),
    terms: termsOf(sequence),
    comments: inWords(sequence.comments),
    [source?.url ? "links" : "references"]: source && [citation(source)],
    formulas: formulasOf(sequence),
    examples: inWords(sequence.examples),
    programs: sequence.programs,
    crossReferences: inWords(sequence.crossrefs).filter((text) => /\bA\d{6}\b/.test(text)),
    keywords: sequence.keywords,
  });
}

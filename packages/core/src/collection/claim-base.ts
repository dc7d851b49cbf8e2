import { extendScope, type Node, type Scope } from "@seqcheck/formula";
import type { Context } from "./context.ts";
import { namesIn } from "./notation.ts";
import type { RawClaim } from "./schema.ts";
import type { ClaimBase } from "./types.ts";
import type { Path } from "./yaml.ts";

type Heading = Pick<RawClaim, "id" | "title" | "source" | "note" | "expect"> & { erratum?: object };

export const oneLine = (text: string): string => text.trim().replace(/\s+/g, " ");

/** What formulas and tables share. `nodes` are the claim's syntax trees, and `about` is its subject. */
export function claimBase(
  raw: Heading,
  context: Context,
  path: Path,
  nodes: readonly Node[],
  about?: string,
): Omit<ClaimBase, "text"> {
  const { yaml, ids, names, sequences, section } = context;
  const { id, title, source, note } = raw;
  ids.declare(id, "claim", [...path, "id"]);
  if (raw.erratum && raw.expect !== undefined && raw.expect !== "refuted") {
    throw yaml.error([...path, "expect"], 'an erratum is expected to be "refuted"');
  }

  const subject = sequences.find((sequence) => sequence.id === about)?.binding;
  const withSubject = (scope: Scope): Scope => {
    const binding = subject && scope.lookup(subject.name, subject.arity);
    return binding ? extendScope(scope, [{ ...binding, name: "a" }]) : scope;
  };
  const sequencesAmong = (used: ReadonlySet<string>): string[] =>
    sequences
      .filter(({ id, binding }) => id === about || used.has(`${binding.name}/${binding.arity}`))
      .map((sequence) => sequence.id);
  const written = namesIn(nodes);
  if (subject) written.delete(`a/${subject.arity}`);
  const reached = sequencesAmong(names.reach(written));

  return {
    id,
    title,
    source,
    note,
    expected: raw.erratum ? "refuted" : (context.expect ?? "holds"),
    mentions: sequencesAmong(written),
    section,
    line: yaml.line([...path, "table" in raw ? "table" : "formula"]),
    scope: withSubject(names.scope),
    methods: context.methods
      .filter(({ sequence }) => reached.includes(sequence))
      .map(({ binding, ...method }) => ({ ...method, scope: withSubject(names.replacing([binding])) })),
  };
}

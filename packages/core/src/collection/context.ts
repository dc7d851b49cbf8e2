/** What a claim takes from its surroundings: the collection, its section and its derivation. */
import {
  type Binding,
  type Condition,
  type Proposition,
  parseCondition,
  parseFormula,
} from "@seqcheck/formula";
import { suggest } from "../text/suggest.ts";
import { builtinBinding } from "./builtin.ts";
import type { Ids } from "./ids.ts";
import type { Names } from "./names.ts";
import { notationOf, overriding } from "./notation.ts";
import type { RawSettings } from "./schema.ts";
import type { CollectionSequence, ComparedMethod } from "./types.ts";
import type { Path, YamlFile } from "./yaml.ts";

export interface Context extends Pick<RawSettings, "to" | "large" | "expect"> {
  readonly yaml: YamlFile;
  readonly ids: Ids;
  readonly sequences: readonly CollectionSequence[];
  readonly names: Names;
  readonly section: string;
  readonly domain?: { readonly text: string; readonly condition: Condition };
  readonly where: readonly Proposition[];
  /** Each binding is a built-in sequence of the collection, computed in another way. */
  readonly methods: readonly (Omit<ComparedMethod, "scope"> & { readonly binding: Binding })[];
}

/** `context` with the settings at `path` laid over it. */
export function refine(context: Context, raw: Partial<RawSettings>, path: Path): Context {
  const { yaml, names } = context;
  const { scope } = names;
  const where = (raw.where ?? []).flatMap((text, i) =>
    yaml.read([...path, "where", i], text, () => notationOf(parseFormula(text, { scope }))),
  );
  const readDomain = (text: string) => ({ text, condition: parseCondition(text, { scope }) });
  return {
    ...context,
    domain: raw.for === undefined ? context.domain : yaml.read([...path, "for"], raw.for, readDomain),
    where: overriding(context.where, where),
    to: raw.to ?? context.to,
    large: raw.large ?? context.large,
    expect: raw.expect ?? context.expect,
    methods: raw.methods ? readMethods(context, raw.methods, [...path, "methods"]) : context.methods,
  };
}

/** Each is a method's name, as in `dp`, perhaps with the last index to test, as in `dp to 2000`. */
function readMethods(
  { yaml, sequences }: Context,
  raw: Record<string, string[]>,
  path: Path,
): Context["methods"] {
  return Object.entries(raw).flatMap(([sequence, items]) => {
    const { origin, binding: usual } = sequences.find(({ id }) => id === sequence) ?? {};
    if (!usual || origin?.kind !== "builtin") {
      const known = sequences.filter(({ origin }) => origin.kind === "builtin").map(({ id }) => id);
      const message = `"${sequence}" is not one of this collection's built-in sequences; ${suggest(sequence, known)}`;
      throw yaml.keyError([...path, sequence], message);
    }
    return items.map((item, i) => {
      const [, method = item, to] = /^(\S+) to (\d+)$/.exec(item) ?? [];
      const binding = yaml.read([...path, sequence, i], item, () =>
        builtinBinding(usual.name, origin.name, method),
      );
      return { sequence, method, binding, to: to === undefined ? undefined : BigInt(to) };
    });
  });
}

/** Where a sequence's terms come from. */

import { InputError } from "@seqcheck/exact";
import {
  type Binding,
  calls,
  define,
  type Formula,
  parseFormula,
  resolveLocals,
  type Scope,
  termsBinding,
} from "@seqcheck/formula";
import { readBfile, readTerms } from "../bfile/index.ts";
import { formulaBinding } from "../generate/index.ts";
import { builtinBinding, implementationsOf } from "./builtin.ts";
import { equationsOf } from "./notation.ts";
import type { RawSequence } from "./schema.ts";
import type { SequenceOrigin } from "./types.ts";
import type { Path, YamlFile } from "./yaml.ts";

/** Gives the text of a file that a collection names; the path is as written, so relative to the collection. */
export type ReadFile = (path: string) => string;

export interface OriginContext {
  /** What formulas call the sequence. */
  readonly name: string;
  readonly yaml: YamlFile;
  readonly scope: Scope;
  readonly readFile?: ReadFile;
}

interface Bound {
  readonly origin: SequenceOrigin;
  readonly binding: Binding;
}

const SOURCES = ["formula", "terms", "bfile", "builtin"] as const;

export function bindSequence(id: string, raw: RawSequence, context: OriginContext): Bound {
  const { name, yaml } = context;
  const path = ["sequences", id];
  const [source, second] = SOURCES.filter((key) => raw[key] !== undefined);
  if (second) {
    const advice = source === "formula" ? "; to test the formula on the terms, make it a claim" : "";
    throw yaml.keyError([...path, second], `${id} has both "${source}" and "${second}"${advice}`);
  }
  if (raw.method !== undefined && source !== "builtin") {
    throw yaml.keyError([...path, "method"], 'only a sequence with "builtin" has a method');
  }
  const { formula, terms, bfile, builtin, method, offset } = raw;
  const at = [...path, source ?? ""];
  if (formula !== undefined)
    return yaml.read(at, formula, (text) => fromFormula(name, text, context.scope, offset));
  if (terms !== undefined) return fromTerms(name, terms, offset, yaml, at);
  if (bfile !== undefined) return yaml.read(at, bfile, (file) => fromBfile(name, file, context.readFile));
  if (builtin === undefined) throw yaml.keyError(path, `${id} needs one of: ${SOURCES.join(", ")}`);
  yaml.read(at, builtin, implementationsOf);
  const binding = yaml.read([...path, "method"], method ?? "", () => builtinBinding(name, builtin, method));
  return { origin: { kind: "builtin", name: builtin.trim(), method }, binding };
}

function fromFormula(name: string, text: string, scope: Scope, offset?: bigint): Bound {
  const formula = parseFormula(text, { scope });
  const binding = arrayBinding(formula, name, scope) ?? formulaBinding(formula, name, scope);
  // A recurrence starts at its initial values; a closed form has to be told.
  const first = binding.arity === 1 ? (binding.first ?? offset) : undefined;
  return { origin: { kind: "formula", formula }, binding: { ...binding, first } };
}

/** The sequence that `T(n,k) = ...` defines; nothing unless it takes several arguments. */
function arrayBinding(formula: Formula, name: string, outer: Scope): Binding | undefined {
  const { statements, scope } = resolveLocals(formula, outer);
  const arity = statements.flatMap(calls).find((term) => term.name === name)?.args.length ?? 1;
  if (arity === 1) return undefined;
  return define(equationsOf({ statements, where: [] }), scope).lookup(name, arity);
}

/** One text, or a list of texts, each with one term or several. */
function fromTerms(name: string, items: string[], offset = 0n, yaml: YamlFile, path: Path): Bound {
  const parts = items.map((item, i) => yaml.read([...path, i], item, (text) => readTerms(text, offset)));
  const [first] = parts;
  if (!first) throw yaml.error(path, '"terms" is empty');
  const values = parts.flatMap((part) => part.values);
  return { origin: { kind: "terms" }, binding: termsBinding(name, { offset: first.offset, values }) };
}

function fromBfile(name: string, path: string, readFile?: ReadFile): Bound {
  if (!readFile) throw new InputError('files cannot be read here; give the "terms" instead');
  const terms = readBfile(textOf(path, readFile), { file: path });
  return { origin: { kind: "bfile", path }, binding: termsBinding(name, terms) };
}

/** A file that cannot be read is the mistake of the line that names it. */
function textOf(path: string, readFile: ReadFile): string {
  try {
    return readFile(path);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new InputError(`${path}: ${error.message}`);
  }
}

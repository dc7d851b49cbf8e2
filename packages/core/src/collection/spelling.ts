import { attempt } from "@seqcheck/exact";
import { emptyScope, extendScope, parseExpr, termsBinding } from "@seqcheck/formula";
import type { YamlFile } from "./yaml.ts";

/** A name that is known, and has no terms yet. */
export const placeholder = (name: string) => termsBinding(name, { offset: 0n, values: [] });

/** The name by which formulas call the sequence `id`, as `psi` for `ψ`; nothing if they cannot call it. */
function spelling(id: string): string | undefined {
  return attempt(() => {
    const term = parseExpr(`${id}(1)`, { scope: extendScope(emptyScope, [placeholder(id)]) });
    return term.kind === "call" && term.args.length === 1 ? term.name : undefined;
  });
}

/** The name in formulas of each sequence, in order. */
export function spellings(ids: readonly string[], yaml: YamlFile): string[] {
  const owners = new Map<string, string>();
  return ids.map((id) => {
    const refuse = (message: string) => yaml.keyError(["sequences", id], message);
    const name = spelling(id);
    if (name === undefined)
      throw refuse(`formulas cannot use the name ${id}; choose one such as F, fib2, r_1 or ψ`);
    if (owners.has(name)) throw refuse(`in formulas, ${id} and ${owners.get(name)} are the same name`);
    owners.set(name, id);
    return name;
  });
}

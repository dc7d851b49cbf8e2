/** Local notation: the equations under `where`, which claims inherit. */

import { InputError } from "@seqcheck/exact";
import {
  build,
  calls,
  type Formula,
  freeVariables,
  inline,
  type Node,
  type Proposition,
  type Statement,
} from "@seqcheck/formula";

/** The variables and functions that these use; a function's name comes with its arity, as in `b/1`. */
export const namesIn = (nodes: readonly Node[]): Set<string> =>
  new Set(
    nodes.flatMap((node) => [
      ...freeVariables(node),
      ...calls(node).map(({ name, args }) => `${name}/${args.length}`),
    ]),
  );

function asEquation(statement: Statement): Proposition {
  if (statement.kind === "proposition" && nameDefined(statement)) return statement;
  throw new InputError("expected an equation such as k = ... or f(n) = ...");
}

/** The equations of a formula that only names things. */
export const notationOf = ({ statements, where }: Formula): Proposition[] =>
  [...statements, ...where].map(asEquation);

/** The equations of a definition, with its abbreviations written out. */
export const equationsOf = ({ statements, where }: Formula): Proposition[] =>
  statements.map((statement) => asEquation(inline(statement, where)));

/** `formula` with as much of the `outer` notation as it uses. */
export const withNotation = ({ statements, where }: Formula, outer: readonly Proposition[]): Formula => ({
  statements,
  where: needed(overriding(outer, where), namesIn(statements)),
});

function nameDefined({ claim }: Proposition): string {
  const [head] = build.equationSides(claim) ?? [];
  if (head?.kind === "call") return `${head.name}/${head.args.length}`;
  return head?.kind === "variable" ? head.name : "";
}

/** Both lists, without what `outer` says of a name that `inner` gives a new meaning. */
export function overriding(outer: readonly Proposition[], inner: readonly Proposition[]): Proposition[] {
  const renamed = new Set(inner.map(nameDefined));
  return [...outer.filter((equation) => !renamed.has(nameDefined(equation))), ...inner];
}

/** The equations that give these names their meaning, directly or through one another, in their own order. */
export function needed(equations: readonly Proposition[], names: ReadonlySet<string>): Proposition[] {
  const wanted = new Set(names);
  // A set's loop goes on to what is added during it.
  for (const name of wanted) {
    for (const equation of equations.filter((candidate) => nameDefined(candidate) === name)) {
      const [head, ...rest] = build.equationSides(equation.claim) ?? [];
      const parameters = head ? freeVariables(head) : new Set();
      for (const used of namesIn(rest)) if (!parameters.has(used)) wanted.add(used);
    }
  }
  // `F = A000045` renames a function.
  const called = new Set([...wanted].map((name) => name.split("/")[0]));
  return equations.filter((equation) => wanted.has(nameDefined(equation)) || isAlias(equation, called));
}

function isAlias({ claim }: Proposition, called: ReadonlySet<string | undefined>): boolean {
  const [head, body] = build.equationSides(claim) ?? [];
  return head?.kind === "variable" && body?.kind === "variable" && called.has(head.name);
}

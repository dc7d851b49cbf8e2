import {
  type Binding,
  type Clause,
  type Definition,
  descendants,
  isFixedSeries,
  type Node,
} from "@seqcheck/formula";
import { rationalSeriesOf } from "./rational.ts";
import { isSolution } from "./solution.ts";

/** What a formula has in it, with all the definitions that it uses. That decides how its terms are best computed. */
export interface Shape {
  /** A definition calls itself, perhaps through others. */
  readonly recurs: boolean;
  /** One power series serves for every term. */
  readonly expands: boolean;
  /** That series is a rational function, and is all that there is to the formula. */
  readonly isRational: boolean;
  /** It has a sum or a product over an interval. */
  readonly loops: boolean;
}

const nodesOf = ({ body, when }: Clause): Node[] => [body, ...(when ? [when] : [])].flatMap(descendants);

export function shapeOf(binding: Binding): Shape {
  if (binding.kind === "native")
    return { recurs: false, expands: isSolution(binding), isRational: false, loops: false };
  const nodes = new Map<Definition, Node[]>();
  let recurs = false;
  const visit = (definition: Definition, callers: readonly Definition[]) => {
    recurs ||= callers.includes(definition);
    if (nodes.has(definition)) return;
    const own = definition.clauses.flatMap(nodesOf);
    nodes.set(definition, own);
    for (const node of own) {
      const callee = node.kind === "call" ? definition.scope.lookup(node.name, node.args.length) : undefined;
      if (callee?.kind === "definition") visit(callee, [...callers, definition]);
    }
  };
  visit(binding, []);
  const all = [...nodes.values()].flat();
  return {
    recurs,
    expands: all.some(isFixedSeries),
    isRational: rationalSeriesOf(binding) !== undefined,
    loops: all.some((node) => node.kind === "big" && node.range.kind === "interval"),
  };
}

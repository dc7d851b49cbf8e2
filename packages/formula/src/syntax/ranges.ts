import type { Big, Chain, Condition, Expr } from "../tree/ast.ts";
import { allOf, binary, call, integer, links, plus, relate, variable } from "../tree/build.ts";
import { descendants, freeVariables } from "../tree/walk.ts";

export type Loop = Pick<Big, "variable" | "range" | "filter">;

/** Reads the conditions under a sum as nested loops, outermost first; nothing if the first sets no range. */
export function loopsOf(written: readonly Condition[]): Loop[] | undefined {
  // `p prime, p|n` puts the filter before the range.
  const start = Math.max(
    0,
    written.findIndex((condition) => condition.kind === "chain"),
  );
  const conditions = [...written.slice(start), ...written.slice(0, start)];
  const loops: Loop[] = [];
  const seen = new Set<string>();
  for (const condition of conditions) {
    const found = condition.kind === "chain" ? loopsOfChain(condition) : [];
    const last = loops.at(-1);
    if (found.length > 0 && !found.some((loop) => seen.has(loop.variable))) loops.push(...found);
    else if (last) loops[loops.length - 1] = { ...last, filter: allOf([last.filter, condition]) };
    else return undefined;
    for (const name of freeVariables(condition)) seen.add(name);
  }
  return loops;
}

function loopsOfChain(chain: Chain): Loop[] {
  const steps = links(chain);
  const [first, second] = steps;
  if (!first) return [];
  const last = steps.at(-1) ?? first;
  if (last.relation === "divides" && last.left.kind === "variable" && steps.length <= 2) {
    const filter = second && { filter: relate(first.left, first.relation, first.right) };
    return [{ variable: last.left.name, range: { kind: "divisors", of: last.right }, ...filter }];
  }
  if (!second && (first.relation === ">=" || first.relation === ">") && first.left.kind === "variable") {
    const from = first.relation === ">" ? justAbove(first.right) : first.right;
    return [{ variable: first.left.name, range: { kind: "interval", from } }];
  }
  if (!second && first.relation === "=") return compositions(first.left, first.right);
  if (!second || steps.some(({ relation }) => relation !== "<" && relation !== "<=")) return [];
  const to = last.relation === "<" ? justBelow(last.right) : last.right;
  const loops = steps.slice(0, -1).map(({ left, relation, right }): Loop | undefined => {
    const from = relation === "<" ? justAbove(left) : left;
    if (right.kind !== "variable") return undefined;
    return {
      variable: right.name,
      range: { kind: "interval", from, ...(!isInfinity(last.right) && { to }) },
    };
  });
  return loops.every((loop) => loop !== undefined) ? loops : [];
}

/** `i + j + k = n`, over integers from 0. */
function compositions(parts: Expr, total: Expr): Loop[] {
  const nodes = descendants(parts);
  const names = [...freeVariables(parts)];
  const isPlainSum = nodes.every(
    (node) => node.kind === "variable" || (node.kind === "binary" && node.op === "+"),
  );
  if (!isPlainSum || names.length < 2 || nodes.length !== 2 * names.length - 1) return [];
  return names.map((name, i) => {
    const to = names.slice(0, i).reduce((rest, used) => binary("-", rest, variable(used)), total);
    return {
      variable: name,
      range: { kind: "interval", from: i === names.length - 1 ? to : integer(0n), to },
    };
  });
}

const isInfinity = (expr: Expr) => expr.kind === "variable" && expr.name === "infinity";

const isPlainlyInteger = (expr: Expr) =>
  descendants(expr).every(
    (node) =>
      node.kind === "integer" ||
      (node.kind === "variable" && node.name.length === 1 && node.name !== "e") ||
      (node.kind === "binary" && ["+", "-", "*"].includes(node.op)),
  );

const justAbove = (bound: Expr) => plus(isPlainlyInteger(bound) ? bound : call("floor", bound), 1n);
const justBelow = (bound: Expr) => plus(isPlainlyInteger(bound) ? bound : call("ceiling", bound), -1n);

import { alike, NoValue, Series, subtract, toIndex, type Value } from "@seqcheck/exact";
import { Evaluator, unknownsOf } from "../evaluate/evaluator.ts";
import { patternOf } from "../tree/affine.ts";
import type { Expr, Proposition } from "../tree/ast.ts";
import { call, equationSides, proposition, relate, variable } from "../tree/build.ts";
import type { Native, Scope } from "../tree/scope.ts";
import { calls, mapChildren, type Node } from "../tree/walk.ts";

/** Neither is likely to be a fixed point or a pole of a level. No formula can spell the name. */
const TAILS = [101n, -59n] as const;
const TAIL = "the tail";

/**
 * Reads `Q(k) = ... x ... Q(k+1) ...`, which never ends, as a continued fraction: a power series in x, known as far as
 * it stays the same when the fraction is cut off with different tails. The abbreviation passes x to each use of Q.
 */
export function continuedFraction(
  { claim }: Proposition,
  scope: Scope,
): { binding: Native; abbreviation: Proposition } | undefined {
  const [head, body, third] = equationSides(claim) ?? [];
  const [index, second] = head?.kind === "call" ? head.args : [];
  if (head?.kind !== "call" || !body || third || index?.kind !== "variable" || second) return undefined;
  const { name } = head;
  const [x, other] = unknownsOf(body).filter((free) => free !== index.name);
  const uses = calls(body).filter((term) => term.name === name);
  const next = uses.length === 1 ? patternOf(uses[0]?.args[0] as Expr) : undefined;
  if (!x || other || next?.variable !== index.name || next.scale !== 1n || next.shift !== 1n)
    return undefined;

  const cut = (node: Node): Node => (node === uses[0] ? variable(TAIL) : mapChildren(node, cut));
  const level = cut(body) as Expr;
  const apply: Native["apply"] = ([start = 0n, series], budget) => {
    if (!(series instanceof Series)) throw new NoValue("unsupported", "a continued fraction of numbers");
    const evaluator = new Evaluator(budget);
    const first = toIndex(start, name);
    const [f, g] = TAILS.map((tail) => {
      let value: Value = tail;
      for (let k = first + BigInt(series.width); k >= first; k--) {
        const variables = new Map<string, Value>([
          [index.name, k],
          [x, series],
          [TAIL, value],
        ]);
        value = evaluator.value(level, scope, variables);
      }
      return alike(value, series)[0];
    }) as [Series, Series];
    const agreed = f.truncated((subtract(f, g, budget) as Series).valuation);
    if (agreed.coefficients.length > 0) return agreed;
    throw new NoValue("unsupported", "a continued fraction that does not converge as a power series");
  };
  return {
    binding: { kind: "native", name, arity: 2, apply },
    abbreviation: proposition(relate(head, "=", call(name, index, variable(x)))),
  };
}

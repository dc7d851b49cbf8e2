import {
  type AnySeries,
  type Assumption,
  asSeries,
  attemptValue,
  isSeries,
  NoValue,
  ofAnySeries,
  type Series,
  seriesLike,
  subtract,
  toIndex,
  type Value,
} from "@seqcheck/exact";
import { B, Estimator, type Germs, germOf } from "../bounds/index.ts";
import { Evaluator, unknownsOf } from "../evaluate/evaluator.ts";
import { patternOf } from "../tree/affine.ts";
import type { Expr, Proposition } from "../tree/ast.ts";
import { call, equationSides, proposition, relate, variable } from "../tree/build.ts";
import type { Native, Scope } from "../tree/scope.ts";
import { calls, mapChildren, type Node } from "../tree/walk.ts";
import type { LocalSeries } from "./implicit.ts";

/** No formula can spell this name. */
const TAIL = "the tail";
/** Neither is likely to be a fixed point or a pole of a level. */
const TRIAL_TAILS = [101n, -59n] as const;
/** What the constant term of a tail may be supposed to be: anything but 0, positive, negative, or 1. */
const CONSTANT_TERMS: readonly B.Bounds[] = [
  { isNonzero: true },
  { low: [], isNonzero: true },
  { high: [], isNonzero: true },
  B.ONE,
];

const UNPROVED_END: Assumption = {
  note: "a continued fraction was truncated where two different tails gave the same series, with no bound on the rest",
  isRisky: true,
};

/** Q(index) = body, in which `TAIL` stands for Q(index + 1). */
interface Level {
  readonly index: string;
  readonly x: string;
  readonly body: Expr;
  readonly scope: Scope;
}

const isWithin = (c: B.Bounds, kind: B.Bounds): boolean =>
  B.isNonzero(c) &&
  (!kind.low || B.isAtMost({ high: kind.low }, c)) &&
  (!kind.high || B.isAtMost(c, { low: kind.high }));

/**
 * Q(depth) to O(x), if bounds show it: from there on, each level takes every tail with a constant term of some kind
 * to a series whose constant term is of that kind again, and does not depend on the tail.
 */
function boundedTail({ index, x, body, scope }: Level, f: Series, depth: bigint, evaluator: Evaluator) {
  const levels = new Estimator(evaluator.setting(scope, new Map([[x, f]]))).with(TAIL, B.UNKNOWN);
  for (const kind of CONSTANT_TERMS) {
    const tail: Germs.Germ = { order: B.ZERO, coefficient: kind, gap: [1n] };
    const { order, coefficient } = germOf(
      body,
      levels.with(index, B.tail(depth, 1n)),
      f,
      new Map([[TAIL, tail]]),
    );
    const constant = B.exactForm(coefficient);
    if (constant && B.isZero(order) && isWithin(coefficient, kind))
      return seriesLike(f, 0, [constant[0] ?? 0n], 1);
  }
  return undefined;
}

/** Q(first), where x is f. The precision of a series that starts from a bounded tail shows how far it is known. */
function expand(level: Level, f: Series, first: bigint, evaluator: Evaluator): Value {
  const { budget } = evaluator;
  const depth = first + BigInt(f.width) + 1n;
  const from = (tail: Value) => {
    let value = tail;
    for (let k = depth - 1n; k >= first; k--) {
      const variables = new Map<string, Value>([
        [level.index, k],
        [level.x, f],
        [TAIL, value],
      ]);
      value = evaluator.value(level.body, level.scope, variables);
    }
    return asSeries(value, f);
  };
  const tail = boundedTail(level, f, depth, evaluator);
  const bounded = tail && from(tail);
  if (bounded && bounded.precision > f.width / 2) return bounded;
  const agreement = (tails: readonly Value[]) => {
    const [one, other] = tails.map(from) as [AnySeries, AnySeries];
    return one.truncated(asSeries(subtract(one, other, budget), f).valuation);
  };
  // Tails that are known only to O(x) keep the deep levels short. Cancellation may need more of them.
  const quick = attemptValue(() => agreement(TRIAL_TAILS.map((c) => seriesLike(f, 0, [c], 1))));
  if (quick instanceof NoValue && quick.obstacle !== "missing") throw quick;
  const isUseful =
    !(quick instanceof NoValue) && (quick.precision > f.width / 2 || quick.valuation === quick.precision);
  const agreed = isUseful ? quick : agreement(TRIAL_TAILS);
  if (agreed.coefficients.length === 0)
    throw new NoValue("unsupported", "a continued fraction that does not converge as a power series");
  budget.assume([UNPROVED_END]);
  return agreed;
}

/**
 * Reads `Q(k) = ... x ... Q(k+1) ...`, which never ends, as a continued fraction: a power series in x. The
 * abbreviation passes x to each use of Q.
 */
export function continuedFraction({ claim }: Proposition, scope: Scope): LocalSeries | undefined {
  const [head, body, third] = equationSides(claim) ?? [];
  const [index, second] = head?.kind === "call" ? head.args : [];
  if (head?.kind !== "call" || !body || third || index?.kind !== "variable" || second) return undefined;
  const { name } = head;
  const [x, other] = unknownsOf(body).filter((free) => free !== index.name);
  const uses = calls(body).filter((term) => term.name === name);
  const next = uses.length === 1 ? patternOf(uses[0]?.args[0] as Expr) : undefined;
  if (!x || other || next?.variable !== index.name || next.scale !== 1n || next.shift !== 1n)
    return undefined;

  const withTail = (node: Node): Node => (node === uses[0] ? variable(TAIL) : mapChildren(node, withTail));
  const level: Level = { index: index.name, x, body: withTail(body) as Expr, scope };
  const apply: Native["apply"] = ([start = 0n, series], budget) => {
    if (!isSeries(series)) throw new NoValue("unsupported", "a continued fraction of numbers");
    return ofAnySeries((f) => expand(level, f, toIndex(start, name), new Evaluator(budget)), series, budget);
  };
  return {
    binding: { kind: "native", name, arity: 2, apply },
    abbreviation: proposition(relate(head, "=", call(name, index, variable(x)))),
  };
}

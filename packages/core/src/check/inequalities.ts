/** The linear inequalities that a domain implies. */
import { affineIn, build, type Condition, type Expr, substitute } from "@seqcheck/formula";

const { binary, call, conjuncts, integer, links, negate, plus } = build;

/** `excess >= 0`, or `excess > 0`. */
export interface Inequality {
  readonly excess: Expr;
  readonly isStrict: boolean;
  /** Half of an equation, which binds only the variables that are a side of it. */
  readonly binds?: readonly string[];
}

const ORDERS = ["<", "<=", "=", ">=", ">"];
/** Elimination can square their number, and a bound that is left out only costs time. */
const MAX_DERIVED = 16;

/** The comparisons that must all be true for `domain` to be. */
export const comparisons = (domain: Condition | undefined): build.Link[] =>
  conjuncts(domain)
    .flatMap((part) => (part.kind === "chain" ? links(part) : []))
    .filter(({ relation }) => ORDERS.includes(relation));

/** `low <= high`; `|x| <= high` is two inequalities. */
function ordered(low: Expr, high: Expr, isStrict: boolean): Inequality[] {
  const inner = low.kind === "call" && low.name === "abs" && low.args.length === 1 && low.args[0];
  return (inner ? [inner, negate(inner)] : [low]).map((side) => ({
    excess: binary("-", high, side),
    isStrict,
  }));
}

export const inequalitiesOf = (domain: Condition | undefined): Inequality[] =>
  comparisons(domain).flatMap(({ left, relation, right }) => {
    const isStrict = relation === "<" || relation === ">";
    if (relation !== "=")
      return relation.startsWith("<") ? ordered(left, right, isStrict) : ordered(right, left, isStrict);
    const binds = [left, right].flatMap((side) => (side.kind === "variable" ? side.name : []));
    return [binary("-", left, right), binary("-", right, left)].map((excess) => ({
      excess,
      isStrict,
      binds,
    }));
  });

/** The excess as `slope*name + rest`, if it has that form with a slope that is not 0. */
function linearIn(name: string, { excess, binds }: Inequality): { slope: bigint; rest: Expr } | undefined {
  const slope = affineIn(excess, name);
  if (!slope || (binds && !binds.includes(name))) return undefined;
  return { slope, rest: substitute(excess, new Map([[name, integer(0n)]])) };
}

/** The inclusive integer bound that an inequality sets on `name`. The rest of it need not be an integer. */
export function boundOn(name: string, inequality: Inequality): { lower?: Expr; upper?: Expr } {
  const line = linearIn(name, inequality);
  if (!line) return {};
  const root = binary("/", line.rest, integer(-line.slope));
  const [floor, ceiling] = [call("floor", root), call("ceiling", root)];
  const { isStrict } = inequality;
  return line.slope > 0n
    ? { lower: isStrict ? plus(floor, 1n) : ceiling }
    : { upper: isStrict ? plus(ceiling, -1n) : floor };
}

/** What the bounds on `name` say of the other variables: each lower is below each upper (Fourier and Motzkin). */
export function eliminate(name: string, inequalities: readonly Inequality[]): Inequality[] {
  const lines = inequalities.flatMap((inequality) => {
    const line = linearIn(name, inequality);
    return line ? [{ ...line, ...inequality }] : [];
  });
  const pairs = lines.flatMap((lower) =>
    lines
      .filter((upper) => lower.slope > 0n && upper.slope < 0n && !(lower.binds && upper.binds))
      .map((upper) => ({
        excess: binary(
          "+",
          binary("*", integer(-upper.slope), lower.rest),
          binary("*", integer(lower.slope), upper.rest),
        ),
        isStrict: lower.isStrict || upper.isStrict,
      })),
  );
  return pairs.slice(0, MAX_DERIVED);
}

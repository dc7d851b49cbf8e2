/** Tests a claim on the rest of a b-file by the means that write one. It only ever says "true". */
import { attemptValue, isRational, NoValue, Q, type Value } from "@seqcheck/exact";
import { type Binding, build, define, type Expr } from "@seqcheck/formula";
import { Allowance, SequenceListing } from "../run/index.ts";
import type { Scan } from "./scan.ts";

const { call, equationSides, integer, proposition, relate, variable } = build;

/** About half a second for each statement. */
const STEPS = 15_000_000;
/** No formula can spell this name. */
const SIDE = "one side";

export interface Ahead {
  /** The claim is true throughout this level. */
  readonly level: bigint;
  /** The next level needs the evaluator, though neither the data nor the steps have run out. */
  readonly isInDoubt: boolean;
  readonly spent: number;
}

/** Goes on from the level after `level`, in one variable, and keeps the record. */
export function runAhead({ task, region, record }: Scan, level: bigint, lastLevel: bigint): Ahead {
  const { axes, domain, start } = region;
  const { claim } = task.proposition;
  const name = axes[0]?.name ?? "";
  const allowance = new Allowance();
  const span = { from: start + level + 1n, to: start + lastLevel, isOpen: true, steps: STEPS };
  const readerOf = (expr: Expr) => {
    const scope = define([proposition(relate(call(SIDE, variable(name)), "=", expr))], task.scope);
    return new SequenceListing(scope.lookup(SIDE, 1) as Binding, allowance, start).read(span);
  };
  const inside = domain && readerOf({ kind: "iverson", condition: domain });
  const sides = (equationSides(claim) ?? [{ kind: "iverson", condition: claim }, integer(1n)]).map(readerOf);
  const areEqual = (values: readonly (Value | NoValue)[]) =>
    values.every(isRational) && values.every((value) => Q.equal(value, values[0] as Q.Rational));

  let n = span.from;
  let isInDoubt = false;
  record.beginLevel();
  let tested = 0;
  for (; n <= span.to && allowance.used < STEPS; n++) {
    // A reader must be asked for every index in turn, in the domain or not.
    const [isInside = 1n, ...values] = [inside, ...sides].map(
      (reader) => reader && attemptValue(() => reader.term(n)),
    );
    if (isInside === 0n) continue;
    if (isInside !== 1n || !areEqual(values as Value[])) {
      const isEnd = (value: unknown) =>
        value instanceof NoValue && ["missing", "limit"].includes(value.obstacle);
      isInDoubt = ![isInside, ...values].some(isEnd);
      break;
    }
    record.count(new Map([[name, n]]));
    tested++;
  }
  record.assume(allowance.assumptions);
  record.endLevel(tested);
  return { level: n - 1n - start, isInDoubt, spent: allowance.spent };
}

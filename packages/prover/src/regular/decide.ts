/** Decides claims about regular sequences: a linear representation of the difference, then a test for zero. */
import { floorLog, min, Q } from "@seqcheck/exact";
import type { Closed } from "../common/closed.ts";
import * as C from "../common/closed.ts";
import { outside } from "../common/outside.ts";
import type { Evidence } from "../read/certificate.ts";
import type { Goal, Point } from "../read/goal.ts";
import { constantForm } from "../read/region.ts";
import type { RecurrenceSolver } from "../recurrent/solve.ts";
import { Algebra } from "./algebra.ts";
import { AutomaticSet } from "./automatic-set.ts";
import { Alphabet } from "./letters.ts";
import { pointsOf } from "./reach.ts";
import { mixedUse, Rebase, Rescale } from "./restart.ts";
import { RegularSolver } from "./solve.ts";
import { testZero } from "./zero.ts";

/** A automatic set with no more points than this is evaluated at each. */
const FEW_POINTS = 32;

/** Goes through the whole domain, and leaves the least counterexample, if any, in the goal. */
export function decideRegular(goal: Goal, recurrences: RecurrenceSolver): Evidence {
  const solverIn = (base: number) =>
    new RegularSolver(new Algebra(new Alphabet(base, goal.context)), recurrences);
  let solver = solverIn(2);
  let scales = goal.variables.map(() => 0);
  for (;;) {
    try {
      return decideIn(goal, solver, scales);
    } catch (thrown) {
      if (thrown instanceof Rescale) {
        scales = scales.with(thrown.track, thrown.after(scales[thrown.track] ?? mixedUse()));
      } else if (thrown instanceof Rebase) {
        if (solver.algebra.alphabet.base !== 2) outside("digits or powers in two bases");
        solver = solverIn(Number(thrown.base));
      } else throw thrown;
    }
  }
}

function decideIn(goal: Goal, { algebra, recursion }: RegularSolver, scales: readonly number[]): Evidence {
  const { alphabet } = algebra;
  const tracks = scales.map((_, track) => track);
  const singles: Point[] = [];
  let [parts, dimension, digits] = [0, 0, 0];

  for (const rays of goal.orthants()) {
    let whole = AutomaticSet.origin(algebra, recursion);
    const variables: Closed[] = [];
    for (const { origin, direction } of rays) {
      const [extended, position] = whole.extended(scales[variables.length] ?? 0);
      variables.push(C.plus(C.scale(position, direction), min(origin, 0n)));
      whole = extended;
    }
    const pointAt = (numbers: readonly bigint[]): Point => {
      const parameters = numbers.map((n, track) => (scales[track] ? floorLog(alphabet.radix, n) : n));
      return variables.map((variable) => Q.floor(C.valueAt(variable, parameters)));
    };
    whole.forEachPart((region, set) => {
      const points = pointsOf(set, FEW_POINTS)?.map(pointAt);
      if (points) {
        singles.push(...points.filter((point) => goal.visit(point)));
        return;
      }
      const obligation = goal.readOn(region, variables);
      if (!obligation) return;
      const differences =
        obligation === "false" ? [constantForm(1n)] : obligation.map(([x, y]) => region.subtract(x, y));
      for (const difference of differences) {
        const test = testZero(algebra, region.total(difference, tracks), tracks);
        if (!test.vanishes) goal.refuteAt(pointAt(alphabet.spell(test.word, tracks)));
        else [dimension, digits] = [dimension + test.dimension, Math.max(digits, test.digits)];
      }
      parts++;
    });
  }
  const powers = goal.variables.flatMap((name, i) => (scales[i] ? [{ name, scale: scales[i] }] : []));
  return { kind: "regular", base: alphabet.base, powers, parts, dimension, digits, singles };
}

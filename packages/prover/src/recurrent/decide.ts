/** Decides claims about linear-recurrent sequences: a bound on the order, then that many terms. */
import { min } from "@seqcheck/exact";
import * as C from "../common/closed.ts";
import { isSetback } from "../common/outside.ts";
import type { Evidence, Progression } from "../read/certificate.ts";
import type { Goal, Point } from "../read/goal.ts";
import { addBounds, spaceOf } from "./bound.ts";
import { Box } from "./box.ts";
import { boxBounds, grid, type LinearSet, pointOf, refine, sizeOf, slices, stepOf } from "./linear-set.ts";
import type { RecurrenceSolver } from "./solve.ts";
import { order } from "./space.ts";
import { Split } from "./split.ts";

/** Goes through the whole domain, or up to the least counterexample, which it leaves in the goal. */
export function decideRecurrent(goal: Goal, solver: RecurrenceSolver): Evidence {
  const { context } = goal;
  const parts: Progression[] = [];
  const singles: Point[] = [];
  const compared: Point[] = [];

  function settle(set: LinearSet): void {
    const first = pointOf(set);
    if (sizeOf(set) === 1n) {
      if (goal.visit(first)) singles.push(first);
      return;
    }
    const box = new Box(context, solver, boxBounds(set));
    const obligation = goal.readOn(box, set.variables);
    if (!obligation) return;
    if (obligation === "false") {
      goal.refuteAt(first);
      return;
    }
    const bounds = obligation.map(([x, y]) => addBounds(box.represent(x), box.represent(y)));
    const orders = set.lasts.map((_, id) => Math.max(0, ...bounds.map((bound) => order(spaceOf(bound, id)))));
    const counts = orders.map((count, id) => min(BigInt(count), (set.lasts[id] ?? BigInt(count)) + 1n));
    for (const point of grid(set, counts)) {
      if (!goal.holdsAt(point)) return;
      compared.push(point);
    }
    parts.push({ first, step: stepOf(set), size: sizeOf(set), order: Math.max(...orders) });
  }

  for (const rays of goal.orthants()) {
    const variables = rays.map(({ origin, direction }, id) =>
      C.plus(C.scale(C.parameter(id), direction), origin),
    );
    const pending: LinearSet[] = [{ variables, lasts: rays.map(() => undefined), depth: 0 }];
    for (let set = pending.pop(); set; set = pending.pop()) {
      context.spend(8);
      try {
        if (goal.isUnsettled(pointOf(set))) settle(set);
      } catch (thrown) {
        const pieces = thrown instanceof Split ? refine(set, thrown) : isSetback(thrown) && slices(set);
        if (!pieces) throw thrown;
        pending.push(...pieces.reverse());
      }
    }
  }
  return { kind: "recurrent", parts, singles, compared };
}

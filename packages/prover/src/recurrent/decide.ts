/** Decides claims about linear-recurrent sequences: a bound on the order, then that many terms. */
import { min } from "@seqcheck/exact";
import * as C from "../common/closed.ts";
import { isSetback } from "../common/outside.ts";
import type { Evidence, Progression } from "../read/certificate.ts";
import type { Goal, Point } from "../read/goal.ts";
import { addBounds, spaceOf } from "./bound.ts";
import { Cell } from "./cell.ts";
import { cellBounds, grid, type Patch, pointOf, refine, sizeOf, slices, stepOf } from "./patch.ts";
import type { RecurrenceSolver } from "./solve.ts";
import { order } from "./space.ts";
import { Split } from "./split.ts";

/** Goes through the whole domain, or up to the least counterexample, which it leaves in the goal. */
export function decideRecurrent(goal: Goal, solver: RecurrenceSolver): Evidence {
  const { context } = goal;
  const parts: Progression[] = [];
  const singles: Point[] = [];
  const compared: Point[] = [];

  function settle(patch: Patch): void {
    const first = pointOf(patch);
    if (sizeOf(patch) === 1n) {
      if (goal.visit(first)) singles.push(first);
      return;
    }
    const cell = new Cell(context, solver, cellBounds(patch));
    const obligation = goal.readOn(cell, patch.variables);
    if (!obligation) return;
    if (obligation === "false") {
      goal.refuteAt(first);
      return;
    }
    const bounds = obligation.map(([x, y]) => addBounds(cell.represent(x), cell.represent(y)));
    const orders = patch.lasts.map((_, id) =>
      Math.max(0, ...bounds.map((bound) => order(spaceOf(bound, id)))),
    );
    const counts = orders.map((count, id) => min(BigInt(count), (patch.lasts[id] ?? BigInt(count)) + 1n));
    for (const point of grid(patch, counts)) {
      if (!goal.holdsAt(point)) return;
      compared.push(point);
    }
    parts.push({ first, step: stepOf(patch), size: sizeOf(patch), order: Math.max(...orders) });
  }

  for (const rays of goal.orthants()) {
    const variables = rays.map(({ origin, direction }, id) =>
      C.plus(C.scale(C.parameter(id), direction), origin),
    );
    const pending: Patch[] = [{ variables, lasts: rays.map(() => undefined), depth: 0 }];
    for (let patch = pending.pop(); patch; patch = pending.pop()) {
      context.spend(8);
      try {
        if (goal.isUnsettled(pointOf(patch))) settle(patch);
      } catch (thrown) {
        const pieces = thrown instanceof Split ? refine(patch, thrown) : isSetback(thrown) && slices(patch);
        if (!pieces) throw thrown;
        pending.push(...pieces.reverse());
      }
    }
  }
  return { kind: "recurrent", parts, singles, compared };
}

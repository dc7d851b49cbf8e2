import type { CollectionSequence, Plot } from "@seqcheck/core";
import { build } from "@seqcheck/formula";
import { functionOf } from "./evaluate.ts";
import { growsFast, type Point } from "./plot.ts";
import { termsOf } from "./terms.ts";

const DEFAULT_POINTS = 65n;
const MOST_POINTS = 4097n;
/** Values are computed exactly, then cut to this many parts of a unit to be drawn. */
const PRECISION = 2 ** 32;

/** The points that have a value, of a size that a double holds. */
function pointsOf(sequence: CollectionSequence, { y, from, to }: Plot): Point[] {
  const scaled = functionOf(build.call("floor", build.binary("*", y, build.integer(BigInt(PRECISION)))), "n");
  const { offset, values } = termsOf(sequence);
  const { name, arity } = sequence.binding;
  // A triangle called with one index stands for its terms, read by rows.
  const byRows = arity > 1 && y.kind === "call" && y.name === name && y.args.length === 1;
  const first = from ?? offset;
  const last = to ?? first + DEFAULT_POINTS - 1n;
  const points: Point[] = [];
  for (let n = first; n <= last && n < first + MOST_POINTS; n++) {
    const value = byRows ? Number(values[Number(n - offset)]) : Number(scaled(n)) / PRECISION;
    if (Number.isFinite(value)) points.push([Number(n), value]);
  }
  return points;
}

/** A plot with its points. One that states no end gets a log scale if it needs one. */
export function withPoints(sequence: CollectionSequence, plot: Plot): Plot & { points: Point[] } {
  const points = pointsOf(sequence, plot);
  if (plot.scale === "linear" && (plot.to !== undefined || !growsFast(points))) return { ...plot, points };
  return { ...plot, scale: "log", points: points.filter(([, y]) => y > 0) };
}

import { dot, gridY, plot, ruleX, ruleY } from "@observablehq/plot";
import type { CollectionSequence, Plot } from "@seqcheck/core";
import { build } from "@seqcheck/formula";
import { parseHTML } from "linkedom";
import { functionOf } from "./evaluate.ts";
import { termsOf } from "./terms.ts";

const DEFAULT_POINTS = 65n;
const MOST_POINTS = 4097n;
/** With more points than this, stems would run together. */
const MOST_STEMS = 70;
/** Values are computed exactly, then cut to this many parts of a unit to be drawn. */
const PRECISION = 2 ** 32;

export type Point = readonly [n: number, y: number];

/** The points that can be drawn: with a value, of a size that a double holds, and positive on a log scale. */
export function pointsOf(sequence: CollectionSequence, { y, from, to, scale }: Plot): Point[] {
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
    if (Number.isFinite(value) && (scale === "linear" || value > 0)) points.push([Number(n), value]);
  }
  return points;
}

const superscript = (digits: string) => digits.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));

function tick(value: number): string {
  const [factor = "", exponent = ""] = value.toExponential().split("e+");
  const power = `${factor === "1" ? "" : `${factor}·`}10${superscript(exponent)}`;
  return (Math.abs(value) < 1e5 ? `${value}` : power).replace("-", "−");
}

/** An SVG picture, which takes its colours from the page. */
export function drawPlot(points: readonly Point[], scale: Plot["scale"], description: string): string {
  const stems = scale === "linear" && points.length <= MOST_STEMS;
  const svg = plot({
    document: parseHTML("<html></html>").document,
    className: "plot",
    width: 440,
    height: 270,
    marginLeft: 58,
    marginBottom: 36,
    x: { label: "n", labelArrow: "none", ticks: 6, tickFormat: tick, inset: 6 },
    y: { label: null, type: scale, ticks: 5, tickFormat: tick, tickSize: 0, nice: true },
    marks: [
      gridY({ ticks: 5, strokeOpacity: 0.15 }),
      scale === "linear" ? ruleY([0], { strokeOpacity: 0.6 }) : null,
      stems ? ruleX(points, { x: "0", y: "1", stroke: "var(--accent)", strokeOpacity: 0.25 }) : null,
      dot(points, { fill: "var(--accent)", r: Math.min(2.6, Math.max(1, 18 / Math.sqrt(points.length))) }),
    ],
  });
  // The picture is announced as a whole; the labels that Plot gives its parts are not valid ARIA.
  for (const part of svg.querySelectorAll("[aria-label]")) part.removeAttribute("aria-label");
  svg.querySelector("style")?.remove();
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", description);
  return svg.outerHTML.replace(/(?<=\.\d\d)\d{4,}/g, "");
}

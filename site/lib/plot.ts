import { dot, gridY, plot, ruleX, ruleY } from "@observablehq/plot";
import type { Plot } from "@seqcheck/core";

export type Point = readonly [n: number, y: number];

/** With more points than this, stems would run together. */
const MOST_STEMS = 70;

const superscript = (digits: string) => digits.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));

function tick(value: number): string {
  const [factor = "", exponent = ""] = Number(value.toPrecision(4)).toExponential().split("e+");
  const power = `${factor === "1" ? "" : `${factor}·`}10${superscript(exponent)}`;
  return (Math.abs(value) < 1e5 ? `${value}` : power).replace("-", "−");
}

/** Whether a linear scale would press half of the points flat against the axis. */
export function growsFast(points: readonly Point[]): boolean {
  const values = points.map(([, y]) => y).sort((x, y) => x - y);
  const [least = 0, median = 0, most = 0] = [values[0], values[values.length >> 1], values.at(-1)];
  return least >= 0 && median > 0 && most > 1000 * median;
}

/** An SVG picture, which takes its colours from the page. The points from `guessedFrom` on are hollow. */
export function drawPlot(
  document: Document,
  points: readonly Point[],
  scale: Plot["scale"],
  description: string,
  guessedFrom = Infinity,
): string {
  const r = Math.min(2.6, Math.max(1, 18 / Math.sqrt(points.length)));
  const stems = scale === "linear" && points.length <= MOST_STEMS;
  const svg = plot({
    document,
    className: "plot",
    width: 440,
    height: 270,
    marginLeft: 58,
    marginBottom: 36,
    x: { label: "n", labelArrow: "none", ticks: 6, tickFormat: tick, inset: 6 },
    y: { label: null, type: scale, ticks: 5, tickFormat: tick, tickSize: 0, nice: true },
    marks: [
      gridY({ ticks: 5, strokeOpacity: 0.15 }),
      stems || points.some(([, y]) => y <= 0) ? ruleY([0], { strokeOpacity: 0.6 }) : null,
      stems ? ruleX(points, { x: "0", y: "1", stroke: "var(--accent)", strokeOpacity: 0.25 }) : null,
      dot(
        points.filter(([n]) => n < guessedFrom),
        { fill: "var(--accent)", r },
      ),
      dot(
        points.filter(([n]) => n >= guessedFrom),
        { stroke: "var(--link)", fill: "var(--paper)", r },
      ),
    ],
  });
  // The picture is announced as a whole; the labels that Plot gives its parts are not valid ARIA.
  for (const part of svg.querySelectorAll("[aria-label]")) part.removeAttribute("aria-label");
  svg.querySelector("style")?.remove();
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", description);
  // Coordinates need no more than two decimals.
  return svg.outerHTML.replace(/(?<=\.\d\d)\d{4,}/g, "");
}

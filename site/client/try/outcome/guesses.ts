/** Formulas that fit some terms, and a plot of the terms. */
import { element } from "../../dom.ts";
import type { Guess, Guesses } from "../messages.ts";
import { copyButton, statementOf } from "./parts.ts";

/** More dots than these would only run together. */
const MOST_POINTS = 1000;

/** The terms, and those that the first guess predicts. The plotting library is loaded only here. */
async function plotOf({ offset, terms, guesses }: Guesses): Promise<HTMLElement> {
  const { drawPlot, growsFast } = await import("../../../lib/plot.ts");
  const values = [...terms, ...(guesses[0]?.next ?? [])];
  const finite = values
    .slice(0, MOST_POINTS)
    .map((term, i) => [Number(offset) + i, Number(term)] as const)
    .filter(([, y]) => Number.isFinite(y));
  const scale = growsFast(finite) ? "log" : "linear";
  const points = finite.filter(([, y]) => scale === "linear" || y > 0);
  const guessedFrom = Number(offset) + terms.length;
  const caption = [
    `${points.length < values.length ? `${points.length} of the` : "The"} terms`,
    scale === "log" ? ", on a log scale." : ".",
    points.some(([n]) => n >= guessedFrom) ? " The hollow ones are those that the first guess predicts." : "",
  ];
  const figure = element("figure", {});
  figure.innerHTML = drawPlot(document, points, scale, "A plot of the terms", guessedFrom);
  figure.append(element("figcaption", {}, ...caption));
  return figure;
}

function card({ formula, kind, forms, next, evidence }: Guess, offset: bigint): HTMLElement {
  const bfile = new URLSearchParams({ formula, from: `${offset}`, make: "bfile" });
  return element(
    "article",
    {},
    element("p", { class: "label" }, `A guess: ${kind}`),
    ...forms.map(statementOf),
    next.length > 0 ? element("p", {}, `It goes on ${next.join(", ")}.`) : "",
    element("p", { class: "small" }, evidence),
    copyButton("Copy the formula", formula),
    element("a", { class: "tool", href: `#${bfile}` }, "Make its b-file"),
  );
}

export async function guessesOf(answer: Guesses): Promise<HTMLElement[]> {
  const [best, ...others] = answer.guesses.map((guess) => card(guess, answer.offset));
  if (best) return [best, await plotOf(answer), ...others];
  return [
    element(
      "p",
      { class: "summary" },
      "No formula fits these terms with enough of them left over to confirm it.",
    ),
    element("p", { class: "small" }, `Tried: ${answer.tried.join(", ")}. More terms may help.`),
    await plotOf(answer),
  ];
}

import { expect } from "vitest";
import { PATIENCE } from "./browser.js";

export const MARKUP = "<img src=x onerror=alert(1)>";

export const addressOf = (state) => `try/#${new URLSearchParams(state)}`;

export const boxOf = (page) => page.getByLabel("Formula, terms");

/** An element's words, with each typeset formula as its LaTeX. It also runs in the browser. */
export function wordsOf(element) {
  const copy = element.cloneNode(true);
  for (const formula of copy.querySelectorAll(".katex"))
    formula.replaceWith(formula.querySelector("annotation").textContent.replace("\\displaystyle ", ""));
  return copy.textContent;
}

/** Assertions that wait for the answer. */
export const outcomeOf = (page) =>
  expect.poll(() => page.locator("[data-outcome]").evaluate(wordsOf), PATIENCE);

export const drop = (page, name, text) =>
  page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [name, text],
  );

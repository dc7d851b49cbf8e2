import type { Phrase } from "../../../lib/phrase.ts";
import { phraseToHtml } from "../../../lib/typeset.ts";
import { element } from "../../dom.ts";

export const typeset = (tag: string, attributes: Record<string, string>, phrase: Phrase): HTMLElement =>
  Object.assign(element(tag, attributes), { innerHTML: phraseToHtml(phrase) });

export const statementOf = (phrase: Phrase): HTMLElement =>
  typeset("div", { class: "statement scrolls" }, phrase);

export const copyButton = (name: string, text: string): HTMLElement =>
  element("button", { class: "tool", type: "button", "data-copy": text }, name);

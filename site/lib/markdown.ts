/** A collection's prose. HTML in it stays text, and an image becomes a link: it would be a request elsewhere. */
import type { Markdown } from "@seqcheck/core";
import { parseHTML } from "linkedom";
import { micromark, type Options } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { math } from "micromark-extension-math";
import { linkTo } from "./links.ts";
import { mathematicsOf } from "./mathematics.ts";
import { oeisUrl } from "./url.ts";

type Handlers = NonNullable<NonNullable<Options["htmlExtensions"]>[number]["exit"]>;

/** Leaves the source of each formula in a `<span data-math>`. */
const markMath: Handlers[keyof Handlers] = function (token) {
  const source = this.sliceSerialize(token).trim();
  this.tag(`<span data-math${source.startsWith("$$") ? ' class="display"' : ""}>`);
  this.raw(this.encode(source.replace(/^\$+|\$+$/g, "").trim()));
  this.tag("</span>");
};

function parse(text: Markdown): HTMLElement {
  const html = micromark(text, {
    extensions: [gfm(), math(), { disable: { null: ["labelStartImage"] } }],
    htmlExtensions: [gfmHtml(), { exit: { mathText: markMath, mathFlow: markMath } }],
  });
  return parseHTML(`<html><body>${html}</body></html>`).document.body;
}

function linkANumbers(parent: Element): void {
  for (const child of parent.children) if (!child.matches("a, code, h2, [data-math]")) linkANumbers(child);
  for (const node of [...parent.childNodes].filter(({ nodeName }) => nodeName === "#text")) {
    const parts = (node.textContent ?? "").split(/\b(A\d{6})\b/).map((text, i) => {
      if (i % 2 === 0) return text;
      const link = Object.assign(parent.ownerDocument.createElement("a"), { textContent: text });
      link.setAttribute("href", oeisUrl(text));
      return link;
    });
    node.replaceWith(...parts);
  }
}

/** Ids that the site makes up start with an underscore, which no id of a collection can. */
const idOf = (heading: Element) => `_${heading.textContent?.toLowerCase().replace(/[^\p{L}\d]+/gu, "-")}`;

const LINK_TO_ID = 'a[href^="#"]:not([data-footnote-ref], [data-footnote-backref])';

function render(text: Markdown): HTMLElement {
  const body = parse(text);
  for (const link of body.querySelectorAll(LINK_TO_ID)) {
    const target = linkTo(decodeURIComponent(link.getAttribute("href")?.slice(1) ?? ""));
    if (target) link.setAttribute("href", target);
    else link.replaceWith(...link.childNodes);
  }
  // Mathematics gives a link no name that a screen reader could list.
  for (const link of body.querySelectorAll("a:has([data-math])")) {
    link.insertAdjacentHTML("beforeend", '<span class="unseen"> (formula)</span>');
  }
  for (const heading of body.querySelectorAll("h2")) heading.id = idOf(heading);
  linkANumbers(body);
  for (const span of body.querySelectorAll("[data-math]")) {
    span.innerHTML = mathematicsOf(span.textContent ?? "", span.matches(".display"));
    span.removeAttribute("data-math");
  }
  return body;
}

/** With `inline`, a lone paragraph is given without its `<p>`. */
export function toHtml(text: Markdown, inline = false): string {
  const body = render(text);
  const paragraph = body.children.length === 1 && body.querySelector("body > p");
  return (inline && paragraph ? paragraph : body).innerHTML;
}

/** The second-level headings, for a list of contents. */
export function headingsOf(text: Markdown): { id: string; html: string }[] {
  return [...render(text).querySelectorAll("h2")].map(({ id, innerHTML }) => ({ id, html: innerHTML }));
}

/** Without markup; `spell` turns each formula's LaTeX into text. */
export function toPlainText(text: Markdown, spell: (latex: string) => string): string {
  const body = parse(text);
  for (const span of body.querySelectorAll("[data-math]")) span.replaceWith(spell(span.textContent ?? ""));
  return (body.textContent ?? "").trim();
}

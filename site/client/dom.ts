/** The one element that a page is known to have. */
export function the<T extends Element = HTMLElement>(selector: string): T {
  const found = document.querySelector<T>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

/** A new element. Its strings become text, never markup. */
export function element(
  tag: string,
  attributes: Readonly<Record<string, string>>,
  ...children: (Node | string)[]
): HTMLElement {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

export const verdictBadge = (verdict: string): HTMLElement =>
  element("span", { class: "verdict", "data-verdict": verdict }, verdict);

/** A message that may have a caret under its place. */
export function errorBox(message: string): HTMLElement {
  const [cause = "", ...place] = message.split("\n");
  return element(
    "pre",
    { class: "error scrolls", tabindex: "0" },
    element("span", {}, cause),
    place.join("\n"),
  );
}

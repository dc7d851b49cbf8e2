/** What every page adds for a reader with JavaScript: the theme switch, copy buttons, and keyboard scrolling. */
import { element, the } from "./dom.ts";

const COPIED_MS = 1500;

the("[data-switch-theme]").addEventListener("click", () => {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
  try {
    localStorage.theme = dataset.theme;
  } catch {
    // Where storage is forbidden, the choice lasts for this page.
  }
});

const notice = document.body.appendChild(element("div", { class: "notice", role: "status" }));
let timer = 0;

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Only a secure page has a clipboard, and a reader may forbid it.
    prompt("Copy this:", text);
    return;
  }
  notice.textContent = "Copied";
  clearTimeout(timer);
  timer = window.setTimeout(() => notice.replaceChildren(), COPIED_MS);
}

// One listener, since the formula page adds buttons as it goes.
addEventListener("click", ({ target }) => {
  const text = (target as Element).closest<HTMLElement>("[data-copy]")?.dataset.copy;
  if (text !== undefined) copy(text);
});

/** A box takes a stop of the Tab key only while it has something to scroll. */
function updateTabStops(): void {
  // To measure what is folded away would lay it out. Unfolding it resizes the page, which leads here again.
  const boxes = [...document.querySelectorAll<HTMLElement>(".scrolls:not(details:not([open]) *)")];
  const overflowing = new Set(boxes.filter((box) => box.scrollWidth > box.clientWidth));
  for (const box of boxes) {
    if (overflowing.has(box)) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
}

new ResizeObserver(updateTabStops).observe(document.body);
document.fonts.addEventListener("loadingdone", updateTabStops);

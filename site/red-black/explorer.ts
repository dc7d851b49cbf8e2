import { element, errorBox, the } from "../client/dom.ts";
import { follow } from "../client/form.ts";
import { MOST_KEYS, viewOf } from "./view.ts";

const number = the<HTMLInputElement>("[name=n]");
const slider = the<HTMLInputElement>("[type=range]");
const picture = the("[data-picture]");
const counts = the("[data-counts]");
const download = the<HTMLAnchorElement>("[data-download]");

// This runs before the event reaches the form.
slider.addEventListener("input", () => {
  number.value = slider.value;
});

follow(the<HTMLFormElement>("[data-explorer]"), (state) => {
  const valid = number.validity.valid;
  counts.hidden = download.hidden = !valid;
  if (!valid) return picture.replaceChildren(errorBox(`Choose a whole number from 0 to ${MOST_KEYS}.`));

  const keys = number.valueAsNumber;
  const view = viewOf(keys, {
    fewest: state.get("goal") === "fewest",
    blackRoot: state.get("root") === "black",
  });
  slider.valueAsNumber = keys;
  if (keys === 0) picture.replaceChildren(element("p", { class: "small" }, "The empty tree has no nodes."));
  else picture.innerHTML = view.svg;
  picture.scrollLeft = (picture.scrollWidth - picture.clientWidth) / 2;
  counts.replaceChildren(
    ...view.counts.map(([name, value]) =>
      element("div", {}, element("dt", {}, name), element("dd", {}, value)),
    ),
  );
  download.href = `data:image/svg+xml,${encodeURIComponent(view.svg)}`;
  download.download = `tree-${keys}.svg`;
});

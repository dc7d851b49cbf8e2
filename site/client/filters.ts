/** Narrows the report's list of claims. */
import { count } from "../lib/wording.ts";
import { the } from "./dom.ts";
import { follow } from "./form.ts";

const sections = [...document.querySelectorAll<HTMLElement>("[data-section]")];
const total = document.querySelectorAll("[data-section] li").length;

follow(the<HTMLFormElement>("[data-filters]"), (state) => {
  const allows = (name: string, value: string | undefined) => !state.has(name) || state.get(name) === value;
  const text = (state.get("text") ?? "").trim().toLowerCase();
  let shown = 0;
  for (const section of sections) {
    const rows = [...section.querySelectorAll("li")];
    for (const row of rows) {
      const fits = allows("section", section.dataset.section) && allows("verdict", row.dataset.verdict);
      row.hidden = !(fits && `${row.dataset.text} ${row.textContent}`.toLowerCase().includes(text));
      if (!row.hidden) shown++;
    }
    section.hidden = rows.every((row) => row.hidden);
  }
  the("[data-filters] output").textContent = `${shown} of ${count(total, "claim")}`;
});

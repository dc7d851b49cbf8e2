import { count, MEANINGS } from "../../lib/wording.ts";
import { element, errorBox, the, verdictBadge } from "../dom.ts";
import { restore, stateOf } from "../form.ts";
import { Jobs } from "../job.ts";
import { preview } from "./preview.ts";
import { loadScope } from "./scope.ts";
import type { Finding, Question } from "./worker.ts";

const form = the<HTMLFormElement>("[data-try]");
const formula = the<HTMLTextAreaElement>("[name=formula]");
const against = the<HTMLSelectElement>("[name=against]");
const file = the<HTMLInputElement>("[name=file]");
const cancel = the<HTMLButtonElement>("[data-cancel]");

const scope = loadScope();

const definitions = () =>
  the<HTMLTextAreaElement>("[name=define]")
    .value.split("\n")
    .filter((line) => line.trim());

/** One of several findings says which statement it is about. */
function card({ formula, verdict, details }: Finding, isOneOfSeveral: boolean): HTMLElement {
  return element(
    "article",
    { "data-verdict": verdict },
    verdictBadge(verdict),
    isOneOfSeveral ? element("pre", {}, formula) : "",
    element("p", { class: "small" }, MEANINGS[verdict]),
    ...details.map((detail) => element("p", {}, detail)),
  );
}

function show(progress: string, ...outcome: HTMLElement[]): void {
  cancel.disabled = progress === "";
  the("[data-progress]").textContent = progress;
  the("[data-outcome]").replaceChildren(...outcome);
}

const jobs = new Jobs<Question, Finding[]>(
  () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  (message) => {
    if (message.kind === "progress") show(`Checking… ${count(message.done, "index", "indices")} so far`);
    else if (message.kind === "error") show("", errorBox(message.message));
    else show("", ...message.answer.map((finding, _, all) => card(finding, all.length > 1)));
  },
);

/** A verdict never stays beside input other than what it was given for. */
function refresh(): void {
  jobs.cancel();
  show("");
  for (const field of form.querySelectorAll<HTMLElement>("[data-for]")) {
    field.hidden = field.dataset.for !== against.value;
  }
  scope.then((names) => the("[data-preview]").replaceChildren(preview(formula.value, definitions(), names)));
}

function check(): void {
  const state = stateOf(form);
  history.replaceState(null, "", `#${state}`);
  show("Checking…");
  jobs.start({ ...Object.fromEntries(state), file: file.files?.[0], definitions: definitions() });
}

function openAddress(): void {
  // Any other fragment is a place on the page.
  if (!location.hash.includes("=")) return;
  restore(form, new URLSearchParams(location.hash.slice(1)));
  refresh();
  if (formula.value) check();
  formula.scrollIntoView({ block: "nearest" });
}

form.addEventListener("input", refresh);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  check();
});
formula.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  form.requestSubmit();
});
cancel.addEventListener("click", () => {
  jobs.cancel();
  show("", element("p", {}, "Cancelled, with no verdict."));
  formula.focus();
});
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  file.files = event.dataTransfer.files;
  against.value = ":file";
  refresh();
  form.requestSubmit();
});
addEventListener("hashchange", openAddress);

refresh();
openAddress();

/** The formula page: one box, whose content decides the task (input.ts), and a worker that does it (tasks/). */
import { decodeFile, InputError, isDocumentFile } from "@seqcheck/core";
import { count } from "../../lib/wording.ts";
import { element, errorBox, the } from "../dom.ts";
import { restore, stateOf } from "../form.ts";
import { Jobs } from "../job.ts";
import { kindOf } from "./input.ts";
import type { Answer, Question } from "./messages.ts";
import { outcomeOf } from "./outcome/index.ts";
import { preview } from "./preview.ts";
import { loadScope } from "./scope.ts";

/** Browsers and chat programs cut a longer address. */
const LONGEST_ADDRESS = 30_000;
const MOST_ROWS = 14;
/** A text box with more makes the page slow. */
const MOST_DROPPED = 2_000_000;

const form = the<HTMLFormElement>("[data-try]");
const box = the<HTMLTextAreaElement>("[name=formula]");
const against = the<HTMLSelectElement>("[name=against]");
const file = the<HTMLInputElement>("[name=file]");
const cancel = the<HTMLButtonElement>("[data-cancel]");

const scope = loadScope();

const definitions = () => (stateOf(form).get("define") ?? "").split("\n").filter((line) => line.trim());

/** How often the outcome has changed, so that one that was slow to draw does not cover a later one. */
let shown = 0;

function show(progress: string, ...outcome: HTMLElement[]): void {
  shown++;
  cancel.hidden = progress === "";
  the("[data-progress]").textContent = progress;
  the("[data-outcome]").replaceChildren(...outcome);
}

async function showAnswer(answer: Answer): Promise<void> {
  const before = shown;
  const outcome = await outcomeOf(answer);
  if (shown === before) show("", ...outcome);
}

const jobs = new Jobs<Question, Answer>(
  () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  (message) => {
    if (message.kind === "progress") show(`Checking… ${count(message.done, "index", "indices")} so far`);
    else if (message.kind === "error") show("", errorBox(message.message));
    else showAnswer(message.answer);
  },
);

/** Shows the controls that the input needs. A verdict never stays beside input other than what it was given for. */
function refresh(): void {
  jobs.cancel();
  show("");
  const kind = kindOf(box.value);
  const active = kind === "formula" ? [kind, against.value] : [kind];
  for (const control of form.querySelectorAll<HTMLElement>("[data-for]")) {
    control.hidden = !control.dataset.for?.split(" ").some((name) => active.includes(name));
    // What is out of sight has no say in the answer.
    control.querySelector("[name]")?.toggleAttribute("disabled", control.hidden);
  }
  the("[data-submit]").textContent = kind === "terms" ? "Guess" : "Check";
  box.rows = Math.max(3, box.value.split("\n", MOST_ROWS).length);
  scope.then((names) =>
    the("[data-preview]").replaceChildren(preview(box.value, kind, definitions(), names)),
  );
}

function start(makesBfile: boolean): void {
  const state = stateOf(form);
  if (makesBfile) state.set("make", "bfile");
  history.replaceState(null, "", `#${`${state}`.length <= LONGEST_ADDRESS ? state : ""}`);
  show("Working…");
  const task = makesBfile ? "bfile" : kindOf(box.value);
  jobs.start({
    ...Object.fromEntries(state),
    task,
    formula: box.value,
    file: file.files?.[0],
    definitions: definitions(),
  });
}

function openAddress(): void {
  // Any other fragment is a place on the page.
  if (!location.hash.includes("=")) return;
  const state = new URLSearchParams(location.hash.slice(1));
  restore(form, state);
  refresh();
  if (box.value) start(state.get("make") === "bfile");
  box.scrollIntoView({ block: "nearest" });
}

/** A b-file is what a formula in the box is checked against. Any other file goes into the box. */
async function take(files: FileList): Promise<void> {
  const [dropped] = files;
  if (!dropped) return;
  const hasFormula = box.value.trim() !== "" && kindOf(box.value) === "formula";
  if (hasFormula && !isDocumentFile(dropped.name) && !/\.(?:seq|jsonl?)$/i.test(dropped.name)) {
    file.files = files;
    against.value = ":file";
  } else {
    const text = await decodeFile(new Uint8Array(await dropped.arrayBuffer()), dropped.name);
    if (text.length > MOST_DROPPED)
      throw new InputError("too long for this page; the command seqcheck takes it", { file: dropped.name });
    box.value = text;
  }
  refresh();
  form.requestSubmit();
}

form.addEventListener("input", refresh);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  start(event.submitter?.hasAttribute("data-bfile") ?? false);
});
box.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  const hasLines = ["entry", "document"].includes(kindOf(box.value));
  if (hasLines && !event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  form.requestSubmit();
});
cancel.addEventListener("click", () => {
  jobs.cancel();
  show("", element("p", {}, "Cancelled, with no verdict."));
  box.focus();
});
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  take(event.dataTransfer.files).catch((error) =>
    show("", errorBox(error instanceof InputError ? error.describe() : `${error}`)),
  );
});
addEventListener("hashchange", openAddress);

refresh();
openAddress();

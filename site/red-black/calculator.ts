import { errorBox, the } from "../client/dom.ts";
import { Jobs } from "../client/job.ts";

const index = the<HTMLInputElement>("[data-index]");

function show(terms: Record<string, string>, ...mistake: HTMLElement[]): void {
  the("[data-mistake]").replaceChildren(...mistake);
  for (const cell of document.querySelectorAll<HTMLElement>("[data-term]")) {
    cell.textContent = terms[cell.dataset.term ?? ""] ?? "";
  }
}

const jobs = new Jobs<string, Record<string, string>>(
  () => new Worker(new URL("./calculator-worker.ts", import.meta.url), { type: "module" }),
  (message) => {
    if (message.kind === "answer") show(message.answer);
    if (message.kind === "error") show({}, errorBox(message.message));
  },
);

function calculate(): void {
  jobs.cancel();
  show({});
  if (index.value.trim()) jobs.start(index.value);
}

index.addEventListener("input", calculate);
calculate();

import { serve } from "../job.ts";
import type { Answer, Question } from "./messages.ts";

type Task = (question: Question, onProgress: (done: number) => void) => Answer | Promise<Answer>;

/** Each is loaded when it is first asked for. */
const TASKS: Readonly<Record<Question["task"], () => Promise<{ answer: Task }>>> = {
  formula: () => import("./tasks/formula.ts"),
  terms: () => import("./tasks/terms.ts"),
  entry: () => import("./tasks/entry.ts"),
  document: () => import("./tasks/document.ts"),
  bfile: () => import("./tasks/bfile.ts"),
};

serve(async (question: Question, onProgress) => (await TASKS[question.task]()).answer(question, onProgress));

/** Work in a Web Worker, so that no input can freeze the page. A job that is still running is cancelled by ending it. */
import { InputError } from "@seqcheck/exact";

export type Message<Answer> =
  | { readonly kind: "progress"; readonly done: number }
  | { readonly kind: "answer"; readonly answer: Answer }
  | { readonly kind: "error"; readonly message: string };

/** The page's side. */
export class Jobs<Question, Answer> {
  private worker?: Worker;
  private busy = false;

  constructor(
    private readonly createWorker: () => Worker,
    private readonly listener: (message: Message<Answer>) => void,
  ) {}

  start(question: Question): void {
    this.cancel();
    this.worker ??= this.createWorker();
    this.busy = true;
    this.worker.onmessage = ({ data }: MessageEvent<Message<Answer>>) => {
      this.busy = data.kind === "progress";
      this.listener(data);
    };
    this.worker.onerror = () => {
      this.cancel();
      this.listener({ kind: "error", message: "The engine could not be loaded, or ran out of memory." });
    };
    this.worker.postMessage(question);
  }

  cancel(): void {
    if (!this.busy) return;
    this.worker?.terminate();
    this.worker = undefined;
    this.busy = false;
  }
}

/** The worker's side. */
export function serve<Question, Answer>(
  work: (question: Question, onProgress: (done: number) => void) => Answer | Promise<Answer>,
): void {
  const send = (message: Message<Answer>) => postMessage(message);
  addEventListener("message", async ({ data }: MessageEvent<Question>) => {
    try {
      send({ kind: "answer", answer: await work(data, (done) => send({ kind: "progress", done })) });
    } catch (error) {
      send({ kind: "error", message: error instanceof InputError ? error.describe() : `${error}` });
    }
  });
}
